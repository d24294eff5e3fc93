import type { CaseCriteria, ExpectedElement } from '../../criteria/case-criteria.js';
import { Measures } from '../../findings/measures.js';
import type { Frame } from '../../geometry/frame.js';
import type { Face } from '../../geometry/polygons/polygon.js';
import type { Solid } from '../../geometry/solids/solid.js';
import type { Vec3 } from '../../geometry/vector.js';
import { Alignment, UNIT_CRITERION } from '../../matching/alignment.js';
import { BoundaryLinks } from '../../matching/boundary-links.js';
import { matchBoundaries, type BoundaryMatches } from '../../matching/boundary-matching.js';
import { bareStoreys, type CheckedModel } from '../../matching/checked-model.js';
import { matchElements } from '../../matching/element-matching.js';
import type { Matching } from '../../matching/matching.js';
import { findStandIns } from '../../matching/stand-ins.js';
import type { Boundary, Element, Storey } from '../../model/building.js';
import type { Unreadable } from '../../model/unreadable.js';
import { CriteriaCollector, type CollectorOptions, type Dependencies } from './criteria-collector.js';

/** What every check of one run works with. */
export class CaseContext {
  readonly collector: CriteriaCollector;
  readonly measures: Measures;
  readonly alignment: Alignment;
  readonly elements: Matching<ExpectedElement, Element>;
  readonly standIns: ReadonlyMap<ExpectedElement, Element>;
  readonly boundaries: BoundaryMatches;
  readonly links: BoundaryLinks;
  /** Whether the file has to say EXTERNAL_EARTH of each boundary that lies against the ground. */
  readonly marksEarth: boolean;

  /** Storeys of the file that hold no walls and no spaces, and that the verdict does not ask for. */
  readonly spareLevels: Set<Storey>;
  /** For a criterion on a length, which is off too if the file declares the wrong unit for its numbers. */
  readonly unlessUnitIsWrong: Dependencies;
  /** In the building's frame. The criteria of one boundary ask for it in a row. */
  lastPlaced?: { boundary: Boundary; faces: Face[]; axis?: Vec3 };

  constructor(
    readonly model: CheckedModel,
    readonly criteria: CaseCriteria,
    /** With those that are not checked, since a checked one may name them. */
    allBoundaries: readonly Boundary[],
    options?: CollectorOptions,
  ) {
    this.measures = new Measures(criteria.unit, criteria.tolerance);
    this.collector = new CriteriaCollector(criteria, this.measures, options);

    this.alignment = new Alignment(model, criteria);
    this.spareLevels = bareStoreys(model);
    for (const storey of this.alignment.storeys.values()) this.spareLevels.delete(storey);
    this.elements = matchElements(model, criteria, this.alignment);
    this.standIns = findStandIns(model, this.elements, this.alignment);
    const isUnitWrong = this.alignment.displacements.some(({ criterion }) => criterion === UNIT_CRITERION);
    this.unlessUnitIsWrong = { explainedBy: isUnitWrong ? [UNIT_CRITERION] : [] };
    this.boundaries = matchBoundaries(this, criteria.boundaries?.list ?? []);
    this.links = new BoundaryLinks(allBoundaries, this.fromWorld, this.measures.tolerance);
    // A test case asks only for EXTERNAL. A reference that says more must be matched, if the schema can say it.
    this.marksEarth =
      (criteria.ignoreConventions && model.graph?.schema !== 'IFC2X3') ||
      [...this.boundaries.actualOf].some(
        ([{ earth }, found]) =>
          earth && found.some(({ internalOrExternal: side }) => side === 'EXTERNAL_EARTH'),
      );
  }

  /** From world coordinates to the building's. */
  get fromWorld(): Frame {
    return this.alignment.fromWorld;
  }

  get tolerance(): number {
    return this.measures.tolerance;
  }

  actualOf(expected: ExpectedElement | undefined): Element | undefined {
    return expected && this.elements.actualOf.get(expected);
  }

  /** The openings in an element that the verdict does not have. */
  surplusOpeningsOf({ openings = [] }: Element): Element[] {
    return openings.filter((opening) => !this.elements.expectedOf.has(opening));
  }

  /** In the building's frame. */
  solidsOf(element: Element): Solid[] | Unreadable {
    return this.alignment.solidsOf(element);
  }
}
