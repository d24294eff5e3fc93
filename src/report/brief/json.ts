// A test case as data, from which a script can build it. schemas/brief.schema.json describes it.
import {
  classOf,
  type CaseCriteria,
  type ExpectedBody,
  type ExpectedBoundary,
  type ExpectedElement,
} from '../../criteria/case-criteria.js';
import type { TestCase } from '../../criteria/catalogue.js';
import { boundaryFrame } from '../../criteria/expected-shapes.js';
import { alongArc, reversed, signedArea, type Arc, type Loop } from '../../geometry/curves/loop.js';
import { compose, transformPoint, transformVector, type Frame } from '../../geometry/frame.js';
import { distance2, lift, normalise, scale, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { InputError } from '../../input-error.js';
import { METRES_PER } from '../../model/length-units.js';
import { rounded } from '../../rounding.js';

/** A millionth of the unit is below every figure of a case, and above the noise of arithmetic. */
const DECIMALS = 6;

class BriefWriter {
  constructor(private readonly criteria: CaseCriteria) {}

  write(): object {
    const { id, title, source, unit, tolerance, project, site, building, storeys, elements, boundaries } =
      this.criteria;
    const constructions = new Set(elements.flatMap(({ construction }) => construction ?? []));
    return {
      ...{ id, title, source, unit, tolerance: this.length(tolerance), project },
      site: site && {
        longName: site.longName,
        latitude: site.latitude,
        longitude: site.longitude,
        elevation: this.length(site.elevation),
      },
      building: building && {
        longName: building.longName,
        elevation: this.length(building.elevation),
        numberOfStoreys: building.numberOfStoreys,
        trueNorth: building.trueNorth,
      },
      storeys: storeys.map(({ id, label, elevation }) => ({
        id,
        name: label,
        elevation: this.length(elevation),
      })),
      constructions: [...constructions].map(({ id, code, description, firstLayer, layers, material }) => ({
        ...{ id, code, description, firstLayer, material: material?.name },
        layers: layers?.map((layer) => ({
          material: layer.material.name,
          thickness: this.length(layer.thickness),
        })),
      })),
      elements: elements.map((element) => this.element(element)),
      boundaries: (boundaries?.list ?? []).map((boundary) => this.boundary(boundary)),
    };
  }

  private length(metres: number | undefined): number | undefined {
    return metres === undefined ? undefined : rounded(metres / METRES_PER[this.criteria.unit], DECIMALS);
  }

  private point(frame: Frame, point: Vec2): (number | undefined)[] {
    return transformPoint(frame, lift(point)).map((metres) => this.length(metres));
  }

  private direction(vector: Vec3): number[] {
    return normalise(vector).map((part) => rounded(part, 9));
  }

  /** A corner with `arc` starts an arc to the next one. A full circle is two half circles. */
  private outline(loop: Loop, frame: Frame): object[] {
    const [{ point: start, arc: circle } = {}] = loop;
    const half = loop.length === 1 && circle && { ...circle, sweep: circle.sweep / 2 };
    const corners: Loop = half
      ? [
          { point: start!, arc: half },
          { point: alongArc(start!, half, 1), arc: half },
        ]
      : loop;
    return corners.map(({ point, arc }) => ({
      at: this.point(frame, point),
      arc: arc && this.arc(frame, point, arc),
    }));
  }

  private arc(frame: Frame, start: Vec2, arc: Arc): object {
    const radius = this.length(distance2(start, arc.centre));
    return {
      through: this.point(frame, alongArc(start, arc, 0.5)),
      centre: this.point(frame, arc.centre),
      radius,
    };
  }

  private body({ area, position, direction, depth, cuts }: ExpectedBody, frame: Frame): object {
    const plane = compose(frame, position);
    return {
      outline: this.outline(area.outer, plane),
      holes: area.holes.map((hole) => this.outline(hole, plane)),
      direction: this.direction(transformVector(plane, direction)),
      depth: this.length(depth),
      cuts: cuts.map(({ plane: own, agreement, bound }) => ({
        point: this.point(compose(frame, own), [0, 0]),
        removes: this.direction(scale(compose(frame, own).z, agreement ? -1 : 1)),
        within: bound && this.outline(bound.outline, compose(frame, bound.position)),
      })),
    };
  }

  private element(element: ExpectedElement): object {
    const { id, label, storey, host, fills, construction, uniformat, external, names, body, frame } = element;
    return {
      ...{
        id,
        label,
        class: classOf(element),
        name: names?.[0],
        storey: storey?.id,
        host: host?.id,
        fills: fills?.id,
      },
      ...{ construction: construction?.id, uniformat: uniformat?.[0], external },
      width: this.length(element.width),
      height: this.length(element.height),
      body: body && this.body(body, frame),
    };
  }

  private boundary(boundary: ExpectedBoundary): object {
    const { id, space, element, names, type, virtual, external, earth, shape } = boundary;
    const frame = boundaryFrame(boundary);
    const outward = (loop: Loop): Loop => (signedArea(loop) < 0 ? reversed(loop) : loop);
    return {
      ...{
        id,
        space: space.id,
        element: element?.id,
        name: names[0],
        description: type,
        virtual,
        external,
        earth,
      },
      ...('outline' in shape && {
        outline: this.outline(outward(shape.outline), frame),
        normal: this.direction(frame.z),
      }),
      ...('arc' in shape && {
        curved: {
          from: this.point(frame, shape.start),
          arc: this.arc(frame, shape.start, shape.arc),
          to: this.point(frame, alongArc(shape.start, shape.arc, 1)),
          direction: this.direction(frame.z),
          depth: this.length(shape.depth),
          facets: shape.count,
        },
      }),
    };
  }
}

export function briefData(verdicts: readonly CaseCriteria[], testCase?: TestCase): object {
  if (verdicts.some(({ energyModel }) => energyModel))
    throw new InputError(
      'This verdict is from gbXML, so it has no walls and slabs to write as JSON.',
      'The verdict file itself has its surfaces. `bpea-test derive` writes it as JSON if --out ends in .json.',
    );
  return {
    formatVersion: 1,
    command: 'show',
    case: testCase && {
      id: testCase.id,
      title: testCase.title,
      purpose: testCase.purpose,
      instructions: testCase.instructions,
    },
    buildings: verdicts.map((criteria) => new BriefWriter(criteria).write()),
  };
}
