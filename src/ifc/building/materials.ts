import { gather, once, remembered } from '../../collections.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { Layer, LayerUsage, Material } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import type { Entity } from '../file/entity.js';
import { attempt } from '../file/faults.js';
import { Part } from '../file/part.js';
import { representationsOf } from '../shapes/bodies.js';
import type { Coordinates } from '../shapes/coordinates.js';
import { readOpenCurve } from '../shapes/curves.js';
import type { MaterialValues } from './material-values.js';
import type { Relations } from './relations.js';

const LAYER_AXES: Record<string, LayerUsage['axis']> = { AXIS1: 'x', AXIS2: 'y', AXIS3: 'z' };
const SENSES: Record<string, LayerUsage['sense']> = { POSITIVE: 1, NEGATIVE: -1 };

class ReadUsage extends Part implements LayerUsage {
  constructor(
    usage: Entity,
    readonly axis: LayerUsage['axis'],
    readonly sense: LayerUsage['sense'],
    readonly offset: number,
    private readonly element: Entity,
    private readonly coordinates: Coordinates,
  ) {
    super(usage);
  }

  referenceLine(): Vec2[] | undefined {
    const read = (): Vec2[] | undefined => {
      const [curve] =
        representationsOf(this.element)
          .find((one) => one.text('RepresentationIdentifier')?.toLowerCase() === 'axis')
          ?.entities('Items') ?? [];
      return curve && readOpenCurve(curve, this.coordinates);
    };
    return valueOf(attempt(read));
  }
}

function readLayer(layer: Entity, coordinates: Coordinates, values: MaterialValues): Layer {
  const material = layer.optionalEntity('Material', 'IfcMaterial');
  const descriptions = [layer.text('Name'), layer.text('Description'), material?.text('Description')];
  return {
    entity: layer.ref,
    material: material?.text('Name'),
    descriptions: descriptions.flatMap((text) => text ?? []),
    thermal: once(() => values.layerOf(layer.ref.id)),
    thickness: coordinates.optionalLength(layer, 'LayerThickness'),
  };
}

/** The material of a set that has only one, as IFC4 gives a column's. */
function soleMaterial(definition: Entity): Entity | undefined {
  const set = definition.optionalEntity('ForProfileSet') ?? definition;
  const parts = ['MaterialProfiles', 'MaterialConstituents', 'Materials'].flatMap((list) =>
    set.entities(list),
  );
  const [part] = parts;
  return part && parts.length === 1 ? (part.optionalEntity('Material') ?? part) : undefined;
}

function nameOf(definition: Entity): string | undefined {
  return (soleMaterial(definition) ?? definition).text('Name');
}

function isLayered(definition: Entity): boolean {
  return definition.isA('IfcMaterialLayerSetUsage') || definition.isA('IfcMaterialLayerSet');
}

/** In either order, since a mirrored element may list them from the other side. */
function haveSameLayers(a: readonly Layer[], b: readonly Layer[]): boolean {
  const isSame = (layer: Layer, other: Layer): boolean =>
    layer.material === other.material && Math.abs((layer.thickness ?? 0) - (other.thickness ?? 0)) < 1e-3;
  return (
    a === b ||
    (a.length === b.length &&
      [b, b.toReversed()].some((others) => a.every((layer, i) => isSame(layer, others[i]!))))
  );
}

export class Materials {
  /** By instance index. Many elements share one. */
  private readonly layerSets = new Map<number, Material>();

  constructor(
    private readonly relations: Relations,
    private readonly coordinates: Coordinates,
    private readonly values: MaterialValues,
  ) {}

  /** The element's own material, or else its type's. Of several, the one with layers. */
  of(element: Entity): Material | undefined {
    const { material, type } = this.relations;
    const own = material.of(element);
    const all = own.length > 0 ? own : material.of(type.of(element)[0]);
    const layered = all.find((one) => one.isA('IfcMaterialLayerSetUsage')) ?? all.find(isLayered);
    const single = all.find((one) => !isLayered(one));
    if (!layered)
      return (
        single && {
          entity: single.ref,
          name: nameOf(single),
          shares: () => this.values.sharesOf(single.ref.id),
        }
      );
    const { entity, name, layers } = this.layerSet(layered);
    const differing = (others: readonly Entity[]): Material | undefined =>
      others
        .filter((other) => other.index !== layered.index && isLayered(other))
        .map((other) => valueOf(attempt(() => this.layerSet(other))))
        .find((set) => set && !haveSameLayers(set.layers!, layers!));
    const ofTypes = gather(type.of(element), (one) => material.of(one));
    const [rival, ofType] = own.length > 0 ? [differing(own), differing(ofTypes)] : [differing(ofTypes)];
    return {
      entity,
      name,
      layers,
      usage: this.usage(layered, element),
      alsoNamed: single && nameOf(single),
      rival,
      ofType,
    };
  }

  private usage(usage: Entity, element: Entity): LayerUsage | undefined {
    const { coordinates } = this;
    const axis = LAYER_AXES[usage.enumeration('LayerSetDirection') ?? ''];
    const sense = SENSES[usage.enumeration('DirectionSense') ?? ''];
    const offset = coordinates.optionalLength(usage, 'OffsetFromReferenceLine');
    if (!axis || !sense || offset === undefined) return undefined;
    return new ReadUsage(usage, axis, sense, offset, element, coordinates);
  }

  private layerSet(layered: Entity): Material {
    const set = layered.has('ForLayerSet') ? layered.entity('ForLayerSet', 'IfcMaterialLayerSet') : layered;
    return remembered(this.layerSets, set.index, () => ({
      entity: set.ref,
      name: set.text('LayerSetName'),
      layers: set
        .entities('MaterialLayers', 'IfcMaterialLayer')
        .map((layer) => readLayer(layer, this.coordinates, this.values)),
    }));
  }
}
