import { gather } from '../../collections.js';
import type { Zone } from '../../energy/model.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import type { Shade, SimulationModel } from '../simulation-model.js';
import { closeZones } from './close-zones.js';
import type { Edge } from './open-edges.js';
import { panesOf } from './panes.js';
import { EngineAxes } from './planes.js';

import { cleaned, type Pane, type Sheet } from './sheet.js';
import { SheetCutter } from './sheets.js';
import { verticesOf } from './vertices.js';

/** The surfaces as the engine takes them, and what had to give way. */
export interface FittedGeometry extends Pick<SheetCutter, 'unpaired' | 'skewed'> {
  axes: EngineAxes;
  sheets: Sheet[];
  panes: ReadonlyMap<Sheet, readonly Pane[]>;
  /** Those that have a sheet. */
  zones: ReadonlySet<Zone>;
  /** For each zone that the engine will not call closed. */
  openEdges: ReadonlyMap<Zone, Edge[]>;
  shades: { shade: Shade; vertices: Ring }[];
}

function fitShade(shade: Shade, axes: EngineAxes): FittedGeometry['shades'] {
  const polygon = new FlatFace({ outer: shade.outline, holes: [] });
  if (!(polygon.area > 0)) return [];
  const frame = axes.planeOf(polygon, polygon.normal);
  const outline = cleaned(axes.outlineOf(shade.outline, frame), frame);
  return outline ? [{ shade, vertices: verticesOf(outline, frame) }] : [];
}

export function fitGeometry(model: SimulationModel): FittedGeometry {
  const axes = new EngineAxes(model);
  const { sheets: cut, unpaired, skewed } = new SheetCutter(model, axes);
  const { sheets, openEdges } = closeZones(cut);
  const panes = new Map(sheets.map((sheet) => [sheet, panesOf(sheet)]));
  const zones = new Set(gather(sheets, ({ sides }) => sides.map(({ surface }) => surface.zone)));
  const shades = gather(model.shades, (shade) => fitShade(shade, axes));
  return { axes, sheets, panes, zones, unpaired, skewed, openEdges, shades };
}
