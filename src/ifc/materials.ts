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

/** The element's own material, or else its type's. */
export function readMaterial(
  element: Entity,
  relations: Relations,
  coordinates: Coordinates,
): Material | undefined {
  const all = [...relations.material.of(element), ...relations.material.of(relations.type.of(element)[0])];
  const [definition] = all;
  if (!definition) return undefined;
  if (definition.isA('IfcMaterialLayerSetUsage')) {
    return readLayerSet(definition.entity('ForLayerSet', 'IfcMaterialLayerSet'), coordinates);
  }
  if (definition.isA('IfcMaterialLayerSet')) return readLayerSet(definition, coordinates);
  return { entity: definition.ref, name: (soleMaterial(definition) ?? definition).text('Name') };
}
