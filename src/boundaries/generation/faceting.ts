import { alongArc, type Loop } from '../../geometry/curves/loop.js';
import { IDENTITY } from '../../geometry/frame.js';
import { extrudedMesh } from '../../geometry/solids/extrusion.js';
import type { Solid } from '../../geometry/solids/solid.js';
import { distance2 } from '../../geometry/vector.js';
import type { BodyItem } from '../../model/body.js';
import type { Element } from '../../model/building.js';
import { solidsOf } from '../../model/shape.js';
import { valueOf, type Unreadable } from '../../model/unreadable.js';
import { isCurved } from '../bodies.js';

/** In radians. Chords of this angle change an area by about 0.1 %. */
const FACET_ANGLE = Math.PI / 36;
/** In metres: how far a chord may stand off its arc. */
const MAX_SAGITTA = 0.008;

function faceted(loop: Loop): Loop {
  return loop.flatMap(({ point, arc }) => {
    if (!arc) return [{ point }];
    const step = Math.min(FACET_ANGLE, Math.sqrt((8 * MAX_SAGITTA) / distance2(point, arc.centre)));
    const chords = Math.ceil(Math.abs(arc.sweep) / step - 1e-6);
    return Array.from({ length: chords }, (_, i) => ({
      point: i === 0 ? point : alongArc(point, arc, i / chords),
    }));
  });
}

/** The body of a space, with chords for its arcs that are few enough to be boundaries. */
export function facetedSolidsOf(space: Element): Solid[] | Unreadable {
  const body = valueOf(space.body);
  if (!body || !isCurved(space)) return solidsOf(space, IDENTITY);
  const items = body.items.map((item): BodyItem => {
    const { entity, mapping, extrusion } = item;
    const area = extrusion?.profile.area;
    if (!area) return item;
    return {
      entity,
      mapping,
      mesh: extrudedMesh({ outer: faceted(area.outer), holes: area.holes.map(faceted) }, extrusion),
    };
  });
  return solidsOf({ ...space, body: { entity: body.entity, isMapped: body.isMapped, items } }, IDENTITY);
}
