import { maxBy } from '../../collections.js';
import { gapToPoint, unionOf } from '../../geometry/search/box.js';
import { dropZ, lift, type Vec2 } from '../../geometry/vector.js';
import { lengthText } from '../../report/html/values.js';
import { markup, type Content } from '../../report/safe-text.js';
import { isEmpty, type Building, type ModelObject } from '../building.js';
import { fill, find, onTap, perFrame } from '../dom.js';
import type { Painting, Selection } from '../painting.js';
import type { OnPick, View } from '../view.js';
import { collide, drawLabel, labelFor, mayHaveLabel, type Label } from './labels.js';
import { layOut, moved, type Cell } from './sheet.js';
import { StoreyPlan } from './storey-plan.js';
import { shortened } from './text.js';
import { Viewport } from './viewport.js';

/** In pixels. */
const [PICK_MARGIN, LONGEST_SCALE] = [4, 110];
/** In pixels to the metre. In a smaller plan, a click means the storey. */
const LEAST_ZOOM = 4;
/** In metres: how wide a boundary is drawn, within what the style sheet allows. */
const LINE_WIDTH = 0.13;

/** The plans of the storeys on one sheet. */
export class PlanView implements View {
  private readonly root = find('#plan');
  private readonly sheet = find<SVGElement>('.sheet', this.root);
  private readonly redraw = perFrame(() => this.drawOverlay());
  private readonly viewport = new Viewport(this.root, this.redraw);
  private readonly plans: StoreyPlan[];
  private cells: Cell[] = [];
  private painting?: Painting;
  private selection?: Selection;
  /** What was brought into view last, and the size that the view had. */
  private framed?: { selection?: Selection; size: string };

  constructor(
    building: Building,
    private readonly onPick: OnPick,
    private readonly onStorey: (storey: number) => void,
  ) {
    this.plans = building.storeys
      .filter(({ box }) => !isEmpty(box))
      .map((one) => new StoreyPlan(one, building));
    find('.north g', this.root).setAttribute('transform', `rotate(${building.north})`);
    onTap(this.root, (x, y) => this.pick(x, y));
    new ResizeObserver(() => this.resize()).observe(this.root);
  }

  show(painting: Painting, selection?: Selection): void {
    const isRepainted = painting !== this.painting;
    [this.painting, this.selection] = [painting, selection];
    const plans = this.plansFor(painting, selection);
    const isSame =
      plans.length === this.cells.length && plans.every((plan, i) => plan === this.cells[i]!.plan);
    if (!isSame) this.arrange(plans);
    if (isRepainted || !isSame) this.drawSheet();
    else this.drawSelection();
    if (!isSame) this.frame(selection);
  }

  frame(selection?: Selection): void {
    const own = this.cells.filter(({ plan }) => selection?.storeys.includes(plan.storey.index));
    const cells = own.length > 0 ? own : this.cells;
    // What is chosen may lie outside the building.
    const chosen = own.flatMap(({ plan, offset }) =>
      selection!.objects
        .filter((one) => one.storey === plan.storey.index)
        .map(({ box }) => moved(box, offset)),
    );
    if (cells.length > 0) this.viewport.frame(unionOf([...cells.map(({ box }) => box), ...chosen]));
    this.framed = { selection, size: String(this.viewport.size) };
    this.drawOverlay();
  }

  private resize(): void {
    const { viewport, cells, framed } = this;
    if (viewport.size[0] === 0) return;
    viewport.resize();
    if (viewport.isMoved || String(viewport.size) === framed?.size) return this.drawOverlay();
    this.arrange(cells.map(({ plan }) => plan));
    this.drawSheet();
    this.frame(framed?.selection);
  }

  /** Those of the chosen storey, else of the finding, else of the matches, else all. A click takes no plan away. */
  private plansFor({ storey, marks }: Painting, selection?: Selection): StoreyPlan[] {
    const plansOf = (indices: readonly number[]): StoreyPlan[] =>
      this.plans.filter((plan) => indices.includes(plan.storey.index));
    if (storey !== undefined) return plansOf([storey]);
    const selected = selection?.storeys ?? [];
    const inhabited = this.plans.filter(({ spaces }) => spaces.length > 0).map((plan) => plan.storey.index);
    const choices = [selection?.isFinding ? selected : [], [...marks.storeys], inhabited];
    const chosen = choices.find((indices) => plansOf(indices).length > 0);
    return chosen ? plansOf([...chosen, ...selected]) : this.plans;
  }

