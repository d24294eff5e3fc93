import type { Boundary, Building, Element, Site } from '../../model/building.js';
import { valueOf } from '../../model/problem.js';
import type { Trait } from '../../suite/verdict-format.js';
import { tokensOf } from '../text-match.js';
import { commonSetOf } from './properties.js';
import { hasUniformatCode } from './uniformat.js';

/** The thing that an id of a verdict stands for. */
export interface Bearer {
  element?: Element;
  boundary?: Boundary;
  site?: Site;
  building?: Building;
  project?: { longName?: string };
}

interface TraitTest {
  /** For a message: "gives …". */
  what: string;
  /** Nothing for a thing that cannot have it, or may be saying it in other words. */
  isOf: (bearer: Bearer) => boolean | undefined;
}

const BUILT: readonly Element['kind'][] = ['wall', 'slab', 'column', 'door', 'window'];
const FILLINGS: readonly Element['kind'][] = ['door', 'window'];

function ofKinds(
  kinds: readonly Element['kind'][],
  has: (element: Element) => boolean | undefined,
): TraitTest['isOf'] {
  return ({ element }) => (element && kinds.includes(element.kind) ? has(element) : undefined);
}

function isWorded(text: unknown): boolean {
  return typeof text === 'string' && tokensOf(text).length > 0;
}

function commonValue(element: Element, name: string): unknown {
  return element.properties().get(commonSetOf(element))?.get(name);
}

/** What a test case would ask for, so that it is a difference whichever of two files leaves it out. */
export const TRAITS: Record<Trait, TraitTest> = {
  host: {
    what: 'a voided element',
    isOf: ofKinds(['opening'], ({ host }) => host !== undefined),
  },
  opening: {
    what: 'an opening to fill',
    isOf: ofKinds(FILLINGS, ({ opening }) => opening !== undefined),
  },
  size: {
    what: 'OverallWidth and OverallHeight',
    isOf: ofKinds(FILLINGS, (one) => Boolean(one.overallWidth && one.overallHeight)),
  },
  external: {
    what: 'IsExternal',
    isOf: ofKinds(BUILT, (element) => typeof commonValue(element, 'IsExternal') === 'boolean'),
  },
  code: {
    what: 'a construction code',
    isOf: ofKinds(BUILT, (element) =>
      isWorded(commonValue(element, 'Reference')) ? true : /\d/.test(element.name ?? '') ? undefined : false,
    ),
  },
  uniformat: {
    what: 'a UniFormat code',
    isOf: ofKinds(BUILT, (element) =>
      element.description || element.classifications.length > 0
        ? hasUniformatCode(element) || undefined
        : false,
    ),
  },
  material: {
    what: 'a material',
    isOf: ofKinds(['wall', 'slab', 'column'], ({ material }) =>
      material ? valueOf(material) && true : false,
    ),
  },
  element: {
    what: 'a RelatedBuildingElement',
    isOf: ({ boundary }) => boundary && boundary.element !== undefined,
  },
  geometry: {
    what: 'a ConnectionGeometry',
    isOf: ({ boundary }) => boundary && boundary.surface !== undefined,
  },
  side: {
    what: 'a side, INTERNAL or EXTERNAL',
    isOf: ({ boundary }) => boundary && /^(IN|EX)TERNAL/.test(boundary.side ?? ''),
  },
  longName: {
    what: 'a LongName',
    isOf: ({ project, site, building }) => {
      const place = project ?? site ?? building;
      return place && isWorded(place.longName);
    },
  },
  coordinates: {
    what: 'RefLatitude and RefLongitude',
    isOf: ({ site }) => site && Boolean(site.latitude && site.longitude),
  },
  elevation: {
    what: 'an elevation',
    isOf: ({ site, building }) => {
      const place = site ?? building;
      return place && place.elevation !== undefined;
    },
  },
  numberOfStoreys: {
    what: 'NumberOfStoreys',
    isOf: ({ building }) =>
      building &&
      typeof building.properties().get('Pset_BuildingCommon')?.get('NumberOfStoreys') === 'number',
  },
};
