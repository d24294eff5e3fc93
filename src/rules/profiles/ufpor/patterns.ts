// The objectives that hold no metrics, but are known by their name or settled by approvals.
import { maxBy } from '../../../collections.js';
import { listed, located, quoted } from '../../../findings/wording.js';
import type { GraphObject } from '../../../model/object-graph.js';
import { problemAmong, textOf } from '../../../model/objects.js';
import { labelOf, titleOf } from '../labels.js';
import { classNamed } from './class-names.js';
import type { Design } from './design.js';
import { aggregated, faulty, open, type Evaluation } from './evaluation.js';
import { itemsOf } from './limits.js';

const BOUNDING = 'boundaries.RelatedBuildingElement';

/** With the door in an opening, and the ramp that a flight is part of. */
function elementsOn(boundaries: readonly GraphObject[], design: Design): GraphObject[] {
  const paths = ['RelatedBuildingElement', 'RelatedBuildingElement.fillings|whole+.IfcElement'];
  return boundaries.flatMap((boundary) => paths.flatMap((path) => design.objects(boundary, path)));
}

function isExternal(object: GraphObject): boolean {
  const attributes = ['InternalOrExternalBoundary', 'InteriorOrExteriorSpace', 'PredefinedType'];
  return attributes.some((attribute) => textOf(object, attribute)?.startsWith('EXTERNAL'));
}

function adjoins(space: GraphObject, other: GraphObject, classes: string[], design: Design): Evaluation {
  const unbounded = [space, other].find((one) => design.along(one, 'boundaries').length === 0);
  if (unbounded) return open(`${titleOf(unbounded)} has no space boundaries`);
  // Two rooms may lie along one outer wall, or under one roof, and be far apart.
  const areIndoors = !isExternal(space) && !isExternal(other);
  const elementsAround = (one: GraphObject): GraphObject[] =>
    elementsOn(
      design.objects(one, 'boundaries').filter((boundary) => !(areIndoors && isExternal(boundary))),
      design,
    );
  const around = new Set(elementsAround(other));
  // The two sides of a virtual boundary may each have an element of their own.
  const facing = design
    .objects(space, 'boundaries')
    .filter((boundary) => design.along(boundary, 'CorrespondingBoundary.RelatingSpace').includes(other))
    .flatMap((boundary) => design.objects(boundary, 'RelatedBuildingElement'));
  const shared = [...elementsAround(space).filter((element) => around.has(element)), ...facing];
  const link = shared.find((element) => classes.some((name) => element.isA(name)));
  if (link) return { holds: true, found: `it shares ${located(link.entity)} with ${titleOf(other)}` };
  const problem = problemAmong([space, other].flatMap((one) => design.along(one, BOUNDING)));
  if (problem) return open(problem);
  const hasBareSide = (one: GraphObject): boolean =>
    design
      .objects(one, 'boundaries')
      .some(
        (side) =>
          textOf(side, 'PhysicalOrVirtualBoundary') === 'VIRTUAL' &&
          side.get('RelatedBuildingElement').length === 0,
      );
  if (classes.includes('IfcVirtualElement') && hasBareSide(space) && hasBareSide(other))
    return open(`It and ${titleOf(other)} have virtual boundaries that name no element`);
  const others = [...new Set(shared.map(({ entity }) => entity.type))];
  return {
    holds: false,
    found: `it shares no ${listed(classes, 'or')} with ${titleOf(other)}${others.length > 0 ? `, only ${listed(others)}` : ''}`,
  };
}

export function adjacencyOf(objective: GraphObject, space: GraphObject, design: Design): Evaluation {
  const [ids, classes] = ['Description', 'UserDefinedGrade'].map((key) => itemsOf(textOf(objective, key)));
  if (!ids?.length || !classes?.length)
    return open(`${located(objective.entity)} lacks its list of spaces or of classes`);
  const unknown = classes.find((name) => !classNamed(name));
  if (unknown) return faulty(`${quoted(unknown)} is no class`);
  const accepted = classes.map((name) => classNamed(name)!);
  const parts = ids.map((id): Evaluation => {
    const other = design.byGlobalId('IfcSpace', id);
    if (!other || other === space)
      return { holds: false, found: `the file has no other space ${quoted(id)}` };
    return adjoins(space, other, accepted, design);
  });
  return aggregated('LOGICALAND', parts);
}

export function furnitureOf(objective: GraphObject, space: GraphObject, design: Design): Evaluation {
  const ids = itemsOf(textOf(objective, 'Description'));
  if (!ids?.length) return open(`${located(objective.entity)} lacks its list of furniture`);
  const contents = design.along(space, 'contents|parts+');
  const parts = ids.map((id): Evaluation => {
    const piece = design.byGlobalId('IfcFurnishingElement', id);
    if (!piece) return { holds: false, found: `the file has no furniture ${quoted(id)}` };
    const holds = contents.includes(piece);
    return { holds, found: `it ${holds ? 'holds' : 'does not hold'} ${titleOf(piece)}` };
  });
  return aggregated('LOGICALAND', parts);
}

/** The latest review decides. Without times, that is the last in the file. */
export function approvalOf(objective: GraphObject, design: Design): Evaluation {
  const reviews = design
    .objects(objective, 'IfcResourceApprovalRelationship(RelatedResourceObjects).RelatingApproval')
    .sort((a, b) => b.entity.line - a.entity.line);
  const timeOf = (review: GraphObject): number => {
    const text = textOf(review, 'TimeOfApproval') ?? '';
    // A time with no zone must not depend on the machine's.
    return Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text) || 0;
  };
  const latest = maxBy(reviews, timeOf);
  if (!latest) return open(`${quoted(labelOf(objective))} has no metric, and no review has settled it`);
  const status = textOf(latest, 'Status');
  const found = `its latest review, ${quoted(textOf(latest, 'Identifier') ?? labelOf(latest))}, has the status ${quoted(status)}`;
  if (/^(not )?approved$/i.test(status ?? '')) return { holds: !/^not/i.test(status ?? ''), found };
  return open(`${quoted(labelOf(objective))} is not settled: ${found}`);
}
