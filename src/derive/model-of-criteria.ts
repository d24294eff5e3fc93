// The model that an IFC export would have if it met the criteria exactly. Its energy model is then made as any other.
import { remembered } from '../collections.js';
import {
  classOf,
  type CaseCriteria,
  type ExpectedBoundary,
  type ExpectedElement,
} from '../criteria/case-criteria.js';
import { boundaryFrame, expectedSolid, ringOf } from '../criteria/expected-shapes.js';
import { alongArc } from '../geometry/curves/loop.js';
import { frameAround, IDENTITY, invert, transformPoint } from '../geometry/frame.js';
import type { Face } from '../geometry/polygons/polygon.js';
import { lift, normalise, ORIGIN } from '../geometry/vector.js';
import type { Boundary, Element, Model, Product, Storey } from '../model/building.js';
import { emptyGraph } from '../model/empty-graph.js';
import {
  degreesOf,
  namesAir,
  namesGlass,
  type Construction,
  type ThermalData,
  type ThermalLayer,
} from '../model/thermal.js';
import type { EntityRef } from '../model/unreadable.js';

const SCHEMA = 'A verdict';

function facesOf(boundary: ExpectedBoundary): Face[] {
  const [{ shape }, frame] = [boundary, boundaryFrame(boundary)];
  if ('outline' in shape)
    return [{ outer: ringOf(shape.outline, frame), holes: shape.holes.map((hole) => ringOf(hole, frame)) }];
  if (!('arc' in shape)) return [];
  const { start, arc, depth, count } = shape;
  return Array.from({ length: count }, (_, i) => {
    const [from, to] = [alongArc(start, arc, i / count), alongArc(start, arc, (i + 1) / count)];
    const corners = [lift(from), lift(to), lift(to, depth), lift(from, depth)];
    return { outer: corners.map((corner) => transformPoint(frame, corner)), holes: [] };
  });
}

function constructionOf(
  { construction, kind, label, properties = {} }: ExpectedElement,
  entity: EntityRef,
): Construction {
  const { layers = [], material, thermal, firstLayer, code, id } = construction ?? {};
  const stated: ThermalLayer[] = layers.map(({ material: { name }, thickness, thermal: values }) =>
    values?.ventilated || namesAir(name)
      ? { thickness, isVentilated: values?.ventilated ?? false }
      : { thickness, material: { entity, name, ...values } },
  );
  const uValue = Object.values(properties).find((set) => 'ThermalTransmittance' in set)?.ThermalTransmittance;
  return {
    entity,
    name: code ?? id ?? label,
    isGlazing: kind === 'window' || namesGlass(material?.name),
    layers: material
      ? [{ thickness: 1, material: { entity, name: material.name, ...thermal } }]
      : firstLayer === 'inside' || firstLayer === 'bottom'
        ? stated.reverse()
        : stated,
    takesThickness: material !== undefined,
    uValue: typeof uValue === 'number' ? uValue : undefined,
  };
}

class ModelMaker {
  private count = 0;
  private readonly storeys: Map<object | undefined, Storey>;
  private readonly elements = new Map<ExpectedElement | undefined, Element>();
  private readonly constructions = new Map<Element, Construction>();
  private readonly alike = new Map<string, Construction>();

  constructor(private readonly criteria: CaseCriteria) {
    this.storeys = new Map(
      criteria.storeys.map((storey) => [
        storey,
        {
          ...this.productOf(storey, 'IfcBuildingStorey'),
          elevation: storey.elevation,
          placement: { ...IDENTITY, origin: storey.origin },
        },
      ]),
    );
    for (const one of criteria.elements) this.elements.set(one, this.elementOf(one));
    for (const [expected, element] of this.elements) {
      element.host = this.elements.get(expected!.host);
      element.opening = this.elements.get(expected!.fills);
      if (element.host) (element.host.openings ??= []).push(element);
    }
  }

  make(): Model {
    const { building, site, boundaries } = this.criteria;
    const thermal: ThermalData = {
      constructionOf: (element) => this.constructions.get(element)!,
      otherNamesOf: () => [],
      dataOf: () => ({ hasUse: false }),
      zones: [],
      place: { latitude: degreesOf(site?.latitude), longitude: degreesOf(site?.longitude) },
    };
    const north = building?.trueNorth;
    return {
      schema: SCHEMA,
      sites: [],
      buildings: [],
      faults: [],
      graph: emptyGraph(SCHEMA),
      elements: [...this.elements.values()],
      boundaries: (boundaries?.list ?? []).flatMap((one) => this.boundariesOf(one)),
      storeys: [...this.storeys.values()],
      north: north
        ? [{ entity: this.entityOf('north', 'IfcDirection'), direction: lift(north), source: 'context' }]
        : [],
      thermal: () => Promise.resolve(thermal),
    };
  }

  /** The id of the criteria stands for a GlobalId. */
  private entityOf(globalId: string, type: string): EntityRef {
    return { id: ++this.count, globalId, type, line: 0 };
  }

  private productOf({ id, label }: { id: string; label: string }, type: string): Product {
    return {
      entity: this.entityOf(id, type),
      classes: new Set([type]),
      name: label,
      placement: IDENTITY,
      properties: () => new Map(),
    };
  }

  private elementOf(expected: ExpectedElement): Element {
    const { kind, role, layerUsage, construction, properties } = expected;
    const product = this.productOf(expected, classOf(expected));
    const [{ entity }, solid] = [product, expectedSolid(expected)];
    // The layers follow each other along the z of the placement.
    const placement = layerUsage ? frameAround(ORIGIN, normalise(layerUsage.direction)) : IDENTITY;
    const element: Element = {
      ...product,
      placement,
      kind,
      classifications: [],
      storey: this.storeys.get(expected.storey),
      predefinedType: role === 'base slab' ? 'BASESLAB' : undefined,
      side: kind === 'space' && expected.external ? 'EXTERNAL' : undefined,
      body: solid && {
        entity,
        isMapped: false,
        items: [{ entity, mapping: invert(placement), mesh: solid.mesh }],
      },
      material: layerUsage && {
        entity,
        usage: { entity, axis: 'z', sense: 1, offset: 0, referenceLine: () => undefined },
      },
    };
    const key = JSON.stringify([kind, construction?.id ?? expected.label, properties]);
    this.constructions.set(
      element,
      remembered(this.alike, key, () => constructionOf(expected, entity)),
    );
    return element;
  }

  private boundariesOf(expected: ExpectedBoundary): Boundary[] {
    const { id, type, level, virtual, external, earth } = expected;
    return facesOf(expected).map((face) => ({
      entity: this.entityOf(id, 'IfcRelSpaceBoundary'),
      description: type,
      declaredLevel: level,
      space: this.elements.get(expected.space),
      element: this.elements.get(expected.element),
      physical: virtual ? 'VIRTUAL' : 'PHYSICAL',
      internalOrExternal: earth ? 'EXTERNAL_EARTH' : external ? 'EXTERNAL' : 'INTERNAL',
      surface: { faces: [face] },
    }));
  }
}

/** In the building's frame. */
export function modelOfCriteria(criteria: CaseCriteria): Model {
  return new ModelMaker(criteria).make();
}