  private arrange(plans: readonly StoreyPlan[]): void {
    this.cells = layOut(plans, this.viewport.size);
  }

  private drawSheet(): void {
    const painting = this.painting!;
    this.root.dataset.colouring = painting.colouring.kind === 'spaces' ? 'load' : painting.colouring.id;
    const drawCell = ({ plan, offset, box: { min, max } }: Cell): Content => {
      // A road or a terrace would reach into the next plan.
      const outline = `M${min[0]} ${min[1]}H${max[0]}V${max[1]}H${min[0]}z`;
      const clip = this.cells.length > 1 && markup` style="clip-path:path('${outline}') view-box"`;
      const move = `translate(${offset.join(' ')})`;
      return markup`<g${clip}><g transform="${move}">${plan.draw(painting)}</g></g><g class="selection" transform="${move}"></g>`;
    };
    fill(this.sheet, this.cells.map(drawCell));
    this.drawSelection();
    this.redraw();
  }

  private drawSelection(): void {
    const { selection, cells } = this;
    this.sheet
      .querySelectorAll('.selection')
      .forEach((group, i) => fill(group, selection && cells[i]!.plan.drawSelection(selection)));
  }

  /** What keeps its size whatever the zoom: the names, and the scale. */
  private drawOverlay(): void {
    const { viewport, root } = this;
    const { zoom } = viewport;
    this.sheet.setAttribute(
      'transform',
      `matrix(${zoom} 0 0 ${-zoom} ${viewport.toPixels([0, 0]).join(' ')})`,
    );
    this.sheet.style.setProperty('--line', `${LINE_WIDTH * zoom}px`);
    fill(
      find('.labels', root),
      this.cells.map((cell) => this.labelsOf(cell)),
    );
    const power = 10 ** Math.floor(Math.log10(LONGEST_SCALE / zoom));
    const metres = power * ([5, 2].find((factor) => factor * power * zoom <= LONGEST_SCALE) ?? 1);
    const scale = find('.scale', root);
    scale.textContent = lengthText(metres);
    scale.style.width = `${metres * zoom}px`;
  }

  private labelsOf({ plan, offset, box }: Cell): Content {
    const { viewport } = this;
    const { zoom, size } = viewport;
    const { colouring, marks } = this.painting!;
    const toPixels = ([x, y]: Vec2): Vec2 => viewport.toPixels([x + offset[0], y + offset[1]]);
    const isInSight = ({ box: { min, max } }: ModelObject): boolean => {
      const [[left, bottom], [right, top]] = [toPixels(dropZ(min)), toPixels(dropZ(max))];
      return right > 0 && left < size[0] && bottom > 0 && top < size[1];
    };
    const isFaint = (space: ModelObject): boolean => marks.isNarrowed && !marks.focus.has(space);
    const placed: Label[] = [];
    const names = plan.spaces
      .filter((space) => mayHaveLabel(space, zoom) && isInSight(space))
      .sort((a, b) => Number(isFaint(a)) - Number(isFaint(b)) || a.box.min[2] - b.box.min[2])
      .map((space) => {
        const lines = new Set(
          [space.name, colouring.valueText?.(space), space.longName].flatMap((line) => line || []),
        );
        const label = labelFor(space, plan.figureOf(space), [...lines], zoom, toPixels);
        if (!label || placed.some((other) => collide(label, other))) return undefined;
        placed.push(label);
        return drawLabel(label, isFaint(space));
      });
    const [x, y] = viewport.toPixels([box.min[0], box.max[1]]);
    const name = shortened(plan.storey.name, Math.max((box.max[0] - box.min[0]) * zoom, 50));
    return [
      markup`<text class="storey" data-storey="${plan.storey.index}" x="${x}" y="${y - 5}">${name}</text>`,
      names,
    ];
  }

  private pick(x: number, y: number): void {
    const { zoom } = this.viewport;
    const point = this.viewport.fromPixels([x, y]);
    const cell = maxBy(this.cells, ({ box }) => -gapToPoint(box, lift(point)));
    if (!cell) return;
    const { plan, offset, box } = cell;
    const { left, top } = this.root.getBoundingClientRect();
    const named = document.elementFromPoint(left + x, top + y)?.getAttribute('data-storey');
    const isTiny = zoom < LEAST_ZOOM && gapToPoint(box, lift(point)) === 0;
    if (this.cells.length > 1 && (named || isTiny)) this.onStorey(named ? Number(named) : plan.storey.index);
    else this.onPick(plan.objectsAt([point[0] - offset[0], point[1] - offset[1]], PICK_MARGIN / zoom));
  }
}
