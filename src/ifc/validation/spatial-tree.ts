import type { Entity } from '../file/entity.js';
import type { IfcFile } from '../file/ifc-file.js';
import { entityRule, named, target, targets, type EntityRule } from './entity-rule.js';
import { Inverse } from './inverse.js';

/** What each spatial element may be a part of. The first row that fits counts. */
const WHOLES: [part: string, wholes: string[]][] = [
  ['IfcSite', ['IfcProject', 'IfcSite']],
  ['IfcBuilding', ['IfcProject', 'IfcSite', 'IfcBuilding']],
  ['IfcBuildingStorey', ['IfcBuilding', 'IfcBuildingStorey']],
  ['IfcSpace', ['IfcProject', 'IfcSpatialStructureElement']],
  ['IfcFacility', ['IfcProject', 'IfcSite', 'IfcFacility']],
  ['IfcFacilityPart', ['IfcFacility', 'IfcFacilityPart']],
];
const CONTAINABLE = ['IfcElement', 'IfcAnnotation', 'IfcGrid'];
const PROJECT_PARTS = ['IfcSpatialStructureElement', 'IfcSpatialElement', 'IfcAlignment'];

const isAny = (entity: Entity, types: readonly string[]): boolean => types.some((type) => entity.isA(type));

function treeClauses(whole: Inverse, container: Inverse): EntityRule[] {
  return [
    entityRule('IfcSpatialStructureElement', 'spatial-tree', (part) => {
      const allowed = WHOLES.find(([type]) => part.isA(type))?.[1] ?? ['IfcObjectDefinition'];
      if (whole.count(part) !== 1) return `is a part in ${whole.count(part)} IfcRelAggregates, expected 1`;
      const [parent] = whole.of(part);
      return (
        parent && !isAny(parent, allowed) && `is a part of ${named(parent)}, expected ${allowed.join(' or ')}`
      );
    }),
    entityRule(
      'IfcProject',
      'spatial-tree',
      (project) => whole.count(project) > 0 && 'is a part of something, but must head the tree',
    ),
    entityRule(
      'IfcElement',
      'spatial-tree',
      (element) =>
        container.count(element) > 1 &&
        `is contained in ${container.count(element)} spatial structures, expected at most 1`,
    ),
    entityRule('IfcRelContainedInSpatialStructure', 'spatial-tree', (relationship) => {
      const spatial = target(relationship, 'RelatedElements', 'IfcSpatialStructureElement');
      return spatial && `contains ${named(spatial)}, which belongs in an IfcRelAggregates`;
    }),
  ];
}

function conventionClauses(file: IfcFile, whole: Inverse, container: Inverse): EntityRule[] {
  const host = new Inverse(file, 'IfcRelNests', 'RelatedObjects', 'RelatingObject');
  const hasSite = file.all('IfcSite').length > 0;
  return [
    entityRule('IfcProduct', 'spatial-convention', (product) => {
      const [parent] = whole.of(product);
      const isContained = container.count(product) > 0;
      if (parent?.isA('IfcProject') && !isAny(product, PROJECT_PARTS))
        return 'is a part of the project, but is no spatial element';
      if (product.isA('IfcSpatialStructureElement')) return undefined;
      if (!isAny(product, CONTAINABLE))
        return isContained && 'is contained in a spatial structure, but is no element, annotation or grid';
      if (parent?.isA('IfcElement'))
        return isContained && `is both a part of ${named(parent)} and contained in a spatial structure`;
      const needsNone =
        product.isA('IfcFeatureElement') ||
        product.isA('IfcVirtualElement') ||
        whole.count(product) + host.count(product) > 0;
      return !isContained && !needsNone && 'is contained in no spatial structure';
    }),
    entityRule(
      'IfcBuilding',
      'spatial-convention',
      (building) =>
        file.schema.name === 'IFC2X3' &&
        hasSite &&
        whole.of(building)[0]?.isA('IfcProject') &&
        'is a part of the project, though there is a site',
    ),
  ];
}

/** A plan or an elevation may have the identifier Body too. */
const isBody = (representation: Entity): boolean =>
  representation.text('RepresentationIdentifier') === 'Body' &&
  /Solid|Brep|Clipping|CSG|SurfaceModel|Tessellation|Mapped/i.test(
    representation.text('RepresentationType') ?? '',
  );

const ONE_BODY = entityRule('IfcProduct', 'body-repeated', (product) => {
  const shape = product.optionalEntity('Representation', 'IfcProductRepresentation');
  const all = shape ? targets(shape, 'Representations', 'IfcRepresentation') : [];
  const bodies = all.length > 1 ? all.filter((one) => isBody(one)) : [];
  return bodies.length > 1 && `has ${bodies.length} Body representations`;
});

const SPACE_BODY = entityRule('IfcSpace', 'space-representation', (space) => {
  if (space.file.schema.name !== 'IFC2X3') return undefined;
  const shape = space.optionalEntity('Representation', 'IfcProductRepresentation');
  const representations = shape ? targets(shape, 'Representations', 'IfcRepresentation') : [];
  const called = (identifier: string): Entity | undefined =>
    representations.find((one) => one.text('RepresentationIdentifier')?.toLowerCase() === identifier);
  const body = called('body');
  if (!body) return 'has no Body representation';
  const type = body.text('RepresentationType') ?? '';
  if (!/^(SweptSolid|Clipping|Brep)$/i.test(type))
    return `has a Body of type ${JSON.stringify(type)}, expected SweptSolid, Clipping or Brep`;
  return /Brep/i.test(type) && !called('footprint') && 'has a Brep as its Body, but no FootPrint';
});

export function spatialClauses(file: IfcFile, whole: Inverse, container: Inverse): EntityRule[] {
  return [
    ...treeClauses(whole, container),
    ...conventionClauses(file, whole, container),
    ONE_BODY,
    SPACE_BODY,
  ];
}

/** How many projects, sites and buildings there are. */
export function recordSpatialCounts(file: IfcFile): void {
  const [project, ...otherProjects] = file.all('IfcProject');
  if (!project) file.faults.ofFile('spatial-tree', 'The file has no IfcProject.');
  for (const other of otherProjects)
    other.report('spatial-tree', 'count', () => `is a further project, beside ${named(project!)}.`);
  if (!project || file.schema.name !== 'IFC2X3') return;
  const [site, ...otherSites] = file.all('IfcSite');
  for (const other of otherSites)
    other.report('spatial-convention', 'count', () => `is a further site, beside ${named(site!)}.`);
  if (file.all('IfcBuilding').length === 0)
    project.report('spatial-convention', 'count', () => 'has no IfcBuilding.');
}
