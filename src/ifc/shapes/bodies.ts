import { NONE } from '../../collections.js';
import { compose, IDENTITY, type Frame } from '../../geometry/frame.js';
import type { Sweep } from '../../geometry/solids/extrusion.js';
import type { HalfSpace } from '../../geometry/solids/half-space.js';
import type { Body, BodyItem, Extrusion } from '../../model/body.js';
import { valueOf } from '../../model/unreadable.js';
import type { Entity } from '../file/entity.js';
import { attempt, unlessUnsupported, unsupported } from '../file/faults.js';
import { Part } from '../file/part.js';
import { enter, type Trail } from '../file/trail.js';
import type { Coordinates } from './coordinates.js';
import { readLoop } from './curves.js';
import { readDirection } from './directions.js';
import { readProfile } from './profiles.js';

const SOLID_TYPES =
  /^(Advanced)?(SweptSolid|Brep)$|^(Clipping|CSG|SolidModel|SurfaceModel|Tessellation|MappedRepresentation)$/i;
const NOT_THE_BODY = /^(Axis|FootPrint|Annotation|Profile|Clearance|Lighting|CoG|Plan)$/i;
/** Mapped items that nest can multiply without bound. */
const MAX_ITEMS = 100_000;

class ReadItem extends Part implements BodyItem {
  mesh: BodyItem['mesh'];

  constructor(
    item: Entity,
    readonly representationType: string | undefined,
    readonly mapping: Frame,
    readonly extrusion: Extrusion | undefined,
  ) {
    super(item);
  }
}

class ReadBody extends Part implements Body {
  constructor(
    representation: Entity,
    readonly identifier: string | undefined,
    readonly isMapped: boolean,
    readonly items: BodyItem[],
  ) {
    super(representation);
  }
}

/** The Enclosure of an IfcBoxedHalfSpace only helps a search, and does not change the result. */
export function readHalfSpace(solid: Entity, coordinates: Coordinates): HalfSpace {
  const surface = solid.entity('BaseSurface', 'IfcSurface');
  if (!surface.isA('IfcPlane')) throw unsupported(surface.ref);
  const halfSpace = {
    plane: coordinates.axes(surface, 'Position'),
    agreement: solid.boolean('AgreementFlag'),
  };
  if (!solid.isA('IfcPolygonalBoundedHalfSpace')) return halfSpace;
  const outline = readLoop(solid.entity('PolygonalBoundary', 'IfcCurve'), coordinates);
  return { ...halfSpace, bound: { position: coordinates.axes(solid, 'Position'), outline } };
}

export function readSweep(solid: Entity, coordinates: Coordinates): Sweep {
  return {
    position: coordinates.optionalAxes(solid, 'Position'),
    direction: readDirection(solid.entity('ExtrudedDirection', 'IfcDirection')),
    depth: coordinates.positiveLength(solid, 'Depth'),
    cuts: NONE,
  };
}

/** Nothing for an item that is not an extrusion less half spaces. */
function readExtrusion(item: Entity, coordinates: Coordinates, trail: Trail): Extrusion | undefined {
  if (item.isA('IfcBooleanResult')) {
    const base = readExtrusion(item.entity('FirstOperand'), coordinates, enter(trail, item));
    const cutter = item.entity('SecondOperand');
    if (!base || item.enumeration('Operator') !== 'DIFFERENCE' || !cutter.isA('IfcHalfSpaceSolid'))
      return undefined;
    return { ...base, cuts: [...base.cuts, readHalfSpace(cutter, coordinates)] };
  }
  if (item.type !== 'IfcExtrudedAreaSolid') return undefined;
  const profile = readProfile(item.entity('SweptArea', 'IfcProfileDef'), coordinates);
  const { position, direction, depth, cuts } = readSweep(item, coordinates);
  return { profile, position, direction, depth, cuts };
}

interface Collected {
  items: BodyItem[];
  visits: number;
  isMapped: boolean;
}

function collectItems(
  representation: Entity,
  mapping: Frame,
  coordinates: Coordinates,
  trail: Trail,
  found: Collected,
): void {
  for (const item of representation.entities('Items', 'IfcRepresentationItem')) {
    if (++found.visits > MAX_ITEMS) throw unsupported(representation.ref, `has more than ${MAX_ITEMS} items`);
    if (item.isA('IfcMappedItem')) {
      found.isMapped = true;
      const source = item.entity('MappingSource', 'IfcRepresentationMap');
      const target = coordinates.operator(item.entity('MappingTarget', 'IfcCartesianTransformationOperator'));
      const inner = compose(mapping, compose(target, coordinates.axes(source, 'MappingOrigin')));
      collectItems(
        source.entity('MappedRepresentation', 'IfcRepresentation'),
        inner,
        coordinates,
        enter(trail, item),
        found,
      );
    } else if (!item.isA('IfcStyledItem')) {
      const extrusion = unlessUnsupported(() => readExtrusion(item, coordinates, trail));
      found.items.push(new ReadItem(item, representation.text('RepresentationType'), mapping, extrusion));
    }
  }
}

/** A plan or an elevation may have the identifier Body too. */
function isDrawing(representation: Entity): boolean {
  const context = valueOf(attempt(() => representation.optionalEntity('ContextOfItems')));
  return (
    /^(Curve|Annotation|Geometric(Curve)?Set|FillArea)/i.test(
      representation.text('RepresentationType') ?? '',
    ) || /PLAN|SECTION|ELEVATION/.test(context?.enumeration('TargetView') ?? '')
  );
}

/** The one called Body; failing that, one that holds solids under another name; failing that, a box. */
export function chooseBody(all: Entity[]): Entity | undefined {
  if (all.length === 1 && all[0]!.text('RepresentationIdentifier') === 'Body') return all[0];
  const identifier = (representation: Entity): string =>
    representation.text('RepresentationIdentifier') ?? '';
  const type = (representation: Entity): string => representation.text('RepresentationType') ?? '';
  const bodies = all.filter((one) => identifier(one).toLowerCase() === 'body');
  return (
    (bodies.length > 1 ? bodies.find((one) => !isDrawing(one)) : undefined) ??
    bodies[0] ??
    all.find((one) => SOLID_TYPES.test(type(one)) && !NOT_THE_BODY.test(identifier(one))) ??
    all.find((one) => /box|parametric/i.test(identifier(one)))
  );
}

export function chooseClearance(all: Entity[]): Entity | undefined {
  return all.find((one) => one.text('RepresentationIdentifier')?.toLowerCase() === 'clearance');
}

export function representationsOf(product: Entity): Entity[] {
  const shape = product.optionalEntity('Representation', 'IfcProductRepresentation');
  return shape?.entities('Representations', 'IfcRepresentation') ?? [];
}

export function readBody(representation: Entity | undefined, coordinates: Coordinates): Body | undefined {
  if (!representation) return undefined;
  const found: Collected = { items: [], visits: 0, isMapped: false };
  collectItems(representation, IDENTITY, coordinates, NONE, found);
  const { items, isMapped } = found;
  // A copy has no spare room.
  return new ReadBody(
    representation,
    representation.text('RepresentationIdentifier'),
    isMapped,
    items.slice(),
  );
}
