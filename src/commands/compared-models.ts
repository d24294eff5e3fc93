// Each kind of input, as the comparison of energy models takes it.
import { analyseBoundaries } from '../boundaries/analyse.js';
import { Bodies } from '../boundaries/bodies.js';
import { isOutdoors } from '../boundaries/bounded-space.js';
import { gather } from '../collections.js';
import type { CaseCriteria } from '../criteria/case-criteria.js';
import { modelOfEntry } from '../derive/energy-entries.js';
import { modelOfCriteria } from '../derive/model-of-criteria.js';
import { Assemblies } from '../energy/assemblies.js';
import { NO_THICKNESS, type ComparedModel, type Panel } from '../energy/compare/compared-model.js';
import { zonesToCompare, type ZoneSources } from '../energy/compare/from-energy.js';
import { shadesAmong } from '../energy/compare/shades.js';
import { energyOfBoundaries, namesEarth } from '../energy/from-boundaries.js';
import { polygonOf } from '../energy/from-gbxml.js';
import type { EnergyModel } from '../energy/model.js';
import { Supply, withoutLeftOut } from '../energy/supply.js';
import type { CheckResult } from '../findings/result.js';
import { readGbxml } from '../gbxml/read-model.js';
import type { Model } from '../model/building.js';
import type { GbxmlModel } from '../model/gbxml.js';
import { northOf } from '../model/north.js';
import { valueOf } from '../model/unreadable.js';
import { checkGbxml } from '../rules/gbxml/check-gbxml.js';
import { boundSpaces } from './bound-spaces.js';
import type { OpenedModel } from './command-output.js';
import { findGround } from './ground.js';
import { describeFile, type ReadFile } from './open-model.js';

/** In metres: that of `check`. It serves to find shells and partners, and plays no part in the comparison. */
const ANALYSIS_TOLERANCE = 0.01;

export interface PreparedModel {
  compared: ComparedModel;
  /** Set if the model has no boundaries, so that they were computed from its solids. */
  isComputed?: boolean;
  energy?: EnergyModel;
  /** For gbXML: what `check` finds. */
  checked?: CheckResult;
}

function storeysOf(
  { storeys }: Model,
  { zones }: EnergyModel,
  idOf: ZoneSources['idOf'],
): ComparedModel['storeys'] {
  const used = new Set(zones.map(({ space }) => space.storey));
  return storeys.flatMap((storey, i) => {
    const { entity, name, placement, elevation } = storey;
    if (entity.xpath && elevation === undefined) return [];
    return {
      id: idOf?.(storey) ?? `storey-${i + 1}`,
      label: name || `#${entity.id}`,
      entity,
      level: valueOf(placement)?.origin[2] ?? elevation ?? 0,
      hasSpaces: used.has(storey) || used.has(undefined),
    };
  });
}

export async function prepareGbxml(
  source: ReadFile,
  supply: Supply,
): Promise<PreparedModel & OpenedModel & { model: GbxmlModel; checked: CheckResult }> {
  const model = await readGbxml(source.content, source.path);
  const checked = checkGbxml(model, ANALYSIS_TOLERANCE);
  const [energy, data] = [withoutLeftOut(checked.energy, supply), await model.thermal()];
  const shades = model.surfaces
    .filter(({ type }) => type === 'Shade')
    .flatMap((surface, i): Panel | [] => {
      const [polygon, { entity, name }] = [polygonOf(surface), surface];
      if (!polygon) return [];
      return {
        id: `shade-${i + 1}`,
        label: `Shade ${name}`,
        entity,
        polygon,
        within: NO_THICKNESS,
        bow: 0,
        isOptional: false,
      };
    });
  const compared = {
    zones: zonesToCompare(energy, { assemblies: new Assemblies(data) }),
    shades,
    north: energy.north,
    place: data.place,
    storeys: storeysOf(model, energy, undefined),
    hasThickness: false,
  };
  return { model, file: describeFile(source, model), compared, energy, checked };
}

/** From the model's own boundaries, or from its solids if it has none. */
export async function prepareIfc(
  model: Model,
  supply: Supply,
  idOf?: ZoneSources['idOf'],
): Promise<PreparedModel> {
  const { elements } = model;
  const analysis = analyseBoundaries(model, ANALYSIS_TOLERANCE);
  const isComputed = !analysis.hasSurfaces;
  const groundOf = (): ReturnType<typeof findGround> => findGround(model, supply.groundLevel(undefined));
  const energy = isComputed
    ? (await boundSpaces(model, { tolerance: ANALYSIS_TOLERANCE }, supply)).energy()
    : withoutLeftOut(
        energyOfBoundaries(analysis, (await groundOf()).ground, northOf(model), ANALYSIS_TOLERANCE),
        supply,
      );
  const [bodies, data] = [isComputed ? new Bodies(elements) : analysis.bodies, await model.thermal()];
  const zones = zonesToCompare(energy, {
    assemblies: new Assemblies(data, { elements, bodies }),
    bodies,
    idOf,
  });
  const bounding = new Set(gather(energy.zones, ({ surfaces }) => surfaces.map(({ element }) => element)));
  const compared = {
    zones,
    shades: shadesAmong(elements, bodies, zones, bounding, idOf),
    north: energy.north,
    place: data.place,
    storeys: storeysOf(model, energy, idOf),
    hasThickness: true,
    infersGround: !namesEarth(analysis.boundedSpaces.filter((one) => !isOutdoors(one))),
  };
  return { compared, energy, isComputed };
}

export async function prepareCriteria(criteria: CaseCriteria): Promise<PreparedModel> {
  if (criteria.energyModel) return { compared: modelOfEntry(criteria.energyModel) };
  return prepareIfc(modelOfCriteria(criteria), new Supply(), ({ entity }) => entity.globalId);
}
