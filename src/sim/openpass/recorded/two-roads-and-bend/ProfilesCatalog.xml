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
  </AgentProfiles>
  <VehicleProfiles>
    <VehicleProfile Name="Ego">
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
  </VehicleProfiles>
  <ProfileGroup Type="Driver">
    <Profile Name="Ego">
      <String Key="Type" Value="AlgorithmAgentFollowingDriverModel"/>
      <String Key="AlgorithmLateralModule" Value="Algorithm_LateralAfdm"/>
      <String Key="AlgorithmLongitudinalModule" Value="Algorithm_LongitudinalAfdm"/>
      <Double Key="VelocityWish" Value="14.2"/>
      <Double Key="Delta" Value="4"/>
      <Double Key="TGapWish" Value="1.5"/>
      <Double Key="MinDistance" Value="2"/>
      <Double Key="MaxAcceleration" Value="1.4"/>
      <Double Key="MaxDeceleration" Value="2"/>
    </Profile>
    <Profile Name="B">
      <String Key="Type" Value="AlgorithmAgentFollowingDriverModel"/>
      <String Key="AlgorithmLateralModule" Value="Algorithm_LateralAfdm"/>
      <String Key="AlgorithmLongitudinalModule" Value="Algorithm_LongitudinalAfdm"/>
      <Double Key="VelocityWish" Value="30.285"/>
      <Double Key="Delta" Value="4"/>
      <Double Key="TGapWish" Value="1.5"/>
      <Double Key="MinDistance" Value="2"/>
      <Double Key="MaxAcceleration" Value="1.4"/>
      <Double Key="MaxDeceleration" Value="2"/>
    </Profile>
  </ProfileGroup>
  <ProfileGroup Type="Dynamics_TrajectoryFollower">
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
