import type { Material } from '../model/building.js';
import type { Coordinates } from './coordinates.js';
import type { Entity } from './entity.js';
import type { Relations } from './relations.js';

function readLayerSet(set: Entity, coordinates: Coordinates): Material {
  const layers = set.entities('MaterialLayers', 'IfcMaterialLayer').map((layer) => ({
    entity: layer.ref,
    material: layer.optionalEntity('Material', 'IfcMaterial')?.text('Name'),
    thickness: coordinates.optionalLength(layer, 'LayerThickness'),
  }));
  return { entity: set.ref, name: set.text('LayerSetName'), layers };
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

export class Materials {
  /** By instance index. Many elements share one. */
  private readonly layerSets = new Map<number, Material>();

  constructor(
    private readonly relations: Relations,
    private readonly coordinates: Coordinates,
  ) {}

  /** The element's own material, or else its type's. */
  of(element: Entity): Material | undefined {
    const { material, type } = this.relations;
    const definition = material.of(element)[0] ?? material.of(type.of(element)[0])[0];
    if (!definition) return undefined;
    if (definition.isA('IfcMaterialLayerSetUsage'))
      return this.layerSet(definition.entity('ForLayerSet', 'IfcMaterialLayerSet'));
    if (definition.isA('IfcMaterialLayerSet')) return this.layerSet(definition);
    return { entity: definition.ref, name: (soleMaterial(definition) ?? definition).text('Name') };
  }

  private layerSet(set: Entity): Material {
    let material = this.layerSets.get(set.index);
    if (!material) this.layerSets.set(set.index, (material = readLayerSet(set, this.coordinates)));
    return material;
  }
}
