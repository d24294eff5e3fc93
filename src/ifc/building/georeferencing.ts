import { normalise, type Vec3 } from '../../geometry/vector.js';
import type { North } from '../../model/building.js';
import type { Entity } from '../file/entity.js';
import type { IfcFile } from '../file/ifc-file.js';
import { sizeIn, type Units } from '../file/units.js';
import { optionalDirection } from '../shapes/coordinates.js';

/** The sine of 0.05 degrees, by which any direction may be off. */
const MAX_RISE = Math.sin((0.05 * Math.PI) / 180);

export function trueNorthOf(context: Entity): Vec3 | undefined {
  const north = optionalDirection(context, 'TrueNorth');
  if (north && Math.abs(north[2]) > MAX_RISE)
    throw context.fault('where-other', 'has a TrueNorth that is not horizontal.');
  return north;
}

function fromContext(context: Entity): North[] {
  const stated = trueNorthOf(context);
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

export function readNorth(file: IfcFile): North[] {
  const contexts = file
    .all('IfcGeometricRepresentationContext')
    .filter((one) => !one.isA('IfcGeometricRepresentationSubContext'));
  const spatial = contexts
    .filter((context) => context.optionalNumber('CoordinateSpaceDimension') === 3)
    .flatMap(fromContext);
  const stated = spatial.length > 0 ? spatial : contexts.flatMap(fromContext);
  return [...stated, ...file.all('IfcMapConversion').map(fromMapConversion)];
}

/** OrthogonalHeight is in the map's unit, which is the project's unless the map names one. */
export function readMapHeight(file: IfcFile, { metres }: Units): number | undefined {
  const [conversion] = file.all('IfcMapConversion');
  const height = conversion?.optionalNumber('OrthogonalHeight');
  if (height === undefined) return undefined;
  const unit = conversion!.optionalEntity('TargetCRS')?.optionalEntity('MapUnit');
  return height * (unit ? sizeIn('METRE', unit) : metres);
}
