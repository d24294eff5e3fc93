import { sumBy } from '../../collections.js';
import type { Zone } from '../../energy/model.js';
import { signedAreaOf } from '../../geometry/polygons/convex-parts.js';
import type { SimulationModel } from '../simulation-model.js';
import { closeZones } from './close-zones.js';
import { fitShades, type FittedShade } from './fit-shades.js';
import type { Edge } from './open-edges.js';
import { panesOf } from './panes.js';
import { EngineAxes } from './planes.js';

import type { Pane, Sheet } from './sheet.js';
import { SheetCutter } from './sheets.js';

/** The surfaces as the engine takes them, and what had to give way. */
export interface FittedGeometry extends Pick<SheetCutter, 'unpaired' | 'skewed'> {
  axes: EngineAxes;
  sheets: Sheet[];
  panes: ReadonlyMap<Sheet, readonly Pane[]>;
  /** Those that have a sheet, each with the floor area that the engine finds. */
  zones: ReadonlyMap<Zone, number>;
  /** For each zone that the engine will not call closed. */
  openEdges: ReadonlyMap<Zone, Edge[]>;
  shades: FittedShade[];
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
  const shades = fitShades(model, axes);
  return { axes, sheets, panes, zones, unpaired, skewed, openEdges, shades };
}
