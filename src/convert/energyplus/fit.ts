import { gather, sumBy } from '../../collections.js';
import type { Zone } from '../../energy/model.js';
import { FlatFace } from '../../geometry/polygons/flat-face.js';
import { splitConvex, type Ring } from '../../geometry/polygons/polygon.js';
import { ORIGIN, Z_AXIS } from '../../geometry/vector.js';
import { signedAreaOf } from '../../geometry/polygons/convex-parts.js';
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
  /** Those that have a sheet, each with the floor area that the engine finds. */
  zones: ReadonlyMap<Zone, number>;
  /** For each zone that the engine will not call closed. */
  openEdges: ReadonlyMap<Zone, Edge[]>;
  shades: { shade: Shade; vertices: Ring }[];
}

function fitShade(shade: Shade, axes: EngineAxes): FittedGeometry['shades'] {
  const polygon = new FlatFace({ outer: shade.outline, holes: [] });
  if (!(polygon.area > 0)) return [];
  const frame = axes.planeOf(polygon, polygon.normal);
  // What is under the lowest outdoor surface casts no shadow on any, and the engine warns of it.
  const { above } = splitConvex(shade.outline, { normal: Z_AXIS, offset: axes.toModel(ORIGIN)[2] });
  const outline = cleaned(axes.outlineOf(above, frame), frame);
  return outline ? [{ shade, vertices: verticesOf(outline, frame) }] : [];
}

export function fitGeometry(model: SimulationModel): FittedGeometry {
  const axes = new EngineAxes(model);
  const { sheets: cut, unpaired, skewed } = new SheetCutter(model, axes);
  const { sheets, openEdges } = closeZones(cut);
  const panes = new Map(sheets.map((sheet) => [sheet, panesOf(sheet)]));
  const zones = new Map<Zone, number>();
  for (const [{ sides, outline }, own] of panes)
    for (const { surface, type } of sides) {
      const area =
        type === 'floor' ? signedAreaOf(outline) - sumBy(own, (pane) => signedAreaOf(pane.outline)) : 0;
      zones.set(surface.zone, (zones.get(surface.zone) ?? 0) + area);
    }
  const shades = gather(model.shades, (shade) => fitShade(shade, axes));
  return { axes, sheets, panes, zones, unpaired, skewed, openEdges, shades };
}
