import type { Rule } from '../../findings/rule.js';
import { ENERGY_BUILDING } from './energy-building.js';
import { ENERGY_CONSTRUCTION } from './energy-construction.js';
import { ENERGY_LOCATION } from './energy-location.js';
import { ENERGY_MIRRORED } from './energy-mirrored.js';
import { ENERGY_NORTH } from './energy-north.js';
import { ENERGY_OPENING } from './energy-opening.js';
import { ENERGY_OPENING_PLACE } from './energy-opening-place.js';
import { ENERGY_OPENING_SIZE } from './energy-opening-size.js';
import { ENERGY_SHADE } from './energy-shade.js';
import { ENERGY_SPACE } from './energy-space.js';
import { ENERGY_STOREYS } from './energy-storeys.js';
import { ENERGY_SURFACE_AREA } from './energy-surface-area.js';
import { ENERGY_SURFACE_NEIGHBOUR } from './energy-surface-neighbour.js';
import { ENERGY_SURFACE_PLACE } from './energy-surface-place.js';
import { ENERGY_SURFACE_SIDE } from './energy-surface-side.js';

export const ENERGY_MODEL_RULES: readonly Rule[] = [
  ENERGY_BUILDING,
  ENERGY_MIRRORED,
  ENERGY_NORTH,
  ENERGY_LOCATION,
  ENERGY_STOREYS,
  ENERGY_SPACE,
  ENERGY_SURFACE_PLACE,
  ENERGY_SURFACE_SIDE,
  ENERGY_SURFACE_NEIGHBOUR,
  ENERGY_SURFACE_AREA,
  ENERGY_OPENING,
  ENERGY_OPENING_SIZE,
  ENERGY_OPENING_PLACE,
  ENERGY_CONSTRUCTION,
  ENERGY_SHADE,
];
