// Says what in the model leaves an envelope open.
import type { Probe } from '../../boundaries/probe.js';
import { groupBy, maxBy, sumBy } from '../../collections.js';
import { isAperture, type ZoneFace } from '../../energy/model.js';
import { counted, rounded } from '../../findings/wording.js';
import { labelOf } from './labels.js';

/** Looks at the solids behind a face. gbXML has none. */
export type Prober = (face: ZoneFace) => Probe;

interface Reason {
  /** What is said of one space and of several. `{}` stands for the distance. */
  says: [string, string];
  /** In metres. */
  distance?: number;
}

export interface EnvelopeCause {
  text: string;
  area: number;
  faces: ZoneFace[];
}

const verb = (one: string, many: string, rest: string, distance?: number): Reason => ({
  says: [`${one} ${rest}`, `${many} ${rest}`],
  distance,
});
const has = (rest: string, distance?: number): Reason => verb('has', 'have', rest, distance);

function reasonFor(face: ZoneFace, probe: Probe | undefined): Reason {
  const way = face.outward[2] > 0.5 ? 0 : face.outward[2] < -0.5 ? 1 : 2;
  const part = ['roof', 'floor', 'wall'][way]!;
  if (isAperture(face)) return has('an opening to the outside with no door or window in it');
  if (probe?.piercedAt !== undefined)
    return verb('reaches', 'reach', `{} through the ${part}`, probe.piercedAt);
  if (probe?.gap !== undefined && (face.isVirtual || probe.behind !== 'void'))
    return verb(
      'ends',
      'end',
      ['{} below the slab or roof', '{} above the floor', '{} short of the wall'][way]!,
      probe.gap,
    );
  if (face.isVirtual)
    return probe?.behind === 'nothing'
      ? has(`no ${part}`)
      : has(`a virtual external boundary in place of a ${part}`);
  if (probe?.behind === 'void') {
    const place = ['above the ceiling', 'under the floor', 'behind a wall'][way]!;
    return has(`a void with no space ${probe.voidDepth ? 'for {} ' : ''}${place}`, probe.voidDepth);
  }
  return face.behind === 'adiabatic'
    ? has(`a ${part === 'roof' ? 'ceiling' : part} that passes no heat`)
    : has(`an internal ${part === 'roof' ? 'ceiling' : part} with no space behind it`);
}

/** The largest area first. */
export function envelopeCauses(faces: readonly ZoneFace[], prober?: Prober): EnvelopeCause[] {
  const reasons = faces.map((face) => ({ face, ...reasonFor(face, prober?.(face)) }));
  return [...groupBy(reasons, ({ says }) => says[0]).values()]
    .map((group) => {
      group.sort((a, b) => b.face.polygon.area - a.face.polygon.area);
      const { face, says, distance = 0 } = group[0]!;
      const spaces = new Set(group.map((one) => one.face.zone)).size;
      const furthest = maxBy(group, (one) => one.distance ?? 0)!.distance ?? 0;
      const isEven = group.every((one) => Math.abs((one.distance ?? 0) - distance) < 0.05);
      const length = isEven ? `${rounded(distance, 2)} m` : `up to ${rounded(furthest, 2)} m`;
      const label = labelOf(face.zone.space);
      const subject = spaces > 1 ? `${counted(spaces, 'space')}, such as ${label},` : label;
      return {
        text: `${subject} ${says[spaces > 1 ? 1 : 0].replace('{}', length)}`,
        area: sumBy(group, (one) => one.face.polygon.area),
        faces: group.map((one) => one.face),
      };
    })
    .sort((a, b) => b.area - a.area);
}
