import { hasShape } from '../report/drawing/triangles.js';
import type { PageModel } from '../report/html/page-data.js';
import { markup, printable } from '../report/safe-text.js';
import { labelOf, type Building, type ModelObject } from './building.js';
import { colouringsOf, type Colouring } from './colourings.js';
import { fill, find, onKeys } from './dom.js';
import type { Entry } from './findings/entry.js';
import type { Matches } from './findings/filter.js';
import { Legend } from './legend.js';
import { Marks } from './marks.js';
import { FABRIC, Painting, type Selection } from './painting.js';
import { PlanView } from './plan/plan-view.js';
import { ModelView } from './scene/model-view.js';
import { Tabs } from './tabs.js';
import type { View } from './view.js';

const HINT = 'Click anything for its findings.';
/** A comparison of no more spaces opens in 3D, with its walls. */
const FEW_SPACES = 10;

function selectionOf(entry: Entry): Selection {
  return {
    objects: entry.objects.filter(hasShape),
    storeys: entry.storeys,
    isFinding: true,
    ...entry.outlines,
  };
}

function isBlank({ objects, expected, actual }: Selection): boolean {
  return objects.length + expected.length + actual.length === 0;
}

/** The plan and the 3D view, with their controls. Only the one that is in sight is kept up to date. */
export class Picture {
  /** Gets nothing for a click on nothing. */
  onPick?: (object?: ModelObject) => void;
  onStorey?: (storey: number) => void;
  private readonly tabs = new Tabs<'plan' | 'model'>('view');
  private readonly colouringSelect = find<HTMLSelectElement>('[name=colouring]');
  private readonly colourings: Colouring[];
  private readonly legend: Legend;
  private readonly views: Partial<Record<'plan' | 'model', View>> = {};
  private matches!: Matches;
  private painting!: Painting;
  private entry?: Entry;
  /** What was clicked last. */
  private picked?: ModelObject;

  constructor(
    private readonly building: Building,
    model: PageModel,
  ) {
    const { tabs, colouringSelect } = this;
    const isTestCase = model.isComparison && building.spaces.length <= FEW_SPACES;
    this.colourings = colouringsOf(building, model);
    fill(
      colouringSelect,
      this.colourings.map(
        ({ id, title, unit, kind }) =>
          markup`<option value="${id}">Colour: ${title}${kind === 'spaces' && ` (${unit})`}</option>`,
      ),
    );
    this.legend = new Legend(
      new Set(!building.hasBoundaries ? [] : isTestCase ? ['uncounted'] : ['uncounted', FABRIC]),
    );
    const has3d = ModelView.isSupported();
    tabs.inputOf('model').parentElement!.hidden = !has3d;
    tabs.value = has3d && (isTestCase || building.spaces.length < 2) ? 'model' : 'plan';

    tabs.onChange = () => this.draw(true);
    const repaint = (): void => {
      this.paint(this.painting.marks);
      this.draw(false);
    };
    this.legend.onChange = repaint;
    colouringSelect.addEventListener('change', repaint);
    find('[name=fit]').addEventListener('click', () => this.view.frame());
    onKeys(find('.stage'), { Home: () => this.view.frame() });
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', repaint);
  }

  /** With `reframes`, the camera moves to what is shown. */
  show(matches: Matches, entry: Entry | undefined, reframes: boolean): void {
    if (matches !== this.matches) this.paint(new Marks((this.matches = matches)));
    [this.entry, this.picked] = [entry, matches.filter.object];
    this.draw(reframes);
  }

  private get view(): View {
    const { building, views } = this;
    const pick = (objects: ModelObject[]): void => this.pick(objects);
    if (this.tabs.value === 'model') return (views.model ??= new ModelView(building, pick));
    return (views.plan ??= new PlanView(building, pick, (storey) => this.onStorey?.(storey)));
  }

  /** Another click in the same place picks what lies behind. */
  private pick(objects: readonly ModelObject[]): void {
    const object = (this.picked = objects[(objects.indexOf(this.picked!) + 1) % objects.length]);
    // An overlay is not in the file, and so has no findings.
    if (object?.set) this.draw(false);
    else this.onPick?.(object);
  }

  private paint(marks: Marks): void {
    const colouring = this.colourings[this.colouringSelect.selectedIndex]!;
    this.painting = new Painting(
      this.building,
      colouring,
      marks,
      this.matches.filter.storey,
      this.legend.hidden,
    );
    this.legend.show(this.painting);
  }

  private draw(reframes: boolean): void {
    const { painting, picked, entry } = this;
    const ofEntry = entry && selectionOf(entry);
    const ofPicked = picked && {
      objects: [picked],
      storeys: [picked.storey],
      isFinding: false,
      expected: [],
      actual: [],
    };
    const selection = ofEntry && !isBlank(ofEntry) ? ofEntry : ofPicked;
    this.view.show(painting, selection);
    if (reframes) this.view.frame(selection);

    const caption = ofEntry
      ? `${entry.data.finding.subject}${isBlank(ofEntry) ? ' has no shape to show.' : ''}`
      : picked && [labelOf(picked), painting.colouring.valueText?.(picked)].filter(Boolean).join(': ');
    find('.caption output').textContent = printable(caption ?? HINT);
    for (const side of ['expected', 'actual'] as const)
      find(`.caption .${side}`).hidden = !ofEntry?.[side].length;
  }
}
