// Finds all that heat passes at a surface: the parts of its element, further elements that touch it, and cavities.
import { canSeparateSpaces, type Bodies } from '../boundaries/bodies.js';
import { byGlobalId, isAir } from '../boundaries/bounded-space.js';
import { CAVITY, runsAlong, THICKEST } from '../boundaries/crossing.js';
import { DEEPEST_OVERLAP } from '../boundaries/generation/sight-line.js';
import { gather, maxBy, remembered } from '../collections.js';
import { toLocal, transformVector } from '../geometry/frame.js';
import { edgesOf } from '../geometry/polygons/polygon.js';
import { BoxTree } from '../geometry/search/box-tree.js';
import { boxAround } from '../geometry/search/box.js';
import type { Solid } from '../geometry/solids/solid.js';
import {
  advanced,
  cross,
  distanceToSegment,
  dot,
  dropZ,
  lift,
  normalise,
  scale,
  subtract,
  Z_AXIS,
  type Vec3,
} from '../geometry/vector.js';
import { isDoorOrWindow, type Element } from '../model/building.js';
import type { Surface as GbxmlSurface } from '../model/gbxml.js';
import type { Construction, ThermalData, ThermalLayer } from '../model/thermal.js';
import { valueOf } from '../model/unreadable.js';
import { rounded } from '../rounding.js';
import { isAperture, isExposed, type ZoneFace } from './model.js';
import { hasAllData, isPositive, realLayers, resistanceWithin } from './u-value.js';

/** One element on the way, or a cavity between two. */
export interface Component {
  /** Nothing for a cavity. */
  construction?: Construction;
  /** In metres, along the way. Nothing if the element has no body there. */
  thickness?: number;
  /** Whether its last layer faces outward. */
  isReversed: boolean;
}

/** The construction of a surface. Its layers run from the far side to the zone. */
export interface Assembly extends Construction {
  components: Component[];
}

export interface Solids {
  elements: readonly Element[];
  bodies: Bodies;
}

interface Passage {
  element: Element;
  from: number;
  to: number;
}

/** In metres: a thinner gap between two elements is a joint. */
const JOINT = 0.005;
/** In metres: how deep a daily change of temperature reaches into masonry. */
const STORING_DEPTH = 0.1;

/** The way in which an element's layers follow each other, in world coordinates. */
function layerDirection(element: Element, at: Vec3): Vec3 | undefined {
  const [usage, placement] = [valueOf(element.material)?.usage, valueOf(element.placement)];
  if (!usage || !placement) return undefined;
  const line = usage.axis === 'y' ? usage.referenceLine() : undefined;
  if (!line || line.length < 3) return scale(placement[usage.axis], usage.sense);
  const point = lift(dropZ(toLocal(placement, at)));
  const [from, to] = maxBy(
    edgesOf(line.map((one) => lift(one))).slice(0, -1),
    (edge) => -distanceToSegment(point, ...edge),
  )!;
  return scale(transformVector(placement, cross(Z_AXIS, subtract(to, from))), usage.sense);
}

/** Without a usage, the first layer is outside, or on top. Between two rooms, both sides must at least agree. */
function isReversed(element: Element, face: ZoneFace): boolean {
  const direction = layerDirection(element, face.polygon.inner);
  const along = direction ? dot(normalise(direction), face.outward) : 0;
  if (Math.abs(along) > 0.3) return along > 0;
  if (element.entity.xpath)
    return (
      (element as GbxmlSurface).adjacent?.length === 2 &&
      (element as GbxmlSurface).adjacent[0] !== face.zone.space
    );
  if (Math.abs(face.outward[2]) > 0.5) return face.outward[2] < 0;
  return !isExposed(face) && dot(face.outward, [0.8, 0.6, 0]) < 0;
}

export class Assemblies {
  private readonly constructions = new Map<Element, Construction>();
  private readonly numbers = new Map<Construction | undefined, number>();
  private readonly assemblies = new Map<string, Assembly>();
  private readonly ofFaces = new Map<ZoneFace, Assembly>();
  private tree?: BoxTree<{ element: Element; solid: Solid }>;

  /** gbXML has no bodies. */
  constructor(
    private readonly data: ThermalData,
    private readonly solids?: Solids,
  ) {}

  /** For a face that has an element. The two sides of one have the same components, in reverse. */
  of(face: ZoneFace): Assembly {
    return remembered(this.ofFaces, face, () => {
      const other = face.partner && this.ofFaces.get(face.partner);
      const mirrored = other?.components.map((one) => ({ ...one, isReversed: !one.isReversed })).reverse();
      return this.assemblyOf(mirrored ?? this.componentsAt(face));
    });
  }

  /** Only the face's own element. It is enough where no heat passes, and the layers only store it. */
  ofElementAt(face: ZoneFace): Assembly {
    const element = face.element!;
    return this.assemblyOf([
      {
        construction: this.constructionOf(element),
        thickness: STORING_DEPTH,
        isReversed: isReversed(element, face),
      },
    ]);
  }

  private constructionOf(element: Element): Construction {
    return remembered(this.constructions, element, () => this.data.constructionOf(element));
  }

