// In the notation of ../notation.ts.
export const POSITIONS = `
Position WorldPosition | RelativeWorldPosition | RelativeObjectPosition | RoadPosition |
  RelativeRoadPosition | LanePosition | RelativeLanePosition | RoutePosition | GeoPosition/-111 |
  TrajectoryPosition/-111
WorldPosition @h? @p? @r? @x @y @z?
RelativeWorldPosition @entityRef:String @dx @dy @dz? Orientation?
Orientation @h? @p? @r? @type:ReferenceContext?
RelativeObjectPosition @entityRef:String @dx @dy @dz? Orientation?
RoadPosition @roadId:String @s @t Orientation?
RelativeRoadPosition @entityRef:String @ds @dt Orientation?
LanePosition @laneId:String @offset? @roadId:String @s Orientation?
RelativeLanePosition @entityRef:String @dLane:Int @ds/1??? @offset? @dsLane/-??? Orientation?
RoutePosition any-order RouteRef Orientation? InRoutePosition
RouteRef Route | CatalogReference
Route @closed:Boolean @name:String ParameterDeclarations? Waypoint/2222
Waypoint @routeStrategy:RouteStrategy Position
InRoutePosition FromCurrentEntity:PositionOfCurrentEntity | FromRoadCoordinates:PositionInRoadCoordinates |
  FromLaneCoordinates:PositionInLaneCoordinates
PositionOfCurrentEntity @entityRef:String
PositionInRoadCoordinates @pathS @t
PositionInLaneCoordinates @laneId:String @laneOffset? @pathS
GeoPosition @latitude/-1dd @longitude/-1dd @height/-?dd @latitudeDeg/--?? @longitudeDeg/--?? @altitude/--??
  @verticalRoadSelection:Int/---? Orientation?
TrajectoryPosition any-order @s @t? Orientation? TrajectoryRef
TrajectoryRef Trajectory | CatalogReference
Trajectory @closed:Boolean @name:String ParameterDeclarations? Shape
Shape Polyline | Clothoid | ClothoidSpline/---1 | Nurbs
Polyline Vertex/2222
Vertex @time/1??? Position
Clothoid @curvature @curvatureDot/1ddd @length @startTime? @stopTime? @curvaturePrime/-??? Position
ClothoidSpline @timeEnd? ClothoidSplineSegment+
ClothoidSplineSegment @curvatureStart @curvatureEnd @length @hOffset? @timeStart? PositionStart:Position?
Nurbs @order:UnsignedInt ControlPoint/2222 Knot/2222
ControlPoint @time? @weight? Position
Knot @value
`;
