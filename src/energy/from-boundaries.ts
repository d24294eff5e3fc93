// The energy model that a file's boundaries describe, right or wrong.
import type { BoundaryAnalysis } from '../boundaries/analyse.js';
import type { Bodies } from '../boundaries/bodies.js';
import {
  elementOf,
  isAir,
  isExternal,
  isOutdoors,
  isVirtual,
  type BoundaryFace,
  type BoundedSpace,
} from '../boundaries/bounded-space.js';
import { THICKEST } from '../boundaries/crossing.js';
import type { Ground } from '../boundaries/generation/ground.js';
import { RESTS_ON_GROUND } from '../boundaries/generation/look-behind.js';
import { enclosedVolume } from '../boundaries/shell.js';
import { gather, maxBy, sumBy } from '../collections.js';
import { widePartsOf } from '../geometry/polygons/flat-face.js';
import type { Region } from '../geometry/polygons/region.js';
import { statedType } from '../model/boundary-level.js';
import type { Boundary } from '../model/building.js';
import {
  addAperture,
  addSurface,
  type Condition,
  type EnergyModel,
  type Surface,
  type Zone,
  type ZoneFace,
} from './model.js';

/** In metres: a floor up to this far above the ground lies on it. */
const NEAR_GROUND = 0.5;

/** What a boundary says lies behind it. */
function statedCondition(boundary: Boundary): Condition {
  if (statedType(boundary) === '2b') return 'adiabatic';
  if (boundary.internalOrExternal === 'EXTERNAL_EARTH') return 'ground';
  return isExternal(boundary) ? 'outdoors' : 'zone';
}

function conditionOf({ boundary, otherSide }: BoundaryFace): Condition {
  const stated = statedCondition(boundary);
  if (stated !== 'zone' || !otherSide) return stated;
  const other = otherSide.corresponding?.face.boundedSpace;
  if (other) return isOutdoors(other) ? 'outdoors' : 'zone';
  // With no type to go by, an importer makes a surface adiabatic if it finds no space on the other side.
  return !statedType(boundary) && otherSide.adjacent.length === 0 ? 'adiabatic' : 'zone';
}

export function namesEarth(indoors: readonly BoundedSpace[]): boolean {
  return indoors.some(({ faces }) =>
    faces.some(({ boundary }) => boundary.internalOrExternal === 'EXTERNAL_EARTH'),
  );
}

class ZoneBuilder {
  readonly zones: Map<BoundedSpace, Zone>;
  private readonly made = new Map<BoundaryFace, ZoneFace>();
  /** Unset if the file says itself what lies against the ground. IFC2X3 cannot. */
  private readonly ground?: Ground;

  constructor(
    indoors: readonly BoundedSpace[],
    private readonly bodies: Bodies,
    ground: Ground,
    private readonly tolerance: number,
  ) {
    this.ground = namesEarth(indoors) ? undefined : ground;
    this.zones = new Map(indoors.map((one) => [one, this.emptyZone(one)]));
    for (const [boundedSpace, zone] of this.zones) this.fill(zone, boundedSpace);
    for (const [{ otherSide }, face] of this.made)
      if (face.behind === 'zone' && otherSide?.corresponding)
        face.partner = this.made.get(otherSide.corresponding.face);
  }

  private emptyZone(boundedSpace: BoundedSpace): Zone {
    const { space, gapArea } = boundedSpace;
    const solids = this.bodies.known(space);
    const volume =
      enclosedVolume(boundedSpace) ??
      (solids.length > 0 ? sumBy(solids, (solid) => solid.volume()) : undefined);
    return { space, surfaces: [], apertures: [], volume, gapArea };
  }

