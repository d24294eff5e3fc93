import { remembered } from '../../collections.js';
import type { Vec3 } from '../../geometry/vector.js';
import { valueOf } from '../../model/unreadable.js';
import type { Entity } from '../file/entity.js';
import { attempt } from '../file/faults.js';
import type { EntityDefinition } from '../file/schema.js';
import type { Coordinates } from './coordinates.js';

/** The attributes that lead from a Brep, a surface model, a tessellation or a CSG tree down to its vertices. */
const TOWARDS_VERTICES = [
  'TreeRootExpression',
  'FirstOperand',
  'Outer',
  'SbsmBoundary',
  'FbsmFaces',
  'CfsFaces',
  'Bounds',
  'Bound',
  'Polygon',
  'EdgeList',
  'EdgeElement',
  'EdgeStart',
  'VertexGeometry',
  'Coordinates',
];

const attributesByClass = new WeakMap<EntityDefinition, string[]>();

function attributesOf(definition: EntityDefinition): string[] {
  return remembered(attributesByClass, definition, () =>
    TOWARDS_VERTICES.filter((attribute) => definition.names.includes(attribute)),
  );
}

/** The vertices that a representation item lists. None for an item of another kind, or one that cannot be read. */
export function readVertices(item: Entity, coordinates: Coordinates): Vec3[] {
  const vertices: Vec3[] = [];
  const collect = (): Vec3[] => {
    // A set visits what is added to it while it is walked, and nothing twice.
    const reached = new Set([item.index]);
    for (const index of reached) {
      const entity = item.file.at(index);
      if (entity.isA('IfcCartesianPoint')) vertices.push(coordinates.point(entity));
      else if (entity.isA('IfcCartesianPointList'))
        for (const point of coordinates.pointList(entity)) vertices.push(point);
      else
        for (const attribute of attributesOf(entity.definition))
          for (const next of entity.referenced(attribute)) reached.add(next);
    }
    return vertices;
  };
  return valueOf(attempt(collect)) ?? [];
}
