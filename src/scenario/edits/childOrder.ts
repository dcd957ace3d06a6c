const ORDER: Readonly<Record<string, string>> = {
  OpenSCENARIO:
    "FileHeader ParameterDeclarations VariableDeclarations MonitorDeclarations CatalogLocations RoadNetwork Entities Storyboard",
  RoadNetwork: "LogicFile SceneGraphFile TrafficSignals UsedArea",
  Entities: "ScenarioObject EntitySelection",
  Storyboard: "Init Story StopTrigger",
  Actions: "GlobalAction UserDefinedAction Private",
  Story: "ParameterDeclarations Act",
  Act: "ManeuverGroup StartTrigger StopTrigger",
  ManeuverGroup: "Actors CatalogReference Maneuver",
  Maneuver: "ParameterDeclarations Event",
  Event: "Action StartTrigger",
};

export function childOrder(parent: string): readonly string[] {
  return ORDER[parent]?.split(" ") ?? [];
}
