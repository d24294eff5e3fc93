// Applies `envelope-not-closed` to the boundaries that a file has.
import { statedExternal } from '../../boundaries/bounded-space.js';
import { gather, groupBy, once } from '../../collections.js';
import type { EnergyModel, ZoneFace } from '../../energy/model.js';
import type { BoundaryContext } from './boundary-rule.js';
import { checkEnvelope } from './envelope-not-closed.js';

const ON_BOUNDARY = [
  'boundary-side-wrong',
  'boundary-type-wrong',
  'boundary-not-split',
  'boundary-off-space',
  'boundary-element-wrong',
  'boundaries-overlap',
  'boundary-malformed',
];
const ON_SPACE = ['boundaries-missing', 'space-not-closed', 'space-not-evaluated'];

export function checkExportedEnvelope(energy: EnergyModel, context: BoundaryContext): void {
  const { conditions, indoors, collector } = context;
  const prober = ({ zone, polygon, outward }: ZoneFace): ReturnType<typeof conditions.probe> =>
    conditions.probe(zone.space, polygon, outward);
  const failures = once(
    () => new Set(collector.findings.flatMap(({ id, status }) => (status === 'fail' ? id : []))),
  );
  const failure = (ids: readonly (string | undefined)[]): string | undefined =>
    ids.find((id) => id && failures().has(id));
  const boundaries = once(() =>
    groupBy(
      gather(indoors, (one) => one.boundaries),
      ({ entity }) => entity.id,
    ),
  );
  const onSpaces = once(() => [
    failure([
      context.findingOn('boundary-side-wrong', undefined),
      ...gather(indoors, ({ space }) => ON_SPACE.map((rule) => context.findingOn(rule, space))),
      ...gather(indoors, (one) =>
        gather(one.boundaries, (boundary) => ON_BOUNDARY.map((rule) => context.findingOn(rule, boundary))),
      ),
      context.overlaps[0]?.id,
    ]),
  ]);
  checkEnvelope(energy, context, {
    prober,
    isPartyWall: (face) =>
      face.behind === 'zone' || face.polygon.sizeAlong(1) > 1
        ? face.element !== undefined &&
          statedExternal(face.element) === false &&
          /outside|ground/.test(prober(face).behind)
        : false,
    explainedBy(face) {
      if (!face) return onSpaces()[0];
      const [boundary] = boundaries().get(face.entity.id) ?? [];
      return failure([
        context.findingOn('boundary-side-wrong', undefined),
        ...ON_BOUNDARY.map((rule) => context.findingOn(rule, boundary)),
      ]);
    },
  });
}
