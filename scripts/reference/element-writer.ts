import { maxBy, sumBy } from '../../src/collections.js';
import type { Construction, ExpectedBody, ExpectedElement } from '../../src/criteria/case-criteria.js';
import { arcLength } from '../../src/geometry/curves/facets.js';
import { flatten } from '../../src/geometry/curves/loop.js';
import { compose, invert, type Frame } from '../../src/geometry/frame.js';
import { boxAround } from '../../src/geometry/search/box.js';
import { add, lift, scale } from '../../src/geometry/vector.js';
import { Enumeration, Typed, type Reference } from '../../src/step/values.js';
import type { Writable } from '../../src/step/write.js';
import { flag } from './geometry-writer.js';
import type { ProjectWriter } from './project-writer.js';

/** A product that others are placed in. `frame` is in the building's coordinates. */
export interface Written {
  product: Reference;
  placement: Reference;
  frame: Frame;
}

const CLASSES = {
  wall: 'Wall',
  slab: 'Slab',
  column: 'Column',
  opening: 'OpeningElement',
  door: 'Door',
  window: 'Window',
  virtual: 'VirtualElement',
  space: 'Space',
  other: 'BuildingElementProxy',
};
const PANEL_THICKNESS = 0.04;

/** A door or window is a panel in the middle of its opening. */
function panelIn(opening: ExpectedBody): ExpectedBody {
  const inset = scale(opening.position.z, (opening.direction[2] * (opening.depth - PANEL_THICKNESS)) / 2);
  return {
    ...opening,
    depth: PANEL_THICKNESS,
    position: { ...opening.position, origin: add(opening.position.origin, inset) },
  };
}

/** A wall that may be written in any way has no one thickness or height, which a standard case needs. */
function isStandardWall({ kind, body }: ExpectedElement): boolean {
  return kind === 'wall' && body?.type !== undefined;
}

export class ElementWriter {
  private readonly materials = new Map<string, Reference>();
  private readonly layerSets = new Map<Construction, Reference>();

  constructor(private readonly file: ProjectWriter) {}

  /** `key` makes its GlobalIds unique. */
  write(key: string, element: ExpectedElement, parent: Written): Written {
    const { file } = this;
    const { kind, label, frame, construction, uniformat, external } = element;
    const placement = file.placement(parent.placement, compose(invert(parent.frame), frame));
    const description = uniformat?.[0] ? `${uniformat[0].code} ${uniformat[0].title}` : null;
    const type = `Ifc${CLASSES[kind]}${isStandardWall(element) ? 'StandardCase' : ''}`;
    const name = element.names?.[0] ?? label;
    const product = file.rooted(
      type,
      key,
      name,
      description,
      null,
      placement,
      this.shape(element),
      ...this.ownAttributes(element, name),
    );
    if (construction) {
      const values = {
        Reference: construction.code ? new Typed('IFCIDENTIFIER', construction.code) : undefined,
        IsExternal: external === undefined ? undefined : new Typed('IFCBOOLEAN', flag(external)),
      };
      file.properties(key, product, `Pset_${CLASSES[kind]}Common`, values);
      const material = this.materialOf(element, construction);
      if (material) file.relate('IfcRelAssociatesMaterial', key, [product], material);
    }
    return { product, placement, frame };
  }

  private ownAttributes(
    { kind, width = 0, height = 0, external, uniformat }: ExpectedElement,
    name: string,
  ): Writable[] {
    const { geometry } = this.file;
    if (kind === 'space')
      return [name, new Enumeration('ELEMENT'), new Enumeration(external ? 'EXTERNAL' : 'INTERNAL'), null];
    if (kind === 'door' || kind === 'window') return [null, geometry.length(height), geometry.length(width)];
    const slabType = { A1030: 'BASESLAB', B1020: 'ROOF' }[uniformat?.[0]?.code ?? ''] ?? 'FLOOR';
    return kind === 'slab' ? [null, new Enumeration(slabType)] : [null];
  }

  private shape(element: ExpectedElement): Reference | null {
    const { step, geometry, context } = this.file;
    const body = element.fills?.body ? panelIn(element.fills.body) : element.body;
    if (!body) return null;
    const representations = [
      step.add(
        'IfcShapeRepresentation',
        context,
        body.identifier,
        body.type ?? (body.cuts.length > 0 ? 'Clipping' : 'SweptSolid'),
        [geometry.solid(body)],
      ),
    ];
    if (isStandardWall(element))
      representations.push(
        step.add('IfcShapeRepresentation', context, 'Axis', 'Curve2D', [this.wallAxis(body)]),
      );
    return step.add('IfcProductDefinitionShape', null, null, representations);
  }

  private wallAxis({ area: { outer } }: ExpectedBody): Reference {
    const longestArc = maxBy(
      outer.filter(({ arc }) => arc),
      ({ point, arc }) => arcLength(point, arc!),
    );
    if (longestArc) return this.file.geometry.edge(outer, outer.indexOf(longestArc));
    const { min, max } = boxAround(outer.map(({ point }) => lift(point)));
    return this.file.geometry.polyline([
      [min[0], 0],
      [max[0], 0],
    ]);
  }

  private material(name: string): Reference {
    if (!this.materials.has(name)) this.materials.set(name, this.file.step.add('IfcMaterial', name));
    return this.materials.get(name)!;
  }

  private materialOf({ kind, body }: ExpectedElement, construction: Construction): Reference | undefined {
    const { step, geometry } = this.file;
    const { setName = null, layers, material } = construction;
    if (!layers || !body) return material && this.material(material.name);
    if (!this.layerSets.has(construction)) {
      const written = layers.map((layer) =>
        step.add(
          'IfcMaterialLayer',
          this.material(layer.material.name),
          geometry.length(layer.thickness),
          null,
        ),
      );
      this.layerSets.set(construction, step.add('IfcMaterialLayerSet', written, setName));
    }
    if (!body.type) return this.layerSets.get(construction);
    const usage = (axis: string, isPositive: boolean, offset: number): Reference =>
      step.add(
        'IfcMaterialLayerSetUsage',
        this.layerSets.get(construction)!,
        new Enumeration(axis),
        new Enumeration(isPositive ? 'POSITIVE' : 'NEGATIVE'),
        geometry.length(offset),
      );
    if (kind !== 'wall')
      return usage(
        'AXIS3',
        false,
        sumBy(layers, ({ thickness }) => thickness),
      );
    const { outer } = body.area;
    if (outer.some(({ arc }) => arc)) return usage('AXIS2', true, 0);
    // The first layer lies on the face that is nearer to the axis, which is the outer one.
    const { min, max } = boxAround(flatten(outer).map((point) => lift(point)));
    return Math.abs(min[1]) <= Math.abs(max[1])
      ? usage('AXIS2', true, min[1])
      : usage('AXIS2', false, max[1]);
  }
}
