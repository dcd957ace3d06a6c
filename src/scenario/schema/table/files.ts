// In the notation of ../notation.ts.
export const FILES = `
ScenarioFile FileHeader ParameterDeclarations? VariableDeclarations/--?? MonitorDeclarations/---?
  CatalogLocations RoadNetwork Entities Storyboard
FileHeader @author:String @date:DateTime @description:String @revMajor:UnsignedShort @revMinor:UnsignedShort
  License/-??? Properties/--??
License #text @name:String @resource:String? @spdxId:String?
VariableDeclarations VariableDeclaration*
VariableDeclaration @name:String @variableType:ParameterType @value:String
MonitorDeclarations MonitorDeclaration*
MonitorDeclaration @name:String @value:Boolean
CatalogLocations any-order VehicleCatalog:VehicleCatalogLocation?
  ControllerCatalog:ControllerCatalogLocation? PedestrianCatalog:PedestrianCatalogLocation?
  MiscObjectCatalog:MiscObjectCatalogLocation? EnvironmentCatalog:EnvironmentCatalogLocation?
  ManeuverCatalog:ManeuverCatalogLocation? TrajectoryCatalog:TrajectoryCatalogLocation?
  RouteCatalog:RouteCatalogLocation? SensorCatalog:SensorCatalogLocation/--?-
VehicleCatalogLocation Directory
Directory @path:String
ControllerCatalogLocation Directory
PedestrianCatalogLocation Directory
MiscObjectCatalogLocation Directory
EnvironmentCatalogLocation Directory
ManeuverCatalogLocation Directory
TrajectoryCatalogLocation Directory
RouteCatalogLocation Directory
SensorCatalogLocation Directory
RoadNetwork LogicFile:File? SceneGraphFile:File? TrafficSignals? UsedArea/-???
TrafficSignals TrafficSignalController*
TrafficSignalController @delay? @name:String @reference:String? Phase*
Phase @duration @name:String TrafficSignalState* TrafficeSignalGroupState:TrafficSignalGroupState/--?-
  TrafficSignalGroupState/---?
TrafficSignalState @state:String @trafficSignalId:String
TrafficSignalGroupState @state:String
UsedArea Position/-222
Storyboard Init Story/++** StopTrigger:Trigger/111?
Init Actions:InitActions
InitActions GlobalAction* UserDefinedAction* Private*
Private @entityRef:String PrivateAction+
Story @name:String ParameterDeclarations? Act+
Act @name:String ManeuverGroup+ StartTrigger:Trigger/111? StopTrigger:Trigger?
ManeuverGroup @maximumExecutionCount:UnsignedInt @name:String Actors CatalogReference* Maneuver*
Actors @selectTriggeringEntities:Boolean EntityRef*
Maneuver @name:String ParameterDeclarations? Event+
Event @maximumExecutionCount:UnsignedInt? @name:String @priority:Priority Action+ StartTrigger:Trigger/1???
CatalogFile FileHeader Catalog
Catalog @name:String/???1 Vehicle* Controller* Pedestrian* MiscObject* Environment* Maneuver* Trajectory*
  Route* Sensor/--*-
DistributionFile FileHeader ParameterValueDistribution/-111
ParameterValueDistribution ScenarioFile:File Deterministic | Stochastic
Deterministic any-order DeterministicMultiParameterDistribution* DeterministicSingleParameterDistribution*
DeterministicMultiParameterDistribution ValueSetDistribution
ValueSetDistribution ParameterValueSet+
ParameterValueSet ParameterAssignment+
DeterministicSingleParameterDistribution @parameterName:String DistributionSet | DistributionRange |
  UserDefinedDistribution
DistributionSet Element:DistributionSetElement+
DistributionSetElement @value:String
DistributionRange @stepWidth Range
UserDefinedDistribution #text @type:String
Stochastic @numberOfTestRuns:UnsignedInt @randomSeed? StochasticDistribution+
StochasticDistribution @parameterName:String ProbabilityDistributionSet | NormalDistribution |
  LogNormalDistribution/---1 | UniformDistribution | PoissonDistribution | Histogram |
  UserDefinedDistribution
ProbabilityDistributionSet Element:ProbabilityDistributionSetElement+
ProbabilityDistributionSetElement @value:String @weight
NormalDistribution @expectedValue @variance Range?
LogNormalDistribution @expectedValue @variance Range?
UniformDistribution Range
PoissonDistribution @expectedValue Range?
Histogram Bin:HistogramBin+
HistogramBin @weight Range
ParameterDeclarations ParameterDeclaration*
ParameterDeclaration @name:String @parameterType:ParameterType @value:String
  ConstraintGroup:ValueConstraintGroup/-***
ValueConstraintGroup ValueConstraint+
ValueConstraint @rule:Rule @value:String
CatalogReference @catalogName:String @entryName:String ParameterAssignments?
ParameterAssignments ParameterAssignment*
ParameterAssignment @parameterRef:String @value:String
Properties Property* File* CustomContent/--**
Property @name:String @value:String
File @filepath:String
CustomContent #text
EntityRef @entityRef:String
Range @lowerLimit @upperLimit
`;
