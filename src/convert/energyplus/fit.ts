import { gather } from '../../collections.js';
import type { Zone } from '../../energy/model.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import type { Shade, SimulationModel } from '../simulation-model.js';
import { EngineAxes } from './planes.js';
import { closeSeams, facesByZone, type Edge, type ZoneSide } from './seams.js';
import { cleaned, type Sheet } from './sheet.js';
import { SheetCutter } from './sheets.js';
import { verticesOf } from './vertices.js';

/** The surfaces as the engine takes them, and what had to give way. */
export interface FittedGeometry extends Pick<SheetCutter, 'unpaired' | 'skewed'> {
  axes: EngineAxes;
  sheets: Sheet[];
  zones: ReadonlyMap<Zone, ZoneSide[]>;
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
  const { sheets, unpaired, skewed } = new SheetCutter(model, axes);
  const zones = facesByZone(sheets);
  const shades = gather(model.shades, (shade) => fitShade(shade, axes));
  return { axes, sheets, zones, unpaired, skewed, openEdges: closeSeams(zones), shades };
}
