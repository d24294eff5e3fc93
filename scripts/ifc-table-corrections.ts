/** What the EXPRESS schemas say, and web-ifc's declarations leave out or get wrong. */

const names = (text: string): string[] =>
  text
    .trim()
    .split(/\s+/)
    .map((name) => `Ifc${name}`);

/** Abstract in each schema that has them. One that is left out goes unreported; none is listed on a guess. */
const ALWAYS_ABSTRACT = names(`
  Root ObjectDefinition Object Product Element SpatialElement SpatialStructureElement Context Process Control Resource
  ExternalSpatialStructureElement FeatureElement FeatureElementAddition FeatureElementSubtraction ElementComponent
  ReinforcingElement Port ElementType ElementComponentType SpatialElementType SpatialStructureElementType
  DistributionFlowElementType DistributionControlElementType EnergyConversionDeviceType FlowControllerType
  FlowFittingType FlowMovingDeviceType FlowSegmentType FlowStorageDeviceType FlowTerminalType FlowTreatmentDeviceType
  Relationship RelAssigns RelConnects RelDecomposes RelDefines PropertyDefinition PropertySetDefinition Property
  SimpleProperty PropertyAbstraction QuantitySet PhysicalQuantity PhysicalSimpleQuantity NamedUnit Address
  ObjectPlacement Placement Point Curve BoundedCurve Conic BSplineCurve Surface ElementarySurface SweptSurface
  BSplineSurface SolidModel SweptAreaSolid ManifoldSolidBrep CsgPrimitive3D RepresentationItem
  GeometricRepresentationItem TopologicalRepresentationItem TessellatedItem TessellatedFaceSet CartesianPointList
  CartesianTransformationOperator ParameterizedProfileDef ConnectionGeometry ShapeModel StyleModel MaterialDefinition
  MaterialUsageDefinition ExternalReference PresentationStyle CoordinateOperation CoordinateReferenceSystem`);

const ABSTRACT_SINCE_IFC4 = names(
  'RelAssociates Representation RepresentationContext ProductRepresentation BoundedSurface',
);

export function isAbstract(schema: string, entity: string): boolean {
  if (entity === 'IfcBuildingElement') return true;
  return ALWAYS_ABSTRACT.includes(entity) || (schema !== 'IFC2X3' && ABSTRACT_SINCE_IFC4.includes(entity));
}

/** The first three are mandatory aggregates with a lower bound of 0, which the declarations make optional. */
export const ATTRIBUTE_TYPES: Record<string, string> = {
  'IfcCurveBoundedPlane.InnerBoundaries': 'IfcCurve[]*',
  'IfcRelConnectsPathElements.RelatingPriorities': 'integer[]*',
  'IfcRelConnectsPathElements.RelatedPriorities': 'integer[]*',
  'IfcPixelTexture.Pixel': 'binary[]',
};

/** Types that the declarations give otherwise. */
export const UNDERLYING_TYPES: Record<string, string> = {
  IfcCountMeasure: 'number',
  IfcNumericMeasure: 'number',
  IfcCompoundPlaneAngleMeasure: 'integer[]',
  IfcBinary: 'binary',
  IfcBoolean: 'boolean',
  IfcLogical: 'logical',
};
