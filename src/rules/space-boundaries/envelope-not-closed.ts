import { gather, sumBy } from '../../collections.js';
import { envelopesOf, type Envelope } from '../../energy/envelope.js';
import type { EnergyModel, ZoneFace } from '../../energy/model.js';
import { squareMetres } from '../../findings/areas.js';
import type { Violation } from '../../findings/rule-result.js';
import type { Rule } from '../../findings/rule.js';
import { rounded } from '../../findings/wording.js';
import { length } from '../../geometry/vector.js';
import { envelopeCauses, type Prober } from './envelope-causes.js';
import type { RuleContext } from './rule-context.js';
import { IDM } from './sources.js';

export const ENVELOPE_NOT_CLOSED: Rule = {
  id: 'envelope-not-closed',
  title: "A building's external boundaries enclose it",
  source: IDM,
  severity: 'fail',
  defect: 'The envelope is open',
  actor: 'author',
  why: 'Where a roof, floor or wall is missing from the envelope, the simulation lets no heat through it, or opens the room to the weather.',
  mend: 'Extend the spaces to their slabs, roofs and walls, and give each attic, plenum and shaft a space. The repair of `generate` does both. Model any roof, floor or wall that is missing.',
};

/** The shares of the envelope, and for the last of the plan, that make a warning a failure. */
const [MOST_OPEN, MOST_MISSING, MOST_UNCOVERED] = [0.02, 0.05, 0.1];
/** In square metres: less is not worth a warning. */
const [LEAST_OPEN, LEAST_UNCOVERED] = [0.05, 1];
const [MAX_CAUSES, MAX_DRAWN] = [3, 200];

interface EnvelopeOptions {
  /** Whether another building lies behind a surface that is not external, and has no zone behind it. */
  isPartyWall?: (face: ZoneFace) => boolean;
  prober?: Prober;
  /** The id of a failure that explains why a face is open or hidden. With no face: why surfaces are missing altogether. */
  explainedBy?: (face?: ZoneFace) => string | undefined;
  /** What else may be the cause, as a sentence. */
  remark?: string;
  area?: (squareMetres: number) => string;
}

const percent = (share: number): string => `${rounded(100 * share, share < 0.1 ? 1 : 0)} %`;

function judge(envelope: Envelope, options: EnvelopeOptions): Violation | 'pass' {
  const { prober, explainedBy, remark, area: say = squareMetres } = options;
  const { area, open, missing, hidden, fromAbove, fromBelow } = envelope;
  const openArea = sumBy(open, ({ polygon }) => polygon.area);
  const lacking = length(missing);
  const isOpen = openArea > MOST_OPEN * area;
  const isUncovered = Math.max(fromAbove.share, fromBelow.share) > MOST_UNCOVERED;
  const isLopsided = lacking > MOST_MISSING * area;
  const side = missing[2] > lacking / 2 ? 'roof' : missing[2] < -lacking / 2 ? 'floor' : 'wall';
  const effects = [
    openArea > LEAST_OPEN &&
      `${say(openArea)} of the envelope (${percent(openArea / area)}) is open to the outside.`,
    fromAbove.area > LEAST_UNCOVERED &&
      `${say(fromAbove.area)} of the plan (${percent(fromAbove.share)}) has no external surface above it.`,
    fromBelow.area > LEAST_UNCOVERED &&
      `${say(fromBelow.area)} of the plan (${percent(fromBelow.share)}) has no external surface below it.`,
    isLopsided &&
      !isUncovered &&
      `The envelope lacks at least ${say(lacking)} of ${side}, which is ${percent(lacking / area)} of its area.`,
  ].filter(Boolean);
  const fails = isOpen || isUncovered || isLopsided;
  if (!fails && effects.length === 0) return 'pass';

  const isHidden = isLopsided || isUncovered || Math.max(fromAbove.area, fromBelow.area) > LEAST_UNCOVERED;
  const culprits = [...open, ...(isHidden ? hidden : [])];
  const causes = envelopeCauses(culprits, prober);
  const faces = gather(causes, (cause) => cause.faces);
  const wrong = openArea + Math.max(isLopsided ? lacking : 0, fromAbove.area + fromBelow.area);
  const unexplained = sumBy(faces, (face) => (explainedBy?.(face) ? 0 : face.polygon.area));
  const spaces = [...new Set(faces.map(({ zone }) => zone.space.entity))];
  return {
    status: fails ? 'fail' : 'warn',
    message: [
      ...effects,
      ...causes.slice(0, MAX_CAUSES).map((cause) => `${cause.text} (${say(cause.area)}).`),
      ...(remark ? [remark] : []),
    ].join(' '),
    area: wrong,
    related: spaces,
    outlines: { actual: faces.slice(0, MAX_DRAWN).map(({ polygon }) => polygon.outer) },
    effectOf:
      unexplained < wrong / 2
        ? (faces.map((face) => explainedBy?.(face)).find(Boolean) ?? explainedBy?.())
        : undefined,
  };
}

/** A result for each building, with its zones. */
export function judgeEnvelopes(
  energy: EnergyModel,
  options: EnvelopeOptions = {},
): { envelope: Envelope; result: Violation | 'pass' }[] {
  return envelopesOf(energy, options.isPartyWall ?? (() => false)).map((envelope) => ({
    envelope,
    result: judge(envelope, options),
  }));
}

/** For IFC. */
export function checkEnvelope(energy: EnergyModel, context: RuleContext, options: EnvelopeOptions): void {
  for (const { envelope, result } of judgeEnvelopes(energy, options)) {
    const building = envelope.zones[0]!.space.storey?.building;
    if (result === 'pass') context.countPasses(ENVELOPE_NOT_CLOSED);
    else
      context.collector.report(
        ENVELOPE_NOT_CLOSED,
        {
          id: `${ENVELOPE_NOT_CLOSED.id}/${building?.globalId ?? 'file'}`,
          label: 'The building',
          entity: building,
        },
        result,
      );
  }
}
