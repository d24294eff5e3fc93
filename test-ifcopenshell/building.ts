// A verdict set as the plain data that exporter/building.py describes.
import { surfacesOf } from '../scripts/reference/boundary-surfaces.js';
import type {
  CaseCriteria,
  Construction,
  ExpectedBody,
  ExpectedElement,
} from '../src/criteria/case-criteria.js';
import { loadVerdict } from '../src/criteria/catalogue.js';
import { alongArc, reversed, signedArea, type Loop } from '../src/geometry/curves/loop.js';
import { compose, transformPoint, transformVector, type Frame } from '../src/geometry/frame.js';
import { lift, scale } from '../src/geometry/vector.js';

export type Building = ReturnType<typeof buildingOf>;

const anticlockwise = (loop: Loop): Loop => (signedArea(loop) > 0 ? loop : reversed(loop));

function bodyOf(frame: Frame, { position, area, form, direction, depth, cuts }: ExpectedBody) {
  const plane = compose(frame, position);
  return {
    plane,
    outline: anticlockwise(area.outer).map(({ point, arc }) => ({
      point,
      arc: arc && { centre: arc.centre, middle: alongArc(point, arc, 0.5) },
    })),
    form,
    direction: transformVector(plane, direction),
    depth,
    // The API's clippings have no bounds. In these buildings a bound spares nothing that the plane would cut.
    cuts: cuts.map(({ plane, agreement }) => ({
      point: transformPoint(frame, plane.origin),
      normal: scale(transformVector(frame, plane.z), agreement ? -1 : 1),
    })),
  };
}

function constructionOf({ id, code = id, description, layers, material }: Construction) {
  return {
    code,
    description,
    material: material?.name,
    layers: layers?.map(({ material, thickness }) => ({ material: material.name, thickness })),
  };
}

function elementOf(element: ExpectedElement) {
  const { id, kind, frame, body, construction, external, width, height } = element;
  return {
    ...{ id, kind, external, width, height },
    name: element.names?.[0] ?? element.label,
    storey: element.storey?.id,
    host: element.host?.id,
    fills: element.fills?.id,
    uniformat: element.uniformat?.[0],
    construction: construction && constructionOf(construction),
    body: body && bodyOf(frame, body),
  };
}

function boundariesOf({ boundaries, tolerance }: CaseCriteria) {
  const all = boundaries?.list ?? [];
  return all.flatMap((boundary) =>
    surfacesOf(boundary, all, tolerance).map(({ frame, outline }) => {
      const { space, element, type, external, virtual } = boundary;
      const plane = compose(space.frame, frame);
      return {
        ...{ type, external, virtual },
        space: space.id,
        element: element?.id,
        normal: plane.z,
        points: anticlockwise(outline).map(({ point }) => transformPoint(plane, lift(point))),
      };
    }),
  );
}

export function buildingOf(verdictName: string) {
  const verdict = loadVerdict(verdictName);
  const { unit, project, site, building } = verdict;
  return {
    ...{ unit, project, site, building },
    storeys: verdict.storeys.map(({ id, label, elevation }) => ({ id, name: label, elevation })),
    elements: verdict.elements.map(elementOf),
    boundaries: boundariesOf(verdict),
  };
}
