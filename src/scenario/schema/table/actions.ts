// In the notation of ../notation.ts.
export const ACTIONS = `
Action @name:String GlobalAction | UserDefinedAction | PrivateAction
GlobalAction EnvironmentAction | EntityAction | InfrastructureAction | SetMonitorAction/---1 |
  ParameterAction/11dd | TrafficAction | VariableAction/--11
EnvironmentAction Environment | CatalogReference
Environment any-order @name:String ParameterDeclarations? TimeOfDay/1??? Weather/1??? RoadCondition/1???
TimeOfDay @animation:Boolean @dateTime:DateTime
Weather any-order @cloudState:CloudState/1?dd @atmosphericPressure/-??? @temperature/-???
  @fractionalCloudCover:FractionalCloudCover/--?? Sun/1??? Fog/1??? Precipitation/1??? Wind/-???
  DomeImage/--??
Sun @azimuth @elevation @intensity/11?d @illuminance/--~?
Fog @visualRange BoundingBox?
Precipitation @intensity/1ddd @precipitationType:PrecipitationType @precipitationIntensity/-???
Wind @direction @speed
DomeImage @azimuthOffset? DomeFile:File
RoadCondition @frictionScaleFactor @wetness:Wetness/--?? Properties?
EntityAction @entityRef:String AddEntityAction | DeleteEntityAction
AddEntityAction Position
DeleteEntityAction
InfrastructureAction TrafficSignalAction
TrafficSignalAction TrafficSignalControllerAction | TrafficSignalStateAction
TrafficSignalControllerAction @trafficSignalControllerRef:String @phase:String
TrafficSignalStateAction @name:String @state:String
SetMonitorAction @monitorRef:String @value:Boolean
ParameterAction @parameterRef:String SetAction:ParameterSetAction/11dd |
  ModifyAction:ParameterModifyAction/11dd
ParameterSetAction @value:String
ParameterModifyAction Rule:ModifyRule
ModifyRule AddValue:ParameterAddValueRule | MultiplyByValue:ParameterMultiplyByValueRule
ParameterAddValueRule @value
ParameterMultiplyByValueRule @value
TrafficAction @trafficName:String/-??? TrafficSourceAction | TrafficSinkAction | TrafficSwarmAction |
  TrafficAreaAction/---1 | TrafficStopAction/-111
TrafficSourceAction any-order @radius @rate @velocity/??dd @speed/--?? Position TrafficDefinition/111d
  TrafficDistribution/---?
TrafficDefinition any-order @name:String VehicleCategoryDistribution VehicleRoleDistribution/--??
  ControllerDistribution
VehicleCategoryDistribution VehicleCategoryDistributionEntry+
VehicleCategoryDistributionEntry @category:VehicleCategory @weight
VehicleRoleDistribution VehicleRoleDistributionEntry+
VehicleRoleDistributionEntry @role:Role @weight
ControllerDistribution ControllerDistributionEntry+
ControllerDistributionEntry @weight Controller | CatalogReference
TrafficDistribution TrafficDistributionEntry+
TrafficDistributionEntry @weight EntityDistribution Properties?
EntityDistribution EntityDistributionEntry+
EntityDistributionEntry @weight ScenarioObjectTemplate
ScenarioObjectTemplate CatalogReference | Vehicle | Pedestrian | MiscObject | ExternalObjectReference
  ObjectController*
TrafficSinkAction any-order @radius @rate? Position TrafficDefinition/???d
TrafficSwarmAction any-order @innerRadius @numberOfVehicles:UnsignedInt @offset @semiMajorAxis
  @semiMinorAxis @velocity/??dd CentralObject:CentralSwarmObject TrafficDefinition/111d
  SpeedRange:Range/--?- AreaDistribution/--?- TrafficDistribution/---? InitialSpeedRange:Range/--~?
  DirectionOfTravelDistribution/--??
CentralSwarmObject @entityRef:String
AreaDistribution @front @rear @left @right
DirectionOfTravelDistribution @same @opposite
TrafficAreaAction any-order @numberOfEntities:UnsignedInt @continuous:Boolean TrafficDistribution
  TrafficArea
TrafficArea Polygon | RoadRange+
Polygon Position/---3
RoadRange @length? RoadCursor/---2
RoadCursor @roadId:String @s? Lane*
Lane @id:Int
TrafficStopAction
VariableAction @variableRef:String SetAction:VariableSetAction | ModifyAction:VariableModifyAction
VariableSetAction @value:String
VariableModifyAction Rule:VariableModifyRule
VariableModifyRule AddValue:VariableAddValueRule | MultiplyByValue:VariableMultiplyByValueRule
VariableAddValueRule @value
VariableMultiplyByValueRule @value
UserDefinedAction CustomCommandAction
CustomCommandAction #text @type:String
PrivateAction LongitudinalAction | LateralAction | VisibilityAction | SynchronizeAction |
  ActivateControllerAction/1ddd | ControllerAction | TeleportAction | RoutingAction | AppearanceAction/--~1
  | TrailerAction/---1
LongitudinalAction SpeedAction | LongitudinalDistanceAction | SpeedProfileAction/--11
SpeedAction any-order SpeedActionDynamics:TransitionDynamics SpeedActionTarget
TransitionDynamics @dynamicsDimension:DynamicsDimension @dynamicsShape:DynamicsShape
  @followingMode:FollowingMode/--?? @value
SpeedActionTarget RelativeTargetSpeed | AbsoluteTargetSpeed
RelativeTargetSpeed @entityRef:String @continuous:Boolean @speedTargetValueType:SpeedTargetValueType @value
AbsoluteTargetSpeed @value
LongitudinalDistanceAction @entityRef:String @continuous:Boolean @distance? @freespace:Boolean @timeGap?
  @displacement:LongitudinalDisplacement/-??? @coordinateSystem:CoordinateSystem/-??? DynamicConstraints?
DynamicConstraints @maxAcceleration? @maxAccelerationRate/--?? @maxDeceleration? @maxDecelerationRate/--??
  @maxSpeed?
SpeedProfileAction @entityRef:String/--~? @followingMode:FollowingMode DynamicConstraints? EntityRef/--?-
  SpeedProfileEntry+
SpeedProfileEntry @speed @time?
LateralAction LaneChangeAction | LaneOffsetAction | LateralDistanceAction
LaneChangeAction any-order @targetLaneOffset? LaneChangeActionDynamics:TransitionDynamics LaneChangeTarget
LaneChangeTarget RelativeTargetLane | AbsoluteTargetLane
RelativeTargetLane @entityRef:String @value:Int
AbsoluteTargetLane @value:String
LaneOffsetAction any-order @continuous:Boolean LaneOffsetActionDynamics LaneOffsetTarget
LaneOffsetActionDynamics @dynamicsShape:DynamicsShape @maxLateralAcc?
LaneOffsetTarget RelativeTargetLaneOffset | AbsoluteTargetLaneOffset
RelativeTargetLaneOffset @entityRef:String @value
AbsoluteTargetLaneOffset @value
LateralDistanceAction @entityRef:String @continuous:Boolean @distance? @freespace:Boolean
  @displacement:LateralDisplacement/-??? @coordinateSystem:CoordinateSystem/-??? DynamicConstraints?
VisibilityAction @graphics:Boolean @sensors:Boolean @traffic:Boolean SensorReferenceSet/--??
SensorReferenceSet SensorReference+
SensorReference @name:String
SynchronizeAction any-order @masterEntityRef:String @targetToleranceMaster/-??? @targetTolerance/-???
  TargetPositionMaster:Position TargetPosition:Position FinalSpeed?
FinalSpeed AbsoluteSpeed | RelativeSpeedToMaster
AbsoluteSpeed @value TargetDistanceSteadyState/-??? | TargetTimeSteadyState/-???
TargetDistanceSteadyState @distance
TargetTimeSteadyState @time
RelativeSpeedToMaster @speedTargetValueType:SpeedTargetValueType @value TargetDistanceSteadyState/-??? |
  TargetTimeSteadyState/-???
ActivateControllerAction @controllerRef:String/--?d @objectControllerRef:String/---? @lateral:Boolean?
  @longitudinal:Boolean? @animation:Boolean/--?? @lighting:Boolean/--??
ControllerAction any-order AssignControllerAction/1??? OverrideControllerValueAction/1???
  ActivateControllerAction/-???
AssignControllerAction @activateLateral:Boolean/-??? @activateLongitudinal:Boolean/-???
  @activateAnimation:Boolean/--?? @activateLighting:Boolean/--?? Controller/111d | CatalogReference/111d |
  ObjectController/---1
OverrideControllerValueAction any-order Throttle:OverrideThrottleAction/1??? Brake:OverrideBrakeAction/1???
  Clutch:OverrideClutchAction/1??? ParkingBrake:OverrideParkingBrakeAction/1???
  SteeringWheel:OverrideSteeringWheelAction/1??? Gear:OverrideGearAction/1???
OverrideThrottleAction @active:Boolean @value @maxRate/--??
OverrideBrakeAction @active:Boolean @value/11dd BrakePercent:Brake/--?? | BrakeForce:Brake/--??
Brake @value @maxRate?
OverrideClutchAction @active:Boolean @value @maxRate/--??
OverrideParkingBrakeAction @active:Boolean @value/11dd BrakePercent:Brake/--?? | BrakeForce:Brake/--??
OverrideSteeringWheelAction @active:Boolean @value @maxRate/--?? @maxTorque/--??
OverrideGearAction @active:Boolean @number/11dd ManualGear/--?? | AutomaticGear/--??
ManualGear @number:Int
AutomaticGear @gear:AutomaticGearType
TeleportAction Position
RoutingAction AssignRouteAction | FollowTrajectoryAction | AcquirePositionAction | RandomRouteAction/---1
AssignRouteAction Route | CatalogReference
FollowTrajectoryAction any-order @initialDistanceOffset/-??? Trajectory/?ddd CatalogReference/?ddd
  TimeReference TrajectoryFollowingMode TrajectoryRef/-???
TimeReference None | Timing
None
Timing @domainAbsoluteRelative:ReferenceContext @offset @scale
TrajectoryFollowingMode @followingMode:FollowingMode
AcquirePositionAction Position
RandomRouteAction
AppearanceAction LightStateAction | AnimationAction
LightStateAction @name:String/--?- @transitionTime? LightType LightState
LightType VehicleLight | UserDefinedLight
VehicleLight @vehicleLightType:VehicleLightType
UserDefinedLight @userDefinedLightType:String
LightState @state:LightMode/--?- @mode:LightMode/--~1 @intensity/--?- @luminousIntensity/--~?
  @flashingOnDuration? @flashingOffDuration? Color?
Color @name:String/--?- @red/--?- @green/--?- @blue/--?- @colorType:ColorType/--~1 ColorRgb/--~1 |
  ColorCmyk/--~1
ColorRgb @red @green @blue
ColorCmyk @cyan @magenta @yellow @key
AnimationAction @name:String/--?- @loop:Boolean? @animationDuration? AnimationType AnimationState?
AnimationType ComponentAnimation | PedestrianAnimation | AnimationFile | UserDefinedAnimation
ComponentAnimation VehicleComponent | UserDefinedComponent
VehicleComponent @vehicleComponentType:VehicleComponentType
UserDefinedComponent @userDefinedComponentType:String
PedestrianAnimation @motion:PedestrianMotionType? @userDefinedPedestrianAnimation:String? PedestrianGesture*
PedestrianGesture @gesture:PedestrianGestureType
AnimationFile @timeOffset? File
UserDefinedAnimation @userDefinedAnimationType:String
AnimationState @state
TrailerAction ConnectTrailerAction | DisconnectTrailerAction
ConnectTrailerAction @trailerRef:String
DisconnectTrailerAction
`;
