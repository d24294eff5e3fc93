import { groupBy, remembered } from '../../collections.js';
import { gapBetween, gapToPoint, type Box } from '../../geometry/search/box.js';
import { dropZ, mean, type Vec2 } from '../../geometry/vector.js';
import type { SceneLayer } from '../../model/evidence.js';
import { markup, type Content } from '../../report/safe-text.js';
import { isEmpty, lieOf, storeyAt, type Building, type ModelObject, type Storey } from '../building.js';
import { PLAIN } from '../colourings.js';
import { FABRIC, type Painting, type Selection } from '../painting.js';
import { covers, distanceToLine, figureOf, isCutAt, pathOf, type Figure } from './figures.js';

/** In metres above the floor: through the doors and most windows. */
const CUT_HEIGHT = 1.2;
/** In metres: a wall that is this near belongs in the plan, whichever storey the file puts it on. */
const REACH = 1;
/** In square metres. A slab is drawn below the spaces, and a desk above them. */
const LARGE = 12;

/** From the bottom of the drawing to its top. */
const TIERS = [
  'slab',
  'space',
  'floor',
  'plain-line',
  'wall',
  'filling',
  'item',
  'casing',
  'high-line',
  'line',
  'top-line',
] as const;

const CUT_TIERS: Partial<Record<SceneLayer, Stroke['tier']>> = { element: 'wall', filling: 'filling' };

interface Stroke {
  object: ModelObject;
  figure: Figure;
  tier: (typeof TIERS)[number];
  colour: string;
  isFaint: boolean;
}

function areaInPlan({ min, max }: Box): number {
  return (max[0] - min[0]) * (max[1] - min[1]);
}

/** The drawing of one storey, in the coordinates of the model. */
export class StoreyPlan {
  readonly spaces: ModelObject[];
  private readonly height: number;
  private readonly objects: ModelObject[];
  private readonly figures = new Map<ModelObject, Figure>();
  private strokes: Stroke[] = [];

  constructor(
    readonly storey: Storey,
    private readonly building: Building,
  ) {
    const { objects, box } = storey;
    this.spaces = objects.filter((one) => one.role === 'space' && !isEmpty(one.box));
    const standing = this.spaces.length > 0 ? this.spaces : objects.filter((one) => !isEmpty(one.box));
    const heights = standing.map(
      ({ box: { min, max } }) => min[2] + Math.min(CUT_HEIGHT, 0.6 * (max[2] - min[2])),
    );
    this.height = Float64Array.from(heights).sort()[heights.length >> 1] ?? 0;
    const isNearby = (one: ModelObject): boolean =>
      one.role === 'body' && isCutAt(one, this.height) && gapBetween(one.box, box) <= REACH;
    this.objects = building.objects.filter((one) => one.storey === storey.index || isNearby(one));
  }

  figureOf(object: ModelObject): Figure {
    return remembered(this.figures, object, () => figureOf(object, this.height));
  }

  /** One path for each look, since thousands of single ones would be slow. */
  draw(painting: Painting): Content {
    const order = Object.keys(painting.colouring.legend).reverse();
    this.strokes = this.objects.flatMap((object) => this.strokeOf(object, painting) ?? []);
    const rankOf = ({ tier, colour, isFaint }: Stroke): number =>
      100 * TIERS.indexOf(tier) + (isFaint ? 0 : 50) + order.indexOf(colour);
    // On a floor of their own colour, lines would not be seen.
    const lines =
      painting.colouring.id === 'u-value'
        ? this.strokes.filter(({ figure, colour }) => figure.isLine && colour !== PLAIN)
        : [];
    const casings = lines.map((line): Stroke => ({ ...line, tier: 'casing', colour: 'paper' }));
    const batches = [
      ...groupBy([...this.strokes, ...casings], (one) => `${one.tier} ${one.colour} ${one.isFaint}`).values(),
    ];
    return batches
      .sort((a, b) => rankOf(a[0]!) - rankOf(b[0]!))
      .map((batch) => {
        const { tier, colour, isFaint } = batch[0]!;
        const path = batch.map(({ figure }) => figure.path).join('');
        return markup`<path class="${tier}${isFaint && ' faint'}" data-colour="${colour}" style="--key:var(--${colour})" d="${path}"/>`;
      });
  }

  drawSelection(selection: Selection): Content {
    const { index } = this.storey;
    if (!selection.storeys.includes(index)) return undefined;
    const storeys = this.building.storeys.filter((one) => selection.storeys.includes(one.index));
    const figures = selection.objects
      .filter(({ storey }) => storey === index)
      .map((one) => this.figureOf(one));
    const [actual, expected] = [selection.actual, selection.expected].map((rings) =>
      pathOf(
        rings
          .filter((ring) => storeyAt(mean(ring)[2], storeys) === this.storey)
          .map((ring) => ring.map(dropZ)),
      ),
    );
    const chosen = figures.map(({ path }) => path).join('');
    const paths = { halo: chosen + actual + expected, chosen, actual, expected };
    return Object.entries(paths).map(([name, path]) => markup`<path class="${name}" d="${path}"/>`);
  }

  /** The lines within `margin` of a point, the nearest first, and then the areas from the top down. */
  objectsAt(point: Vec2, margin: number): ModelObject[] {
    const near = this.strokes.filter(
      ({ object: { box } }) => gapToPoint(box, [...point, box.min[2]]) <= margin,
    );
    const gapOf = ({ figure }: Stroke): number =>
      figure.isLine ? distanceToLine(figure, point) : covers(figure, point) ? margin : Infinity;
    // A floor hides its space, but the space is what a reader means.
    const rankOf = ({ tier }: Stroke): number => (tier === 'floor' ? 0.5 : TIERS.indexOf(tier));
    return near
      .filter((stroke) => gapOf(stroke) <= margin)
      .sort((a, b) => gapOf(a) - gapOf(b) || rankOf(b) - rankOf(a))
      .map(({ object }) => object);
  }

  private strokeOf(object: ModelObject, painting: Painting): Stroke | undefined {
    const { role } = object;
    // A plan needs its spaces and walls, whichever colours are turned off.
    const colour = painting.colourOf(object) ?? (role === 'space' ? PLAIN : role === 'body' && FABRIC);
    if (!colour || !painting.colours.has(object) || isEmpty(object.box)) return undefined;
    const standsOut = painting.standsOut(object);
    const tier = role === 'body' ? this.tierOfBody(object, standsOut) : this.tierOf(object, painting);
    const isFaint = painting.marks.isNarrowed && !standsOut && colour !== FABRIC;
    return tier && { object, figure: this.figureOf(object), tier, colour, isFaint };
  }

  private tierOfBody(object: ModelObject, standsOut: boolean): Stroke['tier'] | undefined {
    if (isCutAt(object, this.height)) return CUT_TIERS[object.layer] ?? 'item';
    return !standsOut ? undefined : areaInPlan(object.box) > LARGE ? 'slab' : 'item';
  }

  private tierOf(
    object: ModelObject,
    { colouring: { kind }, colours }: Painting,
  ): Stroke['tier'] | undefined {
    const { role, layer, set, space } = object;
    if (role === 'space') return 'space';
    const lie = lieOf(object);
    if (lie !== 'wall') return (kind === 'faces' ? lie === 'floor' : set) ? 'floor' : undefined;
    if (colours.get(object) === PLAIN) return 'plain-line';
    if (kind !== 'faces') return 'line';
    if (layer === 'opening') return 'top-line';
    return isCutAt(object, space ? space.box.min[2] + CUT_HEIGHT : this.height) ? 'line' : 'high-line';
  }
}
