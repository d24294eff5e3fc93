// Cuts the surfaces of the energy model into sheets that the engine takes.
import { gather, maxBy, remembered, sumBy } from '../../collections.js';
import type { Aperture, Condition, Surface, Zone, ZoneFace } from '../../energy/model.js';
import type { Frame } from '../../geometry/frame.js';
import { convexParts, signedAreaOf } from '../../geometry/polygons/convex-parts.js';
import { withoutHoles } from '../../geometry/polygons/flat-face.js';
import { degreesBetween, scale } from '../../geometry/vector.js';
import type { SimulationModel } from '../simulation-model.js';
import { outlineBetween, outlinesOf, regionOf } from './outlines.js';
import { castOn, type EngineAxes } from './planes.js';
import {
  cleaned,
  engineTypeOf,
  FLAT,
  pointOn,
  type Outline,
  type Pane,
  type Sheet,
  type Side,
} from './sheet.js';

/** In degrees. The engine warns of partners that are further from parallel than 1. */
const [PARALLEL, ACROSS] = [0.9, 80];
/** Of a zone's surface: so much may be adiabatic, to spare the user that warning. */
const SPARE_SHARE = 0.02;

const OPPOSITES = { wall: 'wall', floor: 'ceiling', ceiling: 'floor', roof: 'floor' } as const;

/** Why heat does not pass a surface, or a part of it, that has a zone behind it. */
export type Unpaired = 'no partner' | 'other outline' | 'not parallel';

export class SheetCutter {
  readonly sheets: Sheet[] = [];
  readonly unpaired: { surface: Surface; area: number; cause: Unpaired }[] = [];
  /** Partners that are linked, though the engine will warn of the angle between them. */
  readonly skewed: Surface[] = [];
  /** In square metres. */
  private readonly spare = new Map<Zone, number>();

  constructor(
    private readonly model: SimulationModel,
    private readonly axes: EngineAxes,
  ) {
    const setPoints = new Map(model.zones.map(({ zone, setPoints }) => [zone, JSON.stringify(setPoints)]));
    const done = new Set<ZoneFace>();
    for (const surface of gather(model.energy.zones, ({ surfaces }) => surfaces)) {
      if (done.has(surface)) continue;
      const partner = surface.partner as Surface | undefined;
      const isPair = partner?.partner === surface && 'apertures' in partner && partner.zone !== surface.zone;
      if (!isPair) {
        // Nothing passes between two faces of one zone.
        this.addAlone(surface, surface.adjacent === surface.zone ? undefined : 'no partner');
        continue;
      }
      done.add(partner);
      const angle = degreesBetween(surface.outward, scale(partner.outward, -1));
      const own = setPoints.get(surface.zone);
      // The azimuths of walls must agree too, and those of a leaning one differ by more than the angle.
      const isWall = engineTypeOf(surface.outward, 'zone', true) === 'wall';
      const upright = isWall ? Math.hypot(surface.outward[0], surface.outward[1]) : 1;
      if (angle < PARALLEL * upright) this.addPair(surface, partner);
      else if (
        angle > ACROSS ||
        (own !== undefined && own === setPoints.get(partner.zone)) ||
        this.canSpare(surface, partner)
      )
        for (const one of [surface, partner]) this.addAlone(one, 'not parallel');
      else {
        this.skewed.push(surface);
        this.addPair(surface, partner);
      }
    }
  }

  /** Whether the pair, with those that were spared before, is too small a part of its zones to matter. */
  private canSpare(surface: Surface, partner: Surface): boolean {
    const zone = maxBy([surface.zone, partner.zone], ({ volume = 0 }) => volume)!;
    const left = remembered(
      this.spare,
      zone,
      () => SPARE_SHARE * sumBy(zone.surfaces, ({ polygon }) => polygon.area),
    );
    if (surface.polygon.area > left) return false;
    this.spare.set(zone, left - surface.polygon.area);
    return true;
  }

  private sideOf(surface: Surface, isPaired = false): Side {
    return {
      surface,
      frame: this.axes.planeOf(surface.polygon, surface.outward),
      type: engineTypeOf(surface.outward, surface.behind, isPaired),
    };
  }

  private outlinesOf({ surface, frame }: Side): Outline[] {
    return withoutHoles(surface.polygon).map(({ outer }) => this.axes.outlineOf(outer, frame));
  }

  private panesOf({ surface, frame }: Side, keeps: (aperture: Aperture) => boolean = () => true): Pane[] {
    return surface.apertures
      .filter(keeps)
      .map((face) => ({ face, outline: this.axes.outlineOf(face.polygon.outer, frame) }));
  }

  private addAlone(surface: Surface, cause: Unpaired | undefined): void {
    const side = this.sideOf(surface);
    if (surface.behind === 'zone' || surface.behind === 'adiabatic') {
      if (surface.behind === 'zone' && cause)
        this.unpaired.push({ surface, area: surface.polygon.area, cause });
      this.add([side], 'adiabatic', this.outlinesOf(side), []);
    } else this.add([side], surface.behind, this.outlinesOf(side), this.panesOf(side));
  }

  /** Only what both have in common is a pair. */
  private addPair(surface: Surface, partner: Surface): void {
    const [first, alone] = [this.sideOf(surface, true), this.sideOf(partner)];
    const second = { surface: partner, frame: castOn(first.frame, alone.frame), type: OPPOSITES[first.type] };
    const [mine, theirs] = [this.outlinesOf(first), this.outlinesOf(second)];
    const panes = [
      ...this.panesOf(first),
      ...this.panesOf(second, (one) => !surface.apertures.includes(one.partner as Aperture)),
    ];
    const between = mine.length + theirs.length === 2 && outlineBetween(mine[0]!, theirs[0]!, first.frame);
    if (between) return this.add([first, second], 'zone', [between], panes);
    const common = regionOf(mine).intersect(regionOf(theirs));
    this.add([first, second], 'zone', outlinesOf(common), panes);
    for (const [side, own, outlines] of [
      [first, first, mine],
      [second, alone, theirs],
    ] as const) {
      const rest = outlinesOf(regionOf(outlines).minus(common).withoutSpurs(FLAT)).map((outline) =>
        this.recast(outline, side.frame, own.frame),
      );
      const area = sumBy(rest, signedAreaOf);
      if (area > 0) this.unpaired.push({ surface: side.surface, area, cause: 'other outline' });
      this.add([own], 'adiabatic', rest, []);
    }
  }

  private recast(outline: Outline, from: Frame, to: Frame): Outline {
    return this.axes.outlineOf(
      outline.map((point) => this.axes.toModel(pointOn(from, point))),
      to,
    );
  }

  private add(sides: Side[], behind: Condition, outlines: readonly Outline[], wanted: readonly Pane[]): void {
    const { surface, frame } = sides[0]!;
    const { kind } = this.model.constructions.get(surface)!;
    const hasPanes = kind !== 'air' && behind !== 'adiabatic';
    const isGlazed = kind === 'glazing' && behind !== 'ground' && hasPanes;
    const tidy = (outline: Outline): Outline[] => {
      const left = cleaned(outline, frame);
      return left ? [left] : [];
    };
    const whole = gather(outlines, tidy);
    // Only what the sun reaches must be convex.
    const spared = wanted.map(({ outline }) => outline);
    const parts =
      behind === 'outdoors'
        ? gather(
            gather(whole, (one) => convexParts(one, FLAT, spared)),
            tidy,
          )
        : whole;
    for (const outline of parts)
      this.sheets.push({ sides, behind, outline, wanted: hasPanes ? wanted : [], isGlazed });
  }
}
