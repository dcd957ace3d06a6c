// In the notation of ../notation.ts.
export const ENTITIES = `
Entities ScenarioObject* EntitySelection*
ScenarioObject @name:String CatalogReference | Vehicle | Pedestrian | MiscObject |
  ExternalObjectReference/-111 | Sensor/--1- ObjectController/??**
Vehicle any-order @name:String @vehicleCategory:VehicleCategory @role:Role/--~? @mass/-???
  @model3d:String/-??? @vehicleRole:Role/--?- ParameterDeclarations? BoundingBox Performance Axles
  Properties/111? SensorAttachments/--?- TrailerHitch/---? TrailerCoupler/---? Trailer/---?
BoundingBox any-order Center Dimensions
Center @x @y @z
Dimensions @height @length @width
Performance @maxAcceleration @maxAccelerationRate/--?? @maxDeceleration @maxDecelerationRate/--?? @maxSpeed
Axles FrontAxle:Axle/111? RearAxle:Axle AdditionalAxle:Axle*
Axle @maxSteering @positionX @positionZ @trackWidth @wheelDiameter
SensorAttachments SensorAttachment*
SensorAttachment @sensorRef:String MountingPosition:RelativeObjectPosition
TrailerHitch @dx @dz?
TrailerCoupler @dx @dz?
Trailer Trailer:ScenarioObject | TrailerRef:EntityRef
Pedestrian any-order @mass @model:String/1ddd @name:String @pedestrianCategory:PedestrianCategory
  @model3d:String/-??? @role:Role/--~? ParameterDeclarations? BoundingBox Properties/111?
MiscObject any-order @mass @miscObjectCategory:MiscObjectCategory @name:String @model3d:String/-???
  ParameterDeclarations? BoundingBox Properties/111?
ExternalObjectReference @name:String
Sensor @sensorCategory:SensorCategory @name:String @horizontalFOV @verticalFOV ParameterDeclarations?
  Properties
ObjectController @name:String/---? CatalogReference | Controller
Controller any-order @name:String @controllerType:ControllerType/--?? ParameterDeclarations? Properties/111?
EntitySelection @name:String Members:SelectedEntities
SelectedEntities EntityRef/***+ | ByType/***+
ByType @objectType:ObjectType
`;
