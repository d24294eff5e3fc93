import { gather } from '../../collections.js';
import { toLocal } from '../../geometry/frame.js';
import type { Ring } from '../../geometry/polygons/polygon.js';
import { mean } from '../../geometry/vector.js';
import type { Whereabouts } from '../../report/drawing/whereabouts.js';
import type { PageFinding } from '../../report/html/page-data.js';
import { nameOf, storeyAt, type Building, type ModelObject } from '../building.js';

export type Outlines = Record<'expected' | 'actual', Ring[]>;

/** A finding, and where in the building it is. */
export class Entry {
  /** What it is about. */
  readonly objects: ModelObject[];
  /** What else it names, such as the space behind a boundary. */
  readonly mentions: ModelObject[];
  readonly storeys: number[];
  private searched?: string;

  constructor(
    readonly data: PageFinding,
    private readonly building: Building,
    whereabouts: Whereabouts<ModelObject>,
  ) {
    this.objects = whereabouts.objectsOf(data.finding);
    this.mentions = whereabouts.mentionedIn(data.finding);
    this.storeys = [...new Set(this.objects.map(({ storey }) => storey))];
    if (this.storeys.length > 0) return;
    // What is missing from the file has only the place where it was expected.
    const [ring] = Object.values(this.outlines).flat();
    const storey = ring && storeyAt(mean(ring)[2], building.storeys);
    if (storey) this.storeys.push(storey.index);
  }

  get outlines(): Outlines {
    const { expected = [], actual = [] } = this.data.finding.outlines ?? {};
    const moved = (rings: readonly Ring[]): Ring[] =>
      rings
        .filter((ring) => ring.length > 0)
        .map((ring) => ring.map((point) => toLocal(this.building.frame, point)));
    return { expected: moved(expected), actual: moved(actual) };
  }

  /** What a search looks in. A boundary stands for its space and its element too. */
  get text(): string {
    if (this.searched !== undefined) return this.searched;
    const { id, rule, subject, message, entity, related = [] } = this.data.finding;
    const bounded = new Set(
      gather(this.objects, (one) => (one.role === 'boundary' ? [one.space, one.element] : [one])),
    );
    const names = [
      ...[entity, ...related].map((one) => one && `#${one.id} ${one.globalId ?? ''}`),
      ...[...bounded].map((one) => one && searchTextOf(one)),
    ];
    return (this.searched = [id, rule, subject, message, entity?.type, ...names].join(' '));
  }
}

export function searchTextOf(object: ModelObject): string {
  return `${nameOf(object)} #${object.entity.id} ${object.entity.globalId ?? ''}`;
}
