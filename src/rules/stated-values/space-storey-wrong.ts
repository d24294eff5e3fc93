import { groupBy, maxBy } from '../../collections.js';
import { located, quoted } from '../../findings/wording.js';
import { unionOf, type Box } from '../../geometry/search/box.js';
import type { Storey } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import type { StatedRule } from './stated-rule.js';

/** In metres. A split level or a raised floor is nearer than this to its storey. */
const FAR = 2;
/** In metres: a floor is so near to the storey that it stands on. */
const NEAR = 1;

type LevelOf = (storey: Storey) => number | undefined;

/** The other storey that the space stands on. A shaft that passes its own storey, or a plenum, has none. */
function storeyUnder(
  { min, max }: Box,
  own: Storey,
  storeys: readonly Storey[],
  levelOf: LevelOf,
): Storey | undefined {
  const level = levelOf(own);
  if (level === undefined || Math.abs(min[2] - level) < FAR || (min[2] < level && max[2] > level + NEAR))
    return undefined;
  const gapTo = (storey: Storey): number => Math.abs((levelOf(storey) ?? Infinity) - min[2]);
  const under = storeys.filter((storey) => gapTo(storey) <= NEAR && levelOf(storey)! < (min[2] + max[2]) / 2);
  return maxBy(under, (storey) => -gapTo(storey));
}

export const SPACE_STOREY_WRONG: StatedRule = {
  id: 'space-storey-wrong',
  title: 'A space belongs to the storey that it stands on',
  source: 'ISO 16739 (IFC), IfcBuildingStorey',
  severity: 'warn',
  why: 'Importers make zones and reports by storey, and some take the height of a space from its storey.',
  mend: 'Aggregate the space into the storey that it stands on, or correct its placement.',
  actor: 'author',
  check(context) {
    const { model, bodies, measures } = context;
    const ofBuilding = groupBy(model.storeys, ({ building }) => building?.id);
    const bases = new Map(
      model.buildings.map(({ entity, placement }) => [entity.id, valueOf(placement)?.origin[2]]),
    );
    const placed: LevelOf = ({ placement }) => valueOf(placement)?.origin[2];
    const stated: LevelOf = ({ elevation, building }) =>
      elevation === undefined ? undefined : elevation + ((building && bases.get(building.id)) ?? 0);
    const spaces = model.elements.filter(({ kind, storey }) => kind === 'space' && storey);
    context.onElements(this, spaces, (space) => {
      const [own, solids] = [space.storey!, bodies.known(space)];
      if (solids.length === 0) return undefined;
      const box = unionOf(solids.map((solid) => solid.box));
      const storeys = ofBuilding.get(own.building?.id) ?? [];
      // Some exporters place all storeys at zero, and give their heights in Elevation only.
      const levelOf = storeys.every((storey) => placed(storey) === placed(own)) ? stated : placed;
      const other = storeyUnder(box, own, storeys, levelOf);
      if (!other) return 'pass';
      const rise = box.min[2] - levelOf(own)!;
      return {
        message: `It belongs to the storey ${quoted(own.name)}, but stands ${measures.length(Math.abs(rise), 2)} ${rise > 0 ? 'higher' : 'lower'}, on the storey ${quoted(other.name)}, ${located(other.entity)}.`,
        deviation: Math.abs(rise),
        unit: 'm',
        related: [own.entity, other.entity],
      };
    });
  },
};
