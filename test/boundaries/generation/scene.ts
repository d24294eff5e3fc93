// Buildings with no boundaries, made of blocks.
import { computeBoundaries } from '../../../src/boundaries/generate.js';
import { Ground } from '../../../src/boundaries/generation/ground.js';
import { rectangle } from '../../rules/space-boundaries/building.js';

/** `min` and `max` are opposite corners. */
export const block = (building, kind, name, [x0, y0, z0], [x1, y1, z1], more) =>
  building.prism(kind, name, rectangle(x0, y0, x1, y1), z0, z1, more);

/** Four walls of 0.3 m around a rectangle, with a floor and a roof that reach their outer faces. */
export function envelope(building, [x0, y0, z0], [x1, y1, z1]) {
  const [west, south, east, north] = [x0 - 0.3, y0 - 0.3, x1 + 0.3, y1 + 0.3];
  return {
    south: block(building, 'wall', 'south', [west, south, z0], [east, y0, z1]),
    north: block(building, 'wall', 'north', [west, y1, z0], [east, north, z1]),
    west: block(building, 'wall', 'west', [west, y0, z0], [x0, y1, z1]),
    east: block(building, 'wall', 'east', [x1, y0, z0], [east, y1, z1]),
    floor: block(building, 'slab', 'floor', [west, south, z0 - 0.2], [east, north, z0]),
    roof: block(building, 'slab', 'roof', [west, south, z1], [east, north, z1 + 0.2]),
  };
}

export function boundariesOf({ elements }, ground = new Ground(0, [])) {
  return [...computeBoundaries({ elements }, { tolerance: 0.01, ground }).boundaries.values()].flat();
}

/** By the names of the space and the element, and what lies behind. */
export function areasOf(boundaries) {
  const areas = new Map();
  for (const { space, element, behind, adjacent, polygon } of boundaries) {
    const key = `${space.name}/${element?.name ?? 'virtual'}/${adjacent?.name ?? behind}`;
    areas.set(key, (areas.get(key) ?? 0) + polygon.area);
  }
  return areas;
}
