import { remembered } from '../../../collections.js';
import { capitalised } from '../../../findings/wording.js';
import { companionOf } from '../../../matching/roofs.js';
import type { Element, PropertyValue } from '../../../model/building.js';

/** They are kept, since a newly built string must be hashed for each look-up. */
const setNames = new Map<Element['kind'], string>();

/** Other kinds of element have theirs named after their class. */
export function commonSetOf({ kind, properties }: Element): string {
  if (kind !== 'other') return remembered(setNames, kind, () => `Pset_${capitalised(kind)}Common`);
  return [...properties().keys()].find((set) => /^Pset_.*Common$/.test(set)) ?? 'The common property set';
}

export function ownCommonValue(element: Element, name: string): PropertyValue {
  return element.properties().get(commonSetOf(element))?.get(name) ?? null;
}

/** The element itself, or else the other instance for the same roof, if only that one has the property. */
export function bearerOf(element: Element, name: string): Element {
  const companion = ownCommonValue(element, name) === null ? companionOf(element) : undefined;
  return companion && ownCommonValue(companion, name) !== null ? companion : element;
}

export function commonValue(element: Element, name: string): PropertyValue {
  return ownCommonValue(bearerOf(element, name), name);
}

/** The common sets, and those with thermal data. `compare` holds their values against the reference. */
export function isComparedSet(name: string): boolean {
  return /^Pset_(.*Common$|DoorWindow|Space(Thermal|Occupancy|HVAC|Lighting|AirHandling)|ThermalLoad|AirSideSystem)/.test(
    name,
  );
}
