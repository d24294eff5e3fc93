import { gather, remembered } from '../collections.js';
import { IDENTITY } from '../geometry/frame.js';
import type { Vec3 } from '../geometry/vector.js';
import type { BodyItem } from '../model/body.js';
import type { Element, Model } from '../model/building.js';
import { solidsOf } from '../model/shape.js';
import { valueOf } from '../model/unreadable.js';
import { ReadBoundary } from './building/boundaries.js';
import { readMapHeight, readNorth } from './building/georeferencing.js';
import { ProductReader } from './building/products.js';
import { quantityReader } from './building/quantities.js';
import { IfcThermalData } from './building/thermal-data.js';
import { attempt } from './file/faults.js';
import { IfcFile, type Original } from './file/ifc-file.js';
import { readObjectGraph } from './file/object-graph.js';
import { readUnits } from './file/units.js';
import { Coordinates } from './shapes/coordinates.js';
import { meshItems } from './shapes/meshes.js';
import { readVertices } from './shapes/vertices.js';
import { recordFileFaults } from './validation/file-faults.js';
import { spaceNumberer } from './write/space-numberer.js';

function exporterOf(file: IfcFile): string | undefined {
  const originatingSystem = file.headerValue('FILE_NAME', 5);
  return (
    file.all('IfcApplication')[0]?.text('ApplicationFullName') ||
    (typeof originatingSystem === 'string' && originatingSystem) ||
    undefined
  );
}

function markBounding(element: Element | undefined): void {
  if (!element || element.isBounding) return;
  element.isBounding = true;
  element.parts?.forEach(markBounding);
}

function inexactItems({ body, clearance }: Element): BodyItem[] {
  const items = valueOf(body)?.items ?? [];
  return (clearance ? items.concat(valueOf(clearance)?.items ?? []) : items).filter(
    (item) => !item.extrusion?.profile.area && !item.extrusion?.profile.parts,
  );
}

export interface ReadOptions {
  original?: Original;
  /** For a caller that replaces them. */
  withoutBoundaries?: boolean;
}

/** Reads an IFC file. Bodies that are not evaluated exactly are meshed for the elements that `needsShape` picks. */
export async function readIfcModel(
  content: Buffer,
  fileName: string,
  needsShape: (element: Element) => boolean,
  { original, withoutBoundaries }: ReadOptions = {},
): Promise<Model> {
  const file = new IfcFile(content, fileName, original);
  recordFileFaults(file);
  const [project] = file.all('IfcProject');
  const units = readUnits(project);
  const coordinates = new Coordinates(units);
  const graph = readObjectGraph(file, units);
  const products = new ProductReader(file, coordinates, graph);
  const elements = products.elements();
  const boundaries: ReadBoundary[] = [];
  if (!withoutBoundaries)
    for (const index of file.indicesOf('IfcRelSpaceBoundary')) {
      const boundary = new ReadBoundary(file.at(index), elements, coordinates);
      markBounding(valueOf(boundary.element));
      boundaries.push(boundary);
    }

  // A mesh that was made for a picture is never checked.
  const onlyDrawn = new Set<BodyItem>();
  const unmeshedItems = (element: Element): BodyItem[] =>
    inexactItems(element).filter((item) => onlyDrawn.delete(item) || !item.mesh);
  const inexact = [...elements.values()].filter((element) => inexactItems(element).length > 0);
  const unmeshed = (isWanted: typeof needsShape): BodyItem[] =>
    gather(inexact.filter(isWanted), unmeshedItems);
  await meshItems(file, unmeshed(needsShape), coordinates);
  const vertices = new Map<number, Vec3[]>();

  return {
    schema: file.schemaIdentifier,
    exporter: exporterOf(file),
    views: [file.headerValue('FILE_DESCRIPTION', 0)]
      .flat()
      .filter((line) => typeof line === 'string')
      .join(' '),
    project: project && {
      entity: project.ref,
      name: project.text('Name'),
      longName: project.text('LongName'),
    },
    lengthUnit: units.length,
    north: attempt(() => readNorth(file)),
    mapHeight: valueOf(attempt(() => readMapHeight(file, units))),
    sites: products.sites(),
    buildings: products.buildings(),
    storeys: [...products.storeys.values()],
    elements: [...elements.values()],
    boundaries,
    graph,
    thermal: () => Promise.resolve(new IfcThermalData(graph, { sites: products.sites() })),
    verticesOf: ({ entity: { id } }) =>
      remembered(vertices, id, () => readVertices(file.byId(id)!, coordinates)),
    quantitiesOf: quantityReader(file, products.relations, units),
    meshFinely: (isWanted) => meshItems(file, unmeshed(isWanted), coordinates),
    meshForDrawing(isWanted) {
      const items = gather(inexact.filter(isWanted), inexactItems).filter(({ mesh }) => !valueOf(mesh));
      for (const item of items) onlyDrawn.add(item);
      return meshItems(file, items, coordinates, 'drawing');
    },
    async terrain() {
      const isTerrain = ({ classes, predefinedType, objectType, typeObject }: Element): boolean =>
        classes.has('IfcGeographicElement')
          ? [predefinedType, objectType, typeObject?.predefinedType].some((one) =>
              /^TERRAIN$/i.test(one ?? ''),
            )
          : classes.has('IfcEarthworksFill') ||
            (classes.has('IfcGeotechnicalStratum') && !/WATER|VOID/.test(predefinedType ?? ''));
      const terrains = [...products.terrains(), ...[...elements.values()].filter(isTerrain)];
      await meshItems(file, gather(terrains, unmeshedItems), coordinates);
      return terrains.flatMap((one) => valueOf(solidsOf(one, IDENTITY)) ?? []);
    },
    withBoundaries: async (...changes) =>
      (await import('./write/write-boundaries.js')).writeBoundaries(file, coordinates, ...changes),
    withProperties: async (sets) => (await import('./write/write-properties.js')).writeProperties(file, sets),
    newSpace: spaceNumberer(file),
    source: async () => new (await import('./file/source.js')).IfcSource(file, coordinates),
    // Last, since reading the rest is what finds them.
    faults: file.faults.all(),
  };
}
