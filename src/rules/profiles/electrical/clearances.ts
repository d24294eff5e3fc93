import { listed, located, tuple } from '../../../findings/wording.js';
import { IDENTITY, invert, transformPoint, type Frame } from '../../../geometry/frame.js';
import { BoxTree } from '../../../geometry/search/box-tree.js';
import { unionOf, type Box } from '../../../geometry/search/box.js';
import type { Vec3 } from '../../../geometry/vector.js';
import type { Element } from '../../../model/building.js';
import { GraphObject } from '../../../model/object-graph.js';
import { objectsAmong, problemAmong } from '../../../model/objects.js';
import { solidsOf } from '../../../model/shape.js';
import { Unreadable, valueOf } from '../../../model/unreadable.js';
import { unknownAnswer, type ProfileContext, type Test } from '../answer.js';
import { finderOf } from '../paths.js';
import { intrusionInto } from './intrusion.js';

interface Obstacles {
  tree: BoxTree<[Element, Box]>;
  /** These might be anywhere. */
  unreadable: [Element, Unreadable][];
}

function isSubstantial({ classes, kind, predefinedType }: Element): boolean {
  return (
    classes.has('IfcElement') &&
    !classes.has('IfcFeatureElementSubtraction') &&
    kind !== 'virtual' &&
    predefinedType !== 'PROVISIONFORVOID' &&
    predefinedType !== 'PROVISIONFORSPACE'
  );
}

function obstaclesAmong(elements: readonly Element[]): Obstacles {
  const boxes: [Element, Box][] = [];
  const unreadable: [Element, Unreadable][] = [];
  for (const element of elements.filter(isSubstantial)) {
    const solids = solidsOf(element, IDENTITY);
    if (solids instanceof Unreadable) unreadable.push([element, solids]);
    else if (solids.length > 0) boxes.push([element, unionOf(solids.map(({ box }) => box))]);
  }
  return { tree: new BoxTree(boxes, ([, box]) => box), unreadable };
}

/** Holds if no other element's body reaches into an element's Clearance representation. */
export function clearanceFree({ model, graph, tolerance }: ProfileContext): Test {
  const elements = new Map(model.elements.map((element) => [element.entity.id, element]));
  const [partsOf, wholesOf] = [finderOf('parts+', graph), finderOf('whole+', graph)];
  let objects: Map<number, GraphObject> | undefined;
  let obstacles: Obstacles | undefined;

  /** A part is voided by the openings of its whole too. */
  const openingsOf = (element: Element): Element[] =>
    [
      element,
      ...objectsAmong(wholesOf(objects!.get(element.entity.id))).map(({ entity }) => elements.get(entity.id)),
    ].flatMap((one) => one?.openings ?? []);

  return (subject) => {
    const element = subject instanceof GraphObject ? elements.get(subject.entity.id) : undefined;
    if (!element?.clearance) return unknownAnswer(new Unreadable('It is not an element with a clearance.'));
    const clearance = { ...element, body: element.clearance };
    const inWorld = solidsOf(clearance, IDENTITY);
    if (inWorld instanceof Unreadable) return unknownAnswer(inWorld);
    if (inWorld.length === 0) return unknownAnswer(new Unreadable('Its clearance holds no solid.'));
    objects ??= new Map(graph.all('IfcElement').map((object) => [object.entity.id, object]));
    obstacles ??= obstaclesAmong(model.elements);

    // In the element's own coordinates its clearance is upright and near the origin.
    const toWorld: Frame = valueOf(element.placement)!;
    const fromWorld = invert(toWorld);
    const room = valueOf(solidsOf(clearance, fromWorld))!;
    const own = new Set(
      objectsAmong([subject, ...partsOf(subject), ...wholesOf(subject)]).map(({ entity }) => entity.id),
    );
    const isOther = ([{ entity }]: [Element, unknown]): boolean => !own.has(entity.id);
    const problems = obstacles.unreadable.filter(isOther).map(([, problem]) => problem);
    const intruders: [Element, Vec3][] = [];
    for (const [other] of obstacles.tree.near(unionOf(inWorld.map(({ box }) => box)), 0).filter(isOther)) {
      const voids = openingsOf(other).map((opening) => solidsOf(opening, fromWorld));
      const body = valueOf(solidsOf(other, fromWorld))!;
      const point = intrusionInto(
        room,
        body,
        voids.flatMap((solids) => valueOf(solids) ?? []),
        tolerance,
      );
      const unknownVoid = problemAmong(voids);
      if (point && unknownVoid) problems.push(unknownVoid);
      else if (point) intruders.push([other, transformPoint(toWorld, point)]);
    }
    if (intruders.length === 0)
      return problems[0] ? unknownAnswer(problems[0]) : { holds: true, fact: () => 'has a free clearance' };
    const places = intruders.map(([{ entity }, point]) => `${located(entity)} at ${tuple(point, 3)} m`);
    return {
      holds: false,
      fact: () => `has its clearance entered by ${listed(places)}`,
      related: objectsAmong(intruders.map(([{ entity }]) => objects!.get(entity.id))),
    };
  };
}
