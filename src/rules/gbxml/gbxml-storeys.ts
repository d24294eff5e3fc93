import type { Rule } from '../../findings/rule.js';
import { unionOf } from '../../geometry/search/box.js';
import type { GbxmlModel } from '../../model/gbxml.js';
import type { Enclosure } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';
import { schema } from './sources.js';

export const GBXML_STOREYS: Rule = {
  id: 'gbxml-storeys',
  title: 'There are storeys, each with a level, and each space names the one that it stands on',
  source: schema('BuildingStorey'),
  severity: 'warn',
  why: 'Tools group zones and air systems by storey.',
  mend: 'Write a BuildingStorey with a Level for each storey, and a buildingStoreyIdRef on each Space.',
};

export function checkStoreys({ root, storeys, spaces }: GbxmlModel, context: GbxmlContext): void {
  if (storeys.length === 0)
    context.on(GBXML_STOREYS, root, { cause: 'missing', message: 'There is no BuildingStorey.' });
  else
    context.onAll(
      GBXML_STOREYS,
      'spaces',
      spaces,
      ({ namesStorey }) => !namesStorey,
      'spaces have no buildingStoreyIdRef',
    );
  context.onAll(
    GBXML_STOREYS,
    'level',
    storeys,
    ({ elevation }) => elevation === undefined,
    'storeys have no Level',
  );
}

/** A floor may be this far from the level of its storey, in metres. */
const LEVEL_MARGIN = 0.5;
/** A plenum or a split level is less than this from its storey, in metres. */
const LEAST_STOREY = 2;

/** Levels may count from another datum than the coordinates, so a space is only doubted if another storey fits it. */
export function checkStoreyOf(
  { space, boundedSpace }: Enclosure,
  { storeys }: GbxmlModel,
  context: GbxmlContext,
): void {
  const { storey } = space;
  if (storey?.elevation === undefined || boundedSpace.faces.length === 0) return;
  const { min, max } = unionOf(boundedSpace.faces.map(({ polygon }) => polygon.box));
  const isAway =
    storey.elevation <= min[2] - LEAST_STOREY ||
    storey.elevation >= Math.max(max[2] - LEVEL_MARGIN, min[2] + LEAST_STOREY);
  const fitting = storeys.find(
    ({ elevation = NaN }) =>
      Math.abs(elevation - min[2]) <= LEVEL_MARGIN && max[2] >= elevation + LEAST_STOREY,
  );
  if (!isAway || !fitting) return context.countPasses(GBXML_STOREYS);
  const { measures } = context;
  context.onElement(GBXML_STOREYS, space, {
    cause: 'other',
    message: `It names ${context.label(storey.entity)} at ${measures.length(storey.elevation)}, but its floor is at ${measures.length(min[2])}, on ${context.label(fitting.entity)}.`,
    related: [storey.entity, fitting.entity],
  });
}
