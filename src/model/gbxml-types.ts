import type { ElementKind } from './building.js';
import type { Surface } from './gbxml.js';

export interface SurfaceType {
  /** How many adjacent spaces it may have. */
  spaces: readonly number[];
  /** What lies behind it. Nothing for one that does not bound a space. */
  behind?: 'air' | 'ground' | 'space';
  /** `level` is a top or a bottom, depending on the space that it is seen from. */
  lie?: 'wall' | 'top' | 'bottom' | 'level';
}

export const SURFACE_TYPES: ReadonlyMap<string, SurfaceType> = new Map<string, SurfaceType>([
  ['ExteriorWall', { spaces: [1], behind: 'air', lie: 'wall' }],
  ['Roof', { spaces: [1], behind: 'air', lie: 'top' }],
  ['RaisedFloor', { spaces: [1], behind: 'air', lie: 'bottom' }],
  ['ExposedFloor', { spaces: [1, 2], behind: 'air', lie: 'bottom' }],
  ['UndergroundWall', { spaces: [1], behind: 'ground', lie: 'wall' }],
  ['UndergroundCeiling', { spaces: [1], behind: 'ground', lie: 'top' }],
  ['UndergroundSlab', { spaces: [1], behind: 'ground', lie: 'bottom' }],
  ['SlabOnGrade', { spaces: [1], behind: 'ground', lie: 'bottom' }],
  ['InteriorWall', { spaces: [2], behind: 'space', lie: 'wall' }],
  ['InteriorFloor', { spaces: [2], behind: 'space', lie: 'level' }],
  ['Ceiling', { spaces: [2], behind: 'space', lie: 'level' }],
  ['Air', { spaces: [2], behind: 'space' }],
  ['Shade', { spaces: [0] }],
  ['FreestandingColumn', { spaces: [0, 1, 2] }],
  ['EmbeddedColumn', { spaces: [0, 1, 2] }],
]);

/** Names that the implementation guide lists, with the schema's for the same thing. */
export const GUIDE_SPELLINGS: ReadonlyMap<string, string> = new Map([['RaisedSlab', 'RaisedFloor']]);

export const OPENING_TYPES: ReadonlyMap<string, ElementKind> = new Map<string, ElementKind>([
  ['FixedWindow', 'window'],
  ['OperableWindow', 'window'],
  ['FixedSkylight', 'window'],
  ['OperableSkylight', 'window'],
  ['SlidingDoor', 'door'],
  ['NonSlidingDoor', 'door'],
  ['Air', 'opening'],
]);

type Typed = Pick<Surface, 'type' | 'adjacent'>;

export function namesOneSpaceTwice({ adjacent }: Typed): boolean {
  return adjacent.length === 2 && adjacent[0] !== undefined && adjacent[0] === adjacent[1];
}

export function declaredTypeOf({ type = '' }: Typed): SurfaceType | undefined {
  return SURFACE_TYPES.get(GUIDE_SPELLINGS.get(type) ?? type);
}

/** The guide writes a slab on grade as an InteriorFloor that names its space twice. */
export function isSlabOnGrade(surface: Typed): boolean {
  return surface.type === 'SlabOnGrade' || (surface.type === 'InteriorFloor' && namesOneSpaceTwice(surface));
}

/** What the type means, given the spaces that the surface names. */
export function meaningOf(surface: Typed): SurfaceType | undefined {
  if (isSlabOnGrade(surface)) return SURFACE_TYPES.get('SlabOnGrade');
  const isBetweenSpaces = surface.type === 'ExposedFloor' && new Set(surface.adjacent).size === 2;
  return isBetweenSpaces ? SURFACE_TYPES.get('InteriorFloor') : declaredTypeOf(surface);
}
