import { degreesBetween, normalise, Y_AXIS } from '../geometry/vector.js';
import type { North } from '../model/building.js';
import { optionalDirection } from './coordinates.js';
import type { Entity } from './entity.js';
import type { IfcFile } from './ifc-file.js';

function isTurned(north: North): boolean {
  return degreesBetween(north.direction, Y_AXIS) > 1e-6;
}

function fromContext(context: Entity): North[] {
  const stated = optionalDirection(context, 'TrueNorth');
  return stated
    ? [{ entity: context.ref, direction: normalise([stated[0], stated[1], 0]), source: 'context' }]
    : [];
}

function fromMapConversion(conversion: Entity): North {
  // These give the model's x axis on the map, so the map's north is that turn undone.
  const east = conversion.optionalNumber('XAxisAbscissa') ?? 1;
  const north = conversion.optionalNumber('XAxisOrdinate') ?? 0;
  return { entity: conversion.ref, direction: normalise([north, east, 0]), source: 'map conversion' };
}

/** A turned map conversion and TrueNorth say the same thing twice; IFC4 forbids adding them up. */
export function readNorth(file: IfcFile): North[] {
  const contexts = file
    .all('IfcGeometricRepresentationContext')
    .filter((one) => !one.isA('IfcGeometricRepresentationSubContext'));
  const spatial = contexts
    .filter((context) => context.optionalNumber('CoordinateSpaceDimension') === 3)
    .flatMap(fromContext);
  const stated = spatial.length > 0 ? spatial : contexts.flatMap(fromContext);
  const converted = file.all('IfcMapConversion').map(fromMapConversion).filter(isTurned);
  return converted.length > 0 ? [...stated.filter(isTurned), ...converted] : stated;
}
