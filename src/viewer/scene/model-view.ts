import { unionOf, type Box } from '../../geometry/search/box.js';
import { add, distance, subtract } from '../../geometry/vector.js';
import { hasShape } from '../../report/drawing/triangles.js';
import { boxOfBuilding, isEmpty, lieOf, type Building, type ModelObject } from '../building.js';
import { find, onTap } from '../dom.js';
import { FABRIC, type Painting, type Selection } from '../painting.js';
import type { OnPick, View } from '../view.js';
import { boxOf, Highlight } from './highlight.js';
import { Layers, type Look } from './layers.js';
import { Stage } from './stage.js';

/** In metres. */
const SURROUNDINGS = 3;
/** Of more objects than this, only the envelope is drawn as glass. The rest would be a fog. */
const MAX_GLASS = 3000;

function isEnvelope({ layer }: ModelObject): boolean {
  return layer === 'external' || layer === 'ground';
}

/** The 3D view. */
export class ModelView implements View {
  private readonly stage: Stage;
  private readonly layers = new Layers();
  private readonly highlight = new Highlight();
  private painting?: Painting;
  private box!: Box;

  constructor(
    private readonly building: Building,
    onPick: OnPick,
  ) {
    const canvas = find<HTMLCanvasElement>('canvas');
    this.stage = new Stage(canvas, building.frame);
    this.stage.scene.add(this.layers, this.highlight);
    onTap(canvas, (x, y) => onPick(this.layers.objectsAlong(this.stage.rayAt(x, y))));
  }

  static isSupported(): boolean {
    return document.createElement('canvas').getContext('webgl2') !== null;
  }

  show(painting: Painting, selection?: Selection): void {
    if (painting !== this.painting) {
      const { storey, colouring } = (this.painting = painting);
      const objects = this.building.objects.filter((one) => storey === undefined || one.storey === storey);
      const looks = objects.flatMap((object) => this.lookOf(object, painting) ?? []);
      const isFoggy =
        this.building.hasBoundaries && looks.filter(({ isGlass }) => isGlass).length > MAX_GLASS;
      this.layers.show(
        looks.filter(({ object, isGlass }) => !isFoggy || !isGlass || isEnvelope(object)),
        colouring.unit !== undefined,
      );
      this.box = boxOfBuilding(objects);
    }
    this.layers.fade(selection?.isFinding === true);
    this.highlight.show(selection);
    this.stage.redraw();
  }

  frame(selection?: Selection): void {
    const [whole, part] = [this.box, selection && boxOf(selection)];
    const sizeOf = ({ min, max }: Box): number => distance(min, max);
    const margin = [SURROUNDINGS, SURROUNDINGS, SURROUNDINGS] as const;
    const near = part && { min: subtract(part.min, margin), max: add(part.max, margin) };
    // What takes up much of the building is best seen with all of it, and the rest with its surroundings.
    const box =
      !near || isEmpty(part) ? whole : sizeOf(near) > sizeOf(whole) / 2 ? unionOf([whole, part]) : near;
    if (!isEmpty(box)) this.stage.frame(box);
  }

  private lookOf(object: ModelObject, painting: Painting): Look | undefined {
    const { role, layer, members } = object;
    const { hasBoundaries } = this.building;
    const standsOut = painting.standsOut(object);
    const own = painting.colourOf(object) ?? (standsOut && painting.colours.get(object) === FABRIC && FABRIC);
    if (!own || !hasShape(object)) return undefined;
    // A space is drawn by its boundaries, if it has any.
    if (role === 'space' && members.some((one) => one.layer !== 'uncounted')) return undefined;
    // One storey is seen from above, with no ceilings.
    const isLid = painting.storey !== undefined && lieOf(object) === 'ceiling';
    if (isLid && !(painting.marks.isNarrowed && painting.marks.statuses.has(object))) return undefined;
    const isInTheWay = role === 'body' || role === 'space' ? hasBoundaries : layer === 'uncounted';
    return {
      object,
      colour: own === FABRIC && layer === 'filling' ? layer : own,
      isGlass: !standsOut && (painting.hasFocus || isInTheWay),
    };
  }
}
