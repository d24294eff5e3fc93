import type { Trait } from '../../criteria/verdict-format.js';
import { kindOf, materialOf } from '../../matching/roofs.js';
import { tokensOf } from '../../matching/text-match.js';
import type { Boundary, Building, Element, Site } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import { commonValue, ownCommonValue } from './properties/common-sets.js';
import { furtherNamesOf } from './properties/construction-code.js';
import { hasThermalValues } from './properties/thermal-entries.js';
import { classTextsOf, hasUniformatCode } from './properties/uniformat.js';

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
  return ({ element }) => (element && kinds.includes(kindOf(element)) ? has(element) : undefined);
}

function isWorded(text: unknown): boolean {
  return typeof text === 'string' && tokensOf(text).length > 0;
}

/** True if it has it itself, false if nothing has, and nothing if something else may be saying it. */
function ownOrNone(isOwn: boolean, mayBeElsewhere: boolean): boolean | undefined {
  return isOwn || (mayBeElsewhere ? undefined : false);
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
    isOf: ofKinds(BUILT, (element) =>
      ownOrNone(
        typeof ownCommonValue(element, 'IsExternal') === 'boolean',
        typeof commonValue(element, 'IsExternal') === 'boolean',
      ),
    ),
  },
  code: {
    what: 'a construction code',
    isOf: ofKinds(BUILT, (element) => {
      const names = [element.name, ...furtherNamesOf(element).map(([, text]) => text)];
      const mayBeElsewhere =
        names.some((text = '') => /\d/.test(text)) || isWorded(commonValue(element, 'Reference'));
      return ownOrNone(isWorded(ownCommonValue(element, 'Reference')), mayBeElsewhere);
    }),
  },
  uniformat: {
    what: 'a UniFormat code',
    isOf: ofKinds(BUILT, (element) => ownOrNone(hasUniformatCode(element), classTextsOf(element).length > 0)),
  },
  material: {
    what: 'a material',
    isOf: ofKinds(['wall', 'slab', 'column'], (element) =>
      ownOrNone(valueOf(element.material) !== undefined, materialOf(element) !== undefined),
    ),
  },
  thermal: {
    what: 'thermal values of materials',
    isOf: ofKinds(BUILT, (element) => {
      const material = valueOf(materialOf(element));
      return material && hasThermalValues(material);
    }),
  },
  uValue: {
    what: 'ThermalTransmittance',
    isOf: ofKinds(BUILT, (element) => Boolean(commonValue(element, 'ThermalTransmittance'))),
  },
  solarGain: {
    what: 'SolarHeatGainTransmittance',
    isOf: ofKinds(FILLINGS, ({ properties }) =>
      Boolean(properties().get('Pset_DoorWindowGlazingType')?.get('SolarHeatGainTransmittance')),
    ),
  },
  otherTypeLayers: {
    what: "other layers to an element's type than to the element",
    isOf: ofKinds(BUILT, (element) => {
      const material = valueOf(materialOf(element));
      return material?.layers && material.ofType !== undefined;
    }),
  },
  element: {
    what: 'a RelatedBuildingElement',
    isOf: ({ boundary }) =>
      boundary?.physical === 'VIRTUAL' ? undefined : boundary && boundary.element !== undefined,
  },
  geometry: {
    what: 'a ConnectionGeometry',
    isOf: ({ boundary }) => boundary && boundary.surface !== undefined,
  },
  side: {
    what: 'a side, INTERNAL or EXTERNAL',
    isOf: ({ boundary }) => boundary && /^(IN|EX)TERNAL/.test(boundary.internalOrExternal ?? ''),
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
