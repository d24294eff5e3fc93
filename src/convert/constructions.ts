// Gives each face a construction that a simulation can use: from its layers, from its U-value, or else a generic one.
import { gather, remembered } from '../collections.js';
import type { Assemblies, Assembly } from '../energy/assemblies.js';
import { HIGHEST_WINDOW_U } from '../energy/engine-limits.js';
import { facesOfZone, isAperture, isExposed, type EnergyModel, type ZoneFace } from '../energy/model.js';
import {
  hasAllData,
  hasData,
  heatFlowAt,
  isPositive,
  positionOfFace,
  resistanceWithin,
  surfaceResistances,
  type Position,
} from '../energy/u-value.js';
import type { Figure, ThermalLayer } from '../model/thermal.js';
import { ASSUMED_GLAZING, ASSUMED_LAYERS } from './assumed.js';
import {
  assumedLayer,
  fitLayers,
  layersOf,
  masslessLayer,
  resistanceOfLayers,
  withAssumedValues,
  type Layer,
} from './layers.js';
import { Names } from './names.js';
import type {
  AirBoundary,
  Glazing,
  Named,
  OpaqueConstruction,
  SimulationConstruction,
} from './simulation-model.js';

/** What became of one construction of the model. */
export interface Resolution {
  /** Absent for a face with no element. */
  assembly?: Assembly;
  construction: SimulationConstruction;
  /** What was changed for the engine, in words. */
  changes: string[];
}

/** In m²K/W: behind a ventilated gap the air is still, which ISO 6946 counts in the place of the gap and the cladding. */
const STILL_AIR = 0.09;

const shareIn = (figure: Figure): number | undefined =>
  isPositive(figure) && figure < 1 ? figure : undefined;
const precise = (value: number | undefined): string | undefined => value?.toPrecision(6);

export class Constructions {
  readonly resolutions = new Map<ZoneFace, Resolution>();
  private readonly names = new Names();
  private readonly materialNames = new Names();
  private readonly materials = new Map<string, Layer>();
  private readonly alike = new Map<string, SimulationConstruction>();
  private readonly known = new Map<Assembly | undefined, Map<string, Resolution>>();
  private readonly mirrored = new Map<Resolution, Resolution>();
  private readonly air: AirBoundary = { kind: 'air', name: this.names.take('Air boundary') };

  constructor(
    { zones }: EnergyModel,
    private readonly assemblies: Assemblies,
  ) {
    for (const face of gather(zones, facesOfZone)) {
      const { partner } = face;
      const other = partner?.partner === face ? this.resolutions.get(partner) : undefined;
      this.resolutions.set(face, other ? this.otherSideOf(other) : this.resolve(face));
    }
  }

  private resolve(face: ZoneFace): Resolution {
    const { element, behind, isVirtual, partner, outward } = face;
    const isAir = isVirtual && partner !== undefined;
    const assembly =
      !element || isVirtual
        ? undefined
        : behind === 'adiabatic'
          ? this.assemblies.ofElementAt(face)
          : this.assemblies.of(face);
    const position = positionOfFace(face);
    const isDoor = element?.kind === 'door' || (isAperture(face) && element?.kind !== 'window');
    const generic = isDoor ? (isExposed(face) ? 'door' : 'internal door') : position;
    const isCeiling = generic === 'internal floor' && outward[2] > 0;
    const known = remembered(this.known, assembly, () => new Map<string, Resolution>());
    return remembered(known, isAir ? 'air' : `${position} ${generic} ${isCeiling}`, () => {
      if (isAir) return { construction: this.air, changes: [] };
      if (assembly?.isGlazing) return this.glazing(assembly, isExposed(face));
      const own = assembly && this.opaque(assembly, position);
      if (own) return own;
      const layers = ASSUMED_LAYERS[generic].map(assumedLayer);
      const name = `Assumed ${isCeiling ? 'ceiling' : generic}`;
      const construction = this.layered({ name }, isCeiling ? layers.reverse() : layers, position, true);
      return { assembly, construction, changes: [] };
    });
  }

  private otherSideOf(resolution: Resolution): Resolution {
    return remembered(this.mirrored, resolution, () => {
      const { construction: own } = resolution;
      if (own.kind !== 'opaque' || own.layers.every((layer, i) => layer === own.layers.at(-1 - i)))
        return resolution;
      const name = `${own.name} reversed`;
      return { ...resolution, construction: this.shared({ ...own, name, layers: own.layers.toReversed() }) };
    });
  }

