<?xml version="1.0" encoding="UTF-8"?>
<Profiles SchemaVersion="0.4.6">
  <AgentProfiles>
    <AgentProfile Name="Ego" Type="Dynamic">
      <DriverProfiles>
        <DriverProfile Name="Ego" Probability="1"/>
      </DriverProfiles>
      <VehicleProfiles>
        <VehicleProfile Name="Ego" Probability="1"/>
      </VehicleProfiles>
    </AgentProfile>
    <AgentProfile Name="B" Type="Dynamic">
      <DriverProfiles>
        <DriverProfile Name="B" Probability="1"/>
      </DriverProfiles>
      <VehicleProfiles>
        <VehicleProfile Name="B" Probability="1"/>
      </VehicleProfiles>
    </AgentProfile>
    <AgentProfile Name="C" Type="Dynamic">
      <DriverProfiles>
        <DriverProfile Name="C" Probability="1"/>
      </DriverProfiles>
      <VehicleProfiles>
        <VehicleProfile Name="C" Probability="1"/>
      </VehicleProfiles>
    </AgentProfile>
    <AgentProfile Name="D" Type="Dynamic">
      <DriverProfiles>
        <DriverProfile Name="D" Probability="1"/>
      </DriverProfiles>
      <VehicleProfiles>
        <VehicleProfile Name="D" Probability="1"/>
      </VehicleProfiles>
    </AgentProfile>
  </AgentProfiles>
  <VehicleProfiles>
    <VehicleProfile Name="Ego">
      <Model Name="car_bmw_3"/>
      <Components>
        <Component Type="Dynamics_TrajectoryFollower">
          <Profiles>
            <Profile Name="FollowThenHalt" Probability="1"/>
          </Profiles>
        </Component>
      </Components>
      <Sensors/>
    </VehicleProfile>
    <VehicleProfile Name="B">
      <Model Name="car_bmw_3"/>
      <Components>
        <Component Type="Dynamics_TrajectoryFollower">
          <Profiles>
            <Profile Name="FollowThenDrive" Probability="1"/>
          </Profiles>
        </Component>
      </Components>
      <Sensors/>
    </VehicleProfile>
    <VehicleProfile Name="C">
      <Model Name="car_bmw_3"/>
      <Components>
        <Component Type="Dynamics_TrajectoryFollower">
          <Profiles>
            <Profile Name="FollowThenDrive" Probability="1"/>
          </Profiles>
        </Component>
      </Components>
      <Sensors/>
    </VehicleProfile>
    <VehicleProfile Name="D">
      <Model Name="bus"/>
      <Components>
        <Component Type="Dynamics_TrajectoryFollower">
          <Profiles>
            <Profile Name="FollowThenDrive" Probability="1"/>
          </Profiles>
        </Component>
      </Components>
      <Sensors/>
    </VehicleProfile>
  </VehicleProfiles>
  <ProfileGroup Type="Driver">
    <Profile Name="Ego">
      <String Key="Type" Value="AlgorithmAgentFollowingDriverModel"/>
      <String Key="AlgorithmLateralModule" Value="Algorithm_LateralAfdm"/>
      <String Key="AlgorithmLongitudinalModule" Value="Algorithm_LongitudinalAfdm"/>
      <Double Key="VelocityWish" Value="22.79"/>
      <Double Key="Delta" Value="4"/>
      <Double Key="TGapWish" Value="1.11"/>
      <Double Key="MinDistance" Value="2"/>
      <Double Key="MaxAcceleration" Value="3.3"/>
      <Double Key="MaxDeceleration" Value="5.77"/>
    </Profile>
    <Profile Name="B">
      <String Key="Type" Value="AlgorithmAgentFollowingDriverModel"/>
      <String Key="AlgorithmLateralModule" Value="Algorithm_LateralAfdm"/>
      <String Key="AlgorithmLongitudinalModule" Value="Algorithm_LongitudinalAfdm"/>
      <Double Key="VelocityWish" Value="10.99"/>
      <Double Key="Delta" Value="4"/>
      <Double Key="TGapWish" Value="1.47"/>
      <Double Key="MinDistance" Value="2"/>
      <Double Key="MaxAcceleration" Value="3.8"/>
      <Double Key="MaxDeceleration" Value="6.13"/>
    </Profile>
    <Profile Name="C">
      <String Key="Type" Value="AlgorithmAgentFollowingDriverModel"/>
      <String Key="AlgorithmLateralModule" Value="Algorithm_LateralAfdm"/>
      <String Key="AlgorithmLongitudinalModule" Value="Algorithm_LongitudinalAfdm"/>
      <Double Key="VelocityWish" Value="31.469"/>
      <Double Key="Delta" Value="4"/>
      <Double Key="TGapWish" Value="1.5"/>
      <Double Key="MinDistance" Value="2"/>
      <Double Key="MaxAcceleration" Value="1.4"/>
      <Double Key="MaxDeceleration" Value="2"/>
    </Profile>
    <Profile Name="D">
      <String Key="Type" Value="AlgorithmAgentFollowingDriverModel"/>
      <String Key="AlgorithmLateralModule" Value="Algorithm_LateralAfdm"/>
      <String Key="AlgorithmLongitudinalModule" Value="Algorithm_LongitudinalAfdm"/>
      <Double Key="VelocityWish" Value="12.65"/>
      <Double Key="Delta" Value="4"/>
      <Double Key="TGapWish" Value="1.54"/>
      <Double Key="MinDistance" Value="2"/>
      <Double Key="MaxAcceleration" Value="1.26"/>
      <Double Key="MaxDeceleration" Value="8.42"/>
    </Profile>
  </ProfileGroup>
  <ProfileGroup Type="Dynamics_TrajectoryFollower">
    <Profile Name="FollowThenHalt">
      <Bool Key="EnforceTrajectory" Value="true"/>
      <Bool Key="AutomaticDeactivation" Value="false"/>
    </Profile>
    <Profile Name="FollowThenDrive">
      <Bool Key="EnforceTrajectory" Value="true"/>
      <Bool Key="AutomaticDeactivation" Value="true"/>
    </Profile>
  </ProfileGroup>
  <ProfileGroup Type="TrafficRules">
    <Profile Name="Germany">
      <Double Key="OpenSpeedLimit" Value="INF"/>
      <Bool Key="KeepToOuterLanes" Value="true"/>
      <Bool Key="DontOvertakeOnOuterLanes" Value="true"/>
      <Bool Key="FormRescueLane" Value="true"/>
      <Bool Key="ZipperMerge" Value="true"/>
    </Profile>
  </ProfileGroup>
</Profiles>
