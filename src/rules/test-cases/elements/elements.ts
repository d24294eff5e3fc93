import { criterionId, type ExpectedElement } from '../../../criteria/case-criteria.js';
import { expectedBox, expectedSolid } from '../../../criteria/expected-shapes.js';
import type { Defect } from '../../../findings/causes.js';
import { asConvention, fail } from '../../../findings/rule-result.js';
import { located } from '../../../findings/wording.js';
import { centreOf } from '../../../geometry/search/box.js';
import { wireframeOf } from '../../../geometry/solids/wireframe.js';
import type { Element } from '../../../model/building.js';
import type { EntityRef } from '../../../model/unreadable.js';
import type { CaseContext } from '../case-context.js';
import type { SubjectContext } from '../criteria-collector.js';
import { present, PRESENT } from '../present.js';
import { reportLayers } from '../properties/layers.js';
import { reportProperties } from '../properties/property.js';
import { Shapes } from './element-shape.js';
import { reportSweep } from './extrusion.js';
import { reportFilling } from './filling-size.js';
import { reportPlacement } from './local-placement.js';
import { reportRelationships } from './relationship.js';
import { reportFillingRepresentation, reportRepresentation } from './representation.js';
import { checkSlabClass, SLAB_CLASS } from './slab-class.js';
import { reportJoins } from './wall-join.js';

const WRONG_CLASS: Defect = {
  id: 'wrong-class',
  title: 'Elements have the wrong IFC class',
  mend: 'Export the element with the class that the test case gives.',
};

function describeAbsence(context: CaseContext, expected: ExpectedElement, standIn?: EntityRef): string {
  const box = expectedBox(expected.fills ?? expected);
  const noun = expected.class ?? (expected.kind === 'virtual' ? 'virtual element' : expected.kind);
  const where = box ? `, expected around ${context.measures.point(centreOf(box))}` : '';
  const instead = standIn ? ` In its place is ${located(standIn)}, which is of another class.` : '';
  return `Missing: the file has no ${noun} for it${where}.${instead}`;
}

/** Reports that the element exists and has its shape, and gives the context for its further criteria. */
function reportShape(
  context: CaseContext,
  shapes: Shapes,
  expected: ExpectedElement,
): SubjectContext<Element> {
  const { id, label, heading, kind, body, fills, host, construction } = expected;
  const actual = context.actualOf(expected);
  const corrections = [...(expected.corrections ?? []), ...(construction?.corrections ?? [])];
  const subject = context.collector.about({ id, label, heading, corrections }, actual, actual?.entity);

  const solid = actual ? undefined : expectedSolid(fills ?? expected);
  const standIn = context.standIns.get(expected)?.entity;
  const presence = actual
    ? present(actual.entity)
    : fail(describeAbsence(context, expected, standIn), {
        cause: `${expected.class ?? kind} ${standIn?.type}`,
        defect: standIn && WRONG_CLASS,
      });
  const parent = host ?? fills;
  subject.record(
    'exists',
    PRESENT,
    {
      entity: standIn,
      outlines: solid && { expected: wireframeOf(solid) },
      // A virtual boundary says all that a virtual element does.
      ...(kind === 'virtual' ? asConvention(presence) : presence),
    },
    {
      explainedBy: [parent && criterionId(parent, 'exists')],
    },
  );
  if (body ?? expected.polyhedron ?? expected.measures) {
    shapes.report(expected, subject);
    reportJoins(context, shapes, expected, subject);
  }
  return subject;
}

function reportElement(context: CaseContext, shapes: Shapes, expected: ExpectedElement): void {
  const { measures, criteria } = context;
  const { body, fills } = expected;
  const subject = reportShape(context, shapes, expected);
  if (body && !criteria.ignoreConventions) reportPlacement(context, expected, subject);
  if (body?.type) {
    reportRepresentation(context, expected, { ...body, type: body.type }, subject);
    reportSweep(measures, expected, body, subject);
  }
  if (fills && criteria.doorsAndWindows) reportFillingRepresentation(criteria.doorsAndWindows, subject);

  if (expected.kind === 'slab' && (!criteria.ignoreConventions || expected.role !== undefined))
    subject.check('class', SLAB_CLASS, (actual) => checkSlabClass(context, expected, actual));
  reportRelationships(context, expected, subject);
  reportFilling(context, expected, subject);
  reportProperties(context, expected, subject);
  reportLayers(context, expected, subject);
}

export function reportElements(context: CaseContext): void {
  const shapes = new Shapes(context);
  for (const expected of context.criteria.elements) reportElement(context, shapes, expected);
}

export function reportShapes(context: CaseContext, elements: readonly ExpectedElement[]): void {
  const shapes = new Shapes(context);
  for (const expected of elements) reportShape(context, shapes, expected);
}
