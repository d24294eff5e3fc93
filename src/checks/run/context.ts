import type { Solid } from '../../geometry/solid.js';
import type { Element } from '../../model/building.js';
import type { Problem } from '../../model/problem.js';
import type { ExpectedElement, Verdict } from '../../suite/verdict.js';
import { Measures } from '../measures.js';
import { Alignment, UNIT_CRITERION } from './alignment.js';
import { pairBoundaries, type PairedBoundaries } from './boundary-pairing.js';
import { pairElements } from './element-pairing.js';
import { shapeOf } from './found-shapes.js';
import { Ledger, type Dependencies } from './ledger.js';
import type { Pairing } from './pairing.js';
import { PropertyReader } from './property-reader.js';
import { findStandIns } from './stand-ins.js';
import type { JudgedModel } from './judged-model.js';

/** What every check of one run works with. */
export class RunContext {
  readonly ledger: Ledger;
  readonly measures: Measures;
  readonly alignment: Alignment;
  readonly elements: Pairing<ExpectedElement, Element>;
  readonly standIns: ReadonlyMap<ExpectedElement, Element>;
  readonly boundaries: PairedBoundaries;
  readonly properties: PropertyReader;
  /** For a criterion on a length, which is off too if the file declares the wrong unit for its numbers. */
  readonly unlessUnitIsWrong: Dependencies;
  private readonly solids = new Map<Element, Solid[] | Problem>();

  constructor(
    readonly model: JudgedModel,
    readonly verdict: Verdict,
  ) {
    this.measures = new Measures(verdict.unit, verdict.tolerance);
    this.ledger = new Ledger(verdict, this.measures);
    this.properties = new PropertyReader(model.graph);
    this.alignment = new Alignment(model, verdict);
    this.elements = pairElements(model, verdict, this.alignment);
    this.standIns = findStandIns(model, this.elements, this.alignment);
    const isUnitWrong = this.alignment.displacements.some(({ criterion }) => criterion === UNIT_CRITERION);
    this.unlessUnitIsWrong = { explainedBy: isUnitWrong ? [UNIT_CRITERION] : [] };
    this.boundaries = pairBoundaries(this, verdict.boundaries?.list ?? []);
  }

  actualOf(expected: ExpectedElement | undefined): Element | undefined {
    return expected && this.elements.actualOf.get(expected);
  }

  /** In the building's frame. */
  solidsOf(element: Element): Solid[] | Problem {
    if (!this.solids.has(element)) this.solids.set(element, shapeOf(element, this.alignment.fromWorld));
    return this.solids.get(element)!;
  }
}
