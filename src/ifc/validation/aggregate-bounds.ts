/** The least and the greatest number of items. */
export type Bounds = readonly [least: number, most: number];

export const ONE_OR_MORE: Bounds = [1, Infinity];

/** The bounds of each level, outermost first, then the defined types and attributes that have them. */
const DECLARED: [Bounds[], string][] = [
  [
    [[2, Infinity]],
    `BSplineCurve.ControlPointsList BSplineCurveWithKnots.KnotMultiplicities BSplineCurveWithKnots.Knots
    BSplineSurfaceWithKnots.UKnots BSplineSurfaceWithKnots.UMultiplicities BSplineSurfaceWithKnots.VKnots
    BSplineSurfaceWithKnots.VMultiplicities CompositeProfileDef.Profiles LineIndex OpenCrossProfileDef.Tags
    Polyline.Points PolynomialCurve.CoefficientsX PolynomialCurve.CoefficientsY PolynomialCurve.CoefficientsZ
    RationalBSplineCurveWithKnots.WeightsData RationalBezierCurve.WeightsData SectionedSolid.CrossSections
    SectionedSolidHorizontal.CrossSectionPositions SectionedSpine.CrossSectionPositions
    SectionedSpine.CrossSections SectionedSurface.CrossSectionPositions SectionedSurface.CrossSections
    StructuralPlanarActionVarying.SubsequentAppliedLoads StructuralSurfaceMemberVarying.SubsequentThickness`,
  ],
  [
    [[3, Infinity]],
    `IndexedPolygonalFace.CoordIndex PolyLoop.Polygon TextureCoordinateIndices.TexCoordIndex TextureMap.Vertices
    VertexBasedTextureMap.TexturePoints VertexBasedTextureMap.TextureVertices`,
  ],
  [
    [[1, 2]],
    `MaterialLayerWithOffsets.OffsetValues MaterialProfileWithOffsets.OffsetValues
    SurfaceCurve.AssociatedGeometry TrimmedCurve.Trim1 TrimmedCurve.Trim2`,
  ],
  [[[1, 3]], 'CartesianPoint.Coordinates'],
  [[[1, 5]], 'SurfaceStyle.Styles'],
  [[[1, 8]], 'SoundProperties.SoundValues'],
  [
    [[2, 2]],
    'ComplexNumber FillAreaStyleTiles.TilingPattern TextureVertex.Coordinates VirtualGridIntersection.IntersectingAxes',
  ],
  [
    [[2, 3]],
    `Direction.DirectionRatios SurfaceReinforcementArea.SurfaceReinforcement1
    SurfaceReinforcementArea.SurfaceReinforcement2 VirtualGridIntersection.OffsetDistances`,
  ],
  [[[3, 3]], 'ArcIndex StructuralLoadCase.SelfWeightCoefficients'],
  [[[3, 4]], 'CompoundPlaneAngleMeasure'],
  [[ONE_OR_MORE, [1, 2]], 'StructuralLoadConfiguration.Locations'],
  [[ONE_OR_MORE, [2, 2]], 'CartesianPointList2D.CoordList TextureVertexList.TexCoordsList'],
  [
    [ONE_OR_MORE, [3, 3]],
    `CartesianPointList3D.CoordList ColourRgbList.ColourList IndexedTriangleTextureMap.TexCoordIndex
    TriangulatedFaceSet.CoordIndex TriangulatedFaceSet.Normals`,
  ],
  [
    [ONE_OR_MORE, [3, Infinity]],
    'IndexedPolygonalFaceWithVoids.InnerCoordIndices TextureCoordinateIndicesWithVoids.InnerTexCoordIndices',
  ],
  [
    [
      [2, Infinity],
      [2, Infinity],
    ],
    'BSplineSurface.ControlPointsList RationalBSplineSurfaceWithKnots.WeightsData',
  ],
];

/** By `IfcType` or `IfcEntity.Attribute`, where they are not [1:?]. The three schemas agree on them. */
export const AGGREGATE_BOUNDS: ReadonlyMap<string, readonly Bounds[]> = new Map(
  DECLARED.flatMap(([bounds, names]) => names.split(/\s+/).map((name) => [`Ifc${name}`, bounds] as const)),
);

export function describeBounds([least, most]: Bounds): string {
  if (least === most) return `${least} items`;
  return most === Infinity ? `${least} items or more` : `${least} to ${most} items`;
}
