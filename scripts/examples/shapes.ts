import type { Vec3 } from '../../src/geometry/vector.js';
import type { Instance, Instances } from './draft.js';

const point = (Coordinates: readonly number[]): Instance => ({ is: 'IfcCartesianPoint', Coordinates });
export const axes = (origin: Vec3): Instance => ({ is: 'IfcAxis2Placement3D', Location: point(origin) });
const at = (origin: Vec3): Instance => ({ is: 'IfcLocalPlacement', RelativePlacement: axes(origin) });

export function representation(identifier: string, type: string, item: Instance): Instance {
  return {
    is: 'IfcShapeRepresentation',
    ContextOfItems: 'context',
    RepresentationIdentifier: identifier,
    RepresentationType: type,
    Items: [item],
  };
}

export function polyline(...points: (readonly number[])[]): Instance {
  return { is: 'IfcPolyline', Points: points.map(point) };
}

/** A box from its least corner. */
export function block(identifier: string, [x, y, z]: Vec3, [XDim, YDim, Depth]: Vec3): Instance {
  const centre = [x + XDim / 2, y + YDim / 2].map((value) => Number(value.toFixed(6)));
  return representation(identifier, 'SweptSolid', {
    is: 'IfcExtrudedAreaSolid',
    SweptArea: {
      is: 'IfcRectangleProfileDef',
      ProfileType: 'AREA',
      Position: { is: 'IfcAxis2Placement2D', Location: point(centre) },
      XDim,
      YDim,
    },
    Position: axes([0, 0, z]),
    ExtrudedDirection: 'up',
    Depth,
  });
}

/** Gives a product its placement and representations, whose keys are `key/identifier`. */
export function shaped(key: string, instance: Instance, origin: Vec3, ...shapes: Instance[]): Instances {
  const keyed = Object.fromEntries(
    shapes.map((shape) => [`${key}/${shape.RepresentationIdentifier as string}`, shape]),
  );
  const Representation = { is: 'IfcProductDefinitionShape', Representations: Object.keys(keyed) };
  return { ...keyed, [key]: { ...instance, ObjectPlacement: at(origin), Representation } };
}
