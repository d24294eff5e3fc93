import type { Entity } from '../file/entity.js';

/** By exact class, since web-ifc takes a rounded rectangle for its parent. A test holds each against a known volume. */
const SHAPES = new Set(['IfcRectangleProfileDef', 'IfcCircleProfileDef', 'IfcEllipseProfileDef']);
const OUTLINES = new Set(['IfcArbitraryClosedProfileDef', 'IfcArbitraryProfileDefWithVoids']);
const CURVES = new Set(['IfcPolyline', 'IfcIndexedPolyCurve', 'IfcCircle', 'IfcEllipse']);

/** Whether web-ifc's mesh of a profile, with all its curves, or of a plane curve may be trusted. */
export function isMeshedRightly(profileOrCurve: Entity): boolean {
  const { type } = profileOrCurve;
  if (!OUTLINES.has(type)) return SHAPES.has(type) || CURVES.has(type);
  const curves = [
    profileOrCurve.entity('OuterCurve', 'IfcCurve'),
    ...profileOrCurve.entities('InnerCurves', 'IfcCurve'),
  ];
  return curves.every((curve) => CURVES.has(curve.type));
}