  private glazing(assembly: Assembly, isOutside: boolean): Resolution {
    const generic = isOutside ? 'window' : 'internal window';
    const stated = isPositive(assembly.uValue) ? assembly.uValue : undefined;
    const gain = shareIn(assembly.solarHeatGain);
    const isAssumed = stated === undefined || gain === undefined;
    const isGeneric = stated === undefined && gain === undefined;
    const construction = this.shared<Glazing>({
      kind: 'glazing',
      name: isGeneric
        ? `Assumed ${generic}`
        : isAssumed
          ? `Assumed in part: ${assembly.name}`
          : assembly.name,
      entity: isGeneric ? undefined : assembly.entity,
      uValue: Math.min(HIGHEST_WINDOW_U, stated ?? ASSUMED_GLAZING[generic].uValue),
      solarHeatGain: gain ?? ASSUMED_GLAZING[generic].solarHeatGain,
      visibleTransmittance: isGeneric ? undefined : shareIn(assembly.visibleTransmittance),
      isAssumed,
    });
    const changes =
      stated !== undefined && stated > HIGHEST_WINDOW_U
        ? [`Its U-value is more than any glazing has, so it is written as ${HIGHEST_WINDOW_U} W/(m²K).`]
        : [];
    return { assembly, construction, changes };
  }

  /** Nothing if the model says nothing of its thermal values. */
  private opaque(assembly: Assembly, position: Position): Resolution | undefined {
    const { layers: stated, uValue, name, entity } = assembly;
    const isComplete = hasAllData(stated);
    const gap = stated.findLastIndex(({ isVentilated }) => isVentilated);
    const from = (some: readonly ThermalLayer[]): Layer[] =>
      layersOf(gather(some, withAssumedValues), heatFlowAt(position));
    const usesUValue = isPositive(uValue) && (!isComplete || gap >= 0);
    if (!usesUValue && !stated.some((layer) => layer.material && hasData(layer))) return undefined;

    let given = usesUValue ? [masslessLayer(name, resistanceWithin(uValue, position))] : from(stated);
    const notes: string[] = [];
    if (!usesUValue && gap > 0 && ['wall', 'roof', 'floor'].includes(position)) {
      const [cladding, inner] = [from(stated.slice(0, gap)), from(stated.slice(gap + 1))];
      if (resistanceOfLayers(cladding) < resistanceOfLayers(inner)) {
        given = [masslessLayer('Ventilated cladding', STILL_AIR), ...inner];
        notes.push('It has a ventilated air gap, so the layers outside that are left out, as in ISO 6946.');
      }
    }
    const { layers, changes } = fitLayers(given, name);
    const solarAbsorptance = shareIn(assembly.solarAbsorptance);
    if (solarAbsorptance && !position.startsWith('internal')) layers[0] = { ...layers[0]!, solarAbsorptance };
    const isAssumed = !usesUValue && !isComplete;
    const named = { name: isAssumed ? `Assumed in part: ${name}` : name, entity };
    return {
      assembly,
      construction: this.layered(named, layers, position, isAssumed),
      changes: [...notes, ...changes],
    };
  }

  private layered(named: Named, layers: Layer[], position: Position, isAssumed: boolean): OpaqueConstruction {
    return this.shared<OpaqueConstruction>({
      kind: 'opaque',
      name: named.name,
      entity: named.entity,
      layers: layers.map((layer) => this.material(layer)),
      uValue: 1 / (resistanceOfLayers(layers) + surfaceResistances(position)),
      isAssumed,
    });
  }

  private material(layer: Layer): Layer {
    const { name, resistance, thickness, mass, solarAbsorptance, isAir } = layer;
    const values = [resistance, thickness, mass?.density, mass?.specificHeat, solarAbsorptance].map(precise);
    return remembered(this.materials, [name, isAir, ...values].join('|'), () => ({
      ...layer,
      name: this.materialNames.take(
        thickness ? `${name || 'Material'} ${Number((thickness * 1000).toPrecision(4))} mm` : name,
        'Material',
      ),
    }));
  }

  /** Equal constructions are one object, with a name of its own. */
  private shared<T extends Glazing | OpaqueConstruction>(construction: T): T {
    const one: Glazing | OpaqueConstruction = construction;
    const values =
      one.kind === 'opaque'
        ? one.layers.map(({ name }) => name)
        : [one.solarHeatGain, one.visibleTransmittance];
    const key = [one.entity && one.name, precise(one.uValue), ...values].join('|');
    return remembered(this.alike, key, () => ({
      ...one,
      name: this.names.take(one.name, 'Construction'),
    })) as T;
  }
}