  private fill(zone: Zone, { faces, shell }: BoundedSpace): void {
    const split = new Map<BoundaryFace, Surface[]>();
    for (const face of faces) {
      if (face.isSubsurface) continue;
      const surfaces = this.surfacesOf(this.faceOf(zone, face));
      this.made.set(face, surfaces[0]!);
      if (surfaces.length > 1) split.set(face, surfaces);
    }
    for (const face of faces) {
      if (!face.isSubsurface) continue;
      const own = this.faceOf(zone, face);
      const parents = gather(
        face.parents,
        (parent) => split.get(parent) ?? [this.made.get(parent) as Surface],
      );
      const under = parents.find(({ polygon }) => polygon.covers(face.polygon.inner));
      if (this.ground && own.behind === 'outdoors' && under?.behind === 'ground') own.behind = 'ground';
      // A door or window adds to the shell only where its host is cut.
      const plugs = face.uncovered
        .filter((part) => shell?.some(({ polygon }) => polygon === part) ?? true)
        .map((polygon) => addSurface({ ...own, polygon }));
      this.made.set(face, addAperture(own, [...parents, ...plugs]));
      for (const plug of plugs) plug.netArea = 0;
    }
  }

  private faceOf(zone: Zone, face: BoundaryFace): ZoneFace {
    const { boundary, polygon, outward, otherSide } = face;
    const [element, behind] = [elementOf(face), conditionOf(face)];
    const next =
      otherSide?.corresponding?.face.boundedSpace ??
      maxBy(otherSide?.adjacent ?? [], ({ area }) => area)?.boundedSpace;
    return {
      zone,
      entity: boundary.entity,
      element,
      polygon,
      outward: outward ?? polygon.normal,
      isOriented: outward !== undefined,
      behind,
      isVirtual: isVirtual(boundary) || (element !== undefined && isAir(element)),
      adjacent: behind === 'zone' && next ? this.zones.get(next) : undefined,
    };
  }

  /** An external face counts as ground where the ground is behind it, and is split where the ground cuts it. */
  private surfacesOf(face: ZoneFace): Surface[] {
    const { polygon, behind } = face;
    const buried = this.ground && behind === 'outdoors' && this.buriedPart(face, this.ground);
    if (buried === true) face.behind = 'ground';
    if (typeof buried !== 'object') return [addSurface(face)];
    const whole = polygon.regionOf();
    const [below, above] = [whole.intersect(buried), whole.minus(buried)].map((part) =>
      widePartsOf(part, polygon.frame, this.tolerance / 2),
    );
    if (below!.length === 0) return [addSurface(face)];
    if (above!.length === 0) return [addSurface({ ...face, behind: 'ground' })];
    return [
      ...above!.map((part) => addSurface({ ...face, polygon: part })),
      ...below!.map((part) => addSurface({ ...face, polygon: part, behind: 'ground' })),
    ];
  }

  private buriedPart({ polygon, outward, element }: ZoneFace, ground: Ground): Region | boolean {
    const isHigh =
      !ground.hasTerrain && polygon.box.min[2] > ground.heightAt(polygon.inner) + THICKEST + NEAR_GROUND;
    if (isHigh) return outward[2] < 0 && element?.predefinedType === 'BASESLAB';
    const upright = ground.below(polygon, outward);
    if (upright) return upright;
    const spans = gather(this.bodies.known(element), (solid) => solid.spansAlong(polygon.inner, outward));
    const thickness = spans.find(([from, to]) => from < NEAR_GROUND && to > 0)?.[1] ?? 0;
    const height = polygon.inner[2] - ground.heightAt(polygon.inner);
    if (outward[2] > 0) return height + thickness < 0;
    return (
      element?.predefinedType === 'BASESLAB' || height <= NEAR_GROUND || height - thickness < RESTS_ON_GROUND
    );
  }
}

export function energyOfBoundaries(
  { boundedSpaces, bodies }: BoundaryAnalysis,
  ground: Ground,
  north: number,
  tolerance: number,
): EnergyModel {
  const indoors = boundedSpaces.filter((one) => !isOutdoors(one));
  return { zones: [...new ZoneBuilder(indoors, bodies, ground, tolerance).zones.values()], north };
}