  /** The outermost comes first. */
  private componentsAt(face: ZoneFace): Component[] {
    const element = face.element!;
    const componentOf = (one: Element, thickness?: number): Component => ({
      construction: this.constructionOf(one),
      thickness,
      isReversed: isReversed(one, face),
    });
    const isWhole = isAperture(face) || isDoorOrWindow(element) || this.constructionOf(element).isGlazing;
    const passages = isWhole ? [] : this.passagesAt(face);
    const components: Component[] = [];
    for (const [i, { element: one, from, to }] of passages.entries()) {
      const gap = i > 0 ? from - passages[i - 1]!.to : 0;
      if (gap > JOINT) components.push({ thickness: rounded(gap, 3), isReversed: false });
      components.push(componentOf(one, rounded(to - from, 3)));
    }
    return components.length > 0 ? components.reverse() : [componentOf(element)];
  }

  /** From the zone outward. Empty unless the first is the face's own element. */
  private passagesAt({ polygon, outward, element, partner, depth }: ZoneFace): Passage[] {
    if (!this.solids) return [];
    const known = partner ? Math.abs(polygon.heightOf(partner.polygon.inner)) : depth;
    const reach = known ?? THICKEST;
    const { inner } = polygon;
    const isOwn = (one: Element): boolean =>
      one === element || one.whole === element || one === element!.whole;
    const hits = gather(
      this.fabric.near(boxAround([inner, advanced(inner, outward, reach)]), DEEPEST_OVERLAP / 10),
      ({ element: one, solid }) =>
        solid
          .spansAlong(inner, outward, ([from, to]) => to > JOINT && from < reach - JOINT)
          .filter(
            ([from, to]) =>
              isOwn(one) ||
              !runsAlong(
                solid,
                advanced(inner, outward, (Math.max(0, from) + Math.min(reach, to)) / 2),
                outward,
                to - from,
              ),
          )
          .map(([from, to]) => ({ element: one, from, to })),
    ).sort((a, b) => a.from - b.from || b.to - a.to || byGlobalId(a.element, b.element));
    const first = hits.find((hit) => isOwn(hit.element));
    const passages = first ? [first] : [];
    for (const hit of first ? hits : []) {
      const last = passages.at(-1)!;
      if (known === undefined && hit.from > last.to + CAVITY) break;
      // The items of one body are one element. What lies mostly within another adds nothing.
      if (hit.element === last.element && hit.from <= last.to + CAVITY) last.to = Math.max(last.to, hit.to);
      else if (hit.to - last.to > (hit.to - hit.from) / 2 && !this.constructionOf(hit.element).isGlazing)
        passages.push(hit);
    }
    return passages;
  }

  /** A whole that has layers or a U-value of its own stands for its parts. */
  private get fabric(): BoxTree<{ element: Element; solid: Solid }> {
    const { elements, bodies } = this.solids!;
    const standsForParts = (whole: Element): boolean => {
      const { layers, uValue } = this.constructionOf(whole);
      return (
        valueOf(whole.material)?.layers !== undefined ||
        !whole.parts!.some(({ body }) => body) ||
        (uValue !== undefined &&
          !hasAllData(layers) &&
          !whole.parts!.every((part) => hasAllData(this.constructionOf(part).layers)))
      );
    };
    const counts = (one: Element): boolean =>
      (canSeparateSpaces(one) || one.isBounding === true) &&
      !isDoorOrWindow(one) &&
      !isAir(one) &&
      (!one.parts || standsForParts(one)) &&
      !(one.whole && canSeparateSpaces(one.whole) && standsForParts(one.whole));
    return (this.tree ??= new BoxTree(
      gather(elements.filter(counts), (element) =>
        bodies.known(element).map((solid) => ({ element, solid })),
      ),
      ({ solid }) => solid.box,
    ));
  }

  private assemblyOf(components: Component[]): Assembly {
    const keyOf = ({ construction, thickness, isReversed }: Component): string =>
      [
        remembered(this.numbers, construction, () => this.numbers.size),
        (!construction || construction.takesThickness) && thickness,
        isReversed && construction?.layers.length !== 1,
      ].join();
    return remembered(this.assemblies, components.map(keyOf).join(' '), () => {
      const own = components.flatMap(({ construction }) => construction ?? []);
      if (components.length === 1)
        return { ...own[0]!, layers: layersOfComponent(components[0]!, false), components };
      const name = own
        .map((one) => one.name)
        .sort()
        .join(' + ');
      return {
        entity: own.at(-1)!.entity,
        name,
        isGlazing: false,
        layers: gather(components, (one) => layersOfComponent(one, true)),
        solarAbsorptance: own[0]!.solarAbsorptance,
        components,
      };
    });
  }
}

/** Among others, one that has only a U-value is a layer with the resistance that this leaves. */
export function layersOfComponent(
  { construction, thickness, isReversed }: Component,
  isAmongOthers: boolean,
): ThermalLayer[] {
  if (!construction) return [{ thickness, isVentilated: false }];
  const { entity, name, uValue, takesThickness } = construction;
  const scaled = (layer: ThermalLayer): ThermalLayer => ({
    ...layer,
    thickness: thickness && rounded(thickness * (layer.thickness as number), 4),
  });
  const layers = takesThickness ? construction.layers.map(scaled) : realLayers(construction);
  if (!isAmongOthers || hasAllData(layers) || (layers.length > 0 && !isPositive(uValue)))
    return isReversed ? layers.toReversed() : layers;
  return [
    {
      thickness,
      material: {
        entity,
        name,
        resistance: isPositive(uValue) ? resistanceWithin(uValue, 'wall') : undefined,
      },
    },
  ];
}
