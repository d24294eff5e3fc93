import type { IfcFile } from '../file/ifc-file.js';
import { entityRule, named, target, type EntityRule } from './entity-rule.js';
import { Inverse } from './inverse.js';

function voidClauses(file: IfcFile): EntityRule[] {
  const host = new Inverse(file, 'IfcRelVoidsElement', 'RelatedOpeningElement', 'RelatingBuildingElement');
  const opening = new Inverse(file, 'IfcRelFillsElement', 'RelatedBuildingElement', 'RelatingOpeningElement');
  return [
    entityRule(
      'IfcFeatureElementSubtraction',
      'where-other',
      (feature) => host.count(feature) !== 1 && `voids ${host.count(feature)} elements, expected 1`,
    ),
    entityRule(
      'IfcElement',
      'where-other',
      (element) =>
        opening.count(element) > 1 && `fills ${opening.count(element)} openings, expected at most 1`,
    ),
  ];
}

function layerClauses(file: IfcFile): EntityRule[] {
  const material = new Inverse(file, 'IfcRelAssociatesMaterial', 'RelatedObjects', 'RelatingMaterial');
  return [
    entityRule(
      'IfcWallStandardCase',
      'where-other',
      (wall) => material.of(wall).length === 0 && 'has no IfcMaterialLayerSetUsage',
    ),
    entityRule(
      'IfcWall',
      'where-other',
      (wall) =>
        material.count(wall) > 1 && `has ${material.count(wall)} material associations, expected at most 1`,
    ),
    entityRule('IfcMaterialLayer', 'where-other', (layer) => {
      const thickness = layer.number('LayerThickness');
      const mayBeZero = file.schema.name !== 'IFC2X3';
      return (
        (mayBeZero ? thickness < 0 : thickness <= 0) &&
        `has ${thickness} as LayerThickness, expected ${mayBeZero ? '0 or more' : 'more than 0'}`
      );
    }),
  ];
}

const PHYSICAL_OR_VIRTUAL = entityRule('IfcRelSpaceBoundary', 'where-boundary', (boundary) => {
  const kind = boundary.enumeration('PhysicalOrVirtualBoundary');
  const element = target(boundary, 'RelatedBuildingElement', 'IfcElement');
  if (!element) {
    // From IFC4 on the attribute is mandatory, and the schema check reports it.
    const isUnset = boundary.file.schema.name === 'IFC2X3' && !boundary.isSet('RelatedBuildingElement');
    return kind === 'PHYSICAL' && isUnset && 'is PHYSICAL, but has no RelatedBuildingElement';
  }
  if (kind === 'PHYSICAL')
    return element.isA('IfcVirtualElement') && `is PHYSICAL, but bounded by ${named(element)}`;
  const isAir = element.isA('IfcVirtualElement') || element.isA('IfcOpeningElement');
  return kind === 'VIRTUAL' && !isAir && `is VIRTUAL, but bounded by ${named(element)}`;
});

export function elementClauses(file: IfcFile): EntityRule[] {
  return [...voidClauses(file), ...layerClauses(file), PHYSICAL_OR_VIRTUAL];
}
