// In the notation of ../notation.ts.
export const CONDITIONS = `
Trigger ConditionGroup*
ConditionGroup Condition+
Condition @conditionEdge:ConditionEdge @delay @name:String ByEntityCondition | ByValueCondition
ByEntityCondition any-order TriggeringEntities EntityCondition
TriggeringEntities @triggeringEntitiesRule:TriggeringEntitiesRule EntityRef+
EntityCondition EndOfRoadCondition | CollisionCondition | OffroadCondition | TimeHeadwayCondition |
  TimeToCollisionCondition | AccelerationCondition | StandStillCondition | SpeedCondition |
  RelativeSpeedCondition | TraveledDistanceCondition | ReachPositionCondition/11dd | DistanceCondition |
  RelativeDistanceCondition | RelativeClearanceCondition/--11 | AngleCondition/---1 |
  RelativeAngleCondition/---1
EndOfRoadCondition @duration
CollisionCondition EntityRef | ByType:ByObjectType
ByObjectType @type:ObjectType
OffroadCondition @duration
TimeHeadwayCondition @entityRef:String @alongRoute:Boolean/1ddd @freespace:Boolean @rule:Rule @value
  @coordinateSystem:CoordinateSystem/-??? @relativeDistanceType:RelativeDistanceType/-???
  @routingAlgorithm:RoutingAlgorithm/--??
TimeToCollisionCondition @alongRoute:Boolean/1ddd @freespace:Boolean @rule:Rule @value
  @relativeDistanceType:RelativeDistanceType/-??? @coordinateSystem:CoordinateSystem/-???
  @routingAlgorithm:RoutingAlgorithm/--?? TimeToCollisionConditionTarget
TimeToCollisionConditionTarget Position | EntityRef
AccelerationCondition @rule:Rule @value @direction:DirectionalDimension/--??
StandStillCondition @duration
SpeedCondition @rule:Rule @value @direction:DirectionalDimension/--??
RelativeSpeedCondition @entityRef:String @rule:Rule @value @direction:DirectionalDimension/--??
TraveledDistanceCondition @value
ReachPositionCondition @tolerance Position
DistanceCondition @alongRoute:Boolean/1ddd @freespace:Boolean @rule:Rule @value
  @coordinateSystem:CoordinateSystem/-??? @relativeDistanceType:RelativeDistanceType/-???
  @routingAlgorithm:RoutingAlgorithm/--?? Position
RelativeDistanceCondition @entityRef:String @freespace:Boolean @relativeDistanceType:RelativeDistanceType
  @rule:Rule @value @coordinateSystem:CoordinateSystem/-??? @routingAlgorithm:RoutingAlgorithm/--??
RelativeClearanceCondition @oppositeLanes:Boolean @distanceForward? @distanceBackward? @freeSpace:Boolean
  RelativeLaneRange* EntityRef*
RelativeLaneRange @from:Int? @to:Int?
AngleCondition @angleType:AngleType @angle @angleTolerance @coordinateSystem:CoordinateSystem?
RelativeAngleCondition @entityRef:String @angleType:AngleType @angle @angleTolerance
  @coordinateSystem:CoordinateSystem?
ByValueCondition ParameterCondition | TimeOfDayCondition | SimulationTimeCondition |
  StoryboardElementStateCondition | UserDefinedValueCondition | TrafficSignalCondition |
  TrafficSignalControllerCondition | VariableCondition/--11
ParameterCondition @parameterRef:String @rule:Rule @value:String
TimeOfDayCondition @dateTime:DateTime @rule:Rule
SimulationTimeCondition @rule:Rule @value
StoryboardElementStateCondition @storyboardElementRef:String @state:StoryboardElementState
  @storyboardElementType:StoryboardElementType
UserDefinedValueCondition @name:String @rule:Rule @value:String
TrafficSignalCondition @name:String @state:String
TrafficSignalControllerCondition @trafficSignalControllerRef:String @phase:String
VariableCondition @variableRef:String @rule:Rule @value:String
`;
