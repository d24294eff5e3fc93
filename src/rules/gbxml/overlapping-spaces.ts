import { findSharedVolumes } from '../../boundaries/space-overlaps.js';
import { remembered } from '../../collections.js';
import type { Violation } from '../../findings/rule-result.js';
import { gapBetween, unionOf } from '../../geometry/search/box.js';
import type { Solid } from '../../geometry/solids/solid.js';
import type { Vec3 } from '../../geometry/vector.js';
import type { Space } from '../../model/gbxml.js';
import { BOUNDARIES_OVERLAP } from '../space-boundaries/boundaries-overlap.js';
import { describeOverlap, SPACES_OVERLAP } from '../space-boundaries/spaces-overlap.js';
import type { CheckedSurface } from './checked-surface.js';
import type { Enclosures } from './enclosure.js';
import type { GbxmlContext } from './gbxml-context.js';

type Spaces = readonly (Space | undefined)[];

/** Reports each pair of spaces that share volume once, and knows the finding afterwards. */
export class OverlappingSpaces {
  private readonly partners = new Map<Space | undefined, Map<Space | undefined, string>>();

  constructor(private readonly context: GbxmlContext) {}

  /** Spaces often share a name, so the id is given too. */
  label({ entity, name }: Space): string {
    const label = this.context.label(entity);
    return entity.globalId === undefined || entity.globalId === name
      ? label
      : `${label} (${entity.globalId})`;
  }

  /** The id of the finding that one of `these` overlaps one of `those`. */
  between(these: Spaces, those: Spaces): string | undefined {
    return these.flatMap((one) => those.flatMap((other) => this.partners.get(one)?.get(other) ?? []))[0];
  }

  report(space: Space, other: Space, violation: Violation): string {
    const { context } = this;
    const id = context.onElement(SPACES_OVERLAP, space, {
      ...violation,
      cause: context.keyOf(other.entity),
    })!;
    remembered(this.partners, space, () => new Map<Space | undefined, string>()).set(other, id);
    remembered(this.partners, other, () => new Map<Space | undefined, string>()).set(space, id);
    return id;
  }

  check(solids: ReadonlyMap<Space, Solid>): void {
    const { context } = this;
    const bodies = new Map([...solids].map(([space, solid]) => [space, [solid]]));
    for (const shared of findSharedVolumes(bodies, context.tolerance)) {
      const [space, violation] = describeOverlap(shared, (one) => solids.get(one)!.volume(), {
        label: (one) => this.label(one),
        volume: (volume) => context.amount(volume, 3),
        point: (point) => context.measures.point(point),
      });
      this.report(
        space,
        shared.owners.find((one) => one !== space)!,
        violation,
      );
    }
    context.countPasses(SPACES_OVERLAP, solids.size - this.partners.size);
  }

  /** An overlap also doubles the walls of the neighbours, and leaves loose edges where one space stands in another. */
  claimEffects(enclosures: Enclosures, checked: readonly CheckedSurface[]): void {
    const { context } = this;
    if (this.partners.size === 0) return;
    for (const { surface, adjacency, facing } of checked)
      for (const id of [adjacency, facing.reversed])
        context.follows(id, this.between(surface.adjacent, surface.adjacent));
    const spacesOf = new Map(checked.map(({ surface }) => [surface.boundary, surface.adjacent]));
    for (const { space, faces, boundedSpace, obstacle } of enclosures.values()) {
      for (const [{ entity, adjacent }, { overlap }] of faces) {
        const cause = overlap && this.between(adjacent, spacesOf.get(overlap.other.boundary) ?? []);
        context.follows(context.findingOn(BOUNDARIES_OVERLAP, entity), cause);
      }
      if (!boundedSpace.leak || boundedSpace.shell) continue;
      const partners = [...(this.partners.get(space) ?? [])];
      const boxes = partners.map(([other]) =>
        unionOf([...enclosures.get(other)!.faces.values()].map(({ polygon }) => polygon.box)),
      );
      const isAtPartner = (point: Vec3): boolean =>
        boxes.some((box) => gapBetween(box, { min: point, max: point }) <= context.tolerance);
      if (boundedSpace.leak.open.flat().every(isAtPartner)) context.follows(obstacle, partners[0]?.[1]);
    }
  }
}
