import { sumBy } from '../collections.js';
import type { Element } from '../model/building.js';
import type { Cell, Zone } from './cells.js';

/** The groups of items that neighbour each other, directly or through others of them. */
export function connectedParts<T>(items: Iterable<T>, neighboursOf: (item: T) => Iterable<T>): T[][] {
  const left = new Set(items);
  const parts: T[][] = [];
  for (const first of left) {
    left.delete(first);
    const part = [first];
    for (const item of part) for (const other of neighboursOf(item)) if (left.delete(other)) part.push(other);
    parts.push(part);
  }
  return parts;
}

/** In square metres: cells that share less only touch. */
const TOUCH = 1e-6;

export function partsOf(cells: Iterable<Cell>): Cell[][] {
  return connectedParts(cells, (cell) =>
    cell.portals.filter(({ area }) => area > TOUCH).map((portal) => cell.across(portal)),
  );
}

export function volumeOf(cells: readonly Cell[]): number {
  return sumBy(cells, ({ volume }) => volume);
}

/** What lies around a group of cells, in square metres. */
export interface Skin {
  area: number;
  outdoors: number;
  /** Against each element, and against each space. */
  elements: Map<Element, number>;
  zones: Map<Zone, number>;
}

export function skinOf(cells: readonly Cell[]): Skin {
  const own = new Set(cells);
  const skin: Skin = { area: 0, outdoors: 0, elements: new Map(), zones: new Map() };
  for (const cell of cells)
    for (const portal of cell.portals) {
      const other = cell.across(portal);
      if (own.has(other)) continue;
      const { zone, fill, element } = other;
      skin.area += portal.area;
      if (zone) skin.zones.set(zone, (skin.zones.get(zone) ?? 0) + portal.area);
      else if (fill === 'outdoors') skin.outdoors += portal.area;
      else if (element) skin.elements.set(element, (skin.elements.get(element) ?? 0) + portal.area);
    }
  return skin;
}

/** Twice the volume over the area around it: the thickness of a layer. */
export function thicknessOf(cells: readonly Cell[]): number {
  return (2 * volumeOf(cells)) / skinOf(cells).area;
}

export function give(zone: Zone, cells: readonly Cell[]): void {
  for (const cell of cells) {
    cell.zone = zone;
    zone.cells.push(cell);
  }
}
