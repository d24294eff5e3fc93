import { remembered } from '../../collections.js';
import { resistanceWithin } from '../../energy/u-value.js';
import { masslessLayer } from '../layers.js';
import type { Glazing, SimulationConstruction, SimulationMaterial } from '../simulation-model.js';
import { LAYERS } from './fields.js';
import { figure, type InputFile } from './input-file.js';

/** In air changes per hour. It is the engine's default for an air boundary that lets air through. */
const MIXING = 0.5;
/** In m²K/W, for an air boundary that has lost its other side. */
const THIN = 0.05;

/** Writes each construction and material when it is first needed, since the engine warns of unused ones. */
export class ConstructionObjects {
  private readonly names = new Map<SimulationConstruction | SimulationMaterial, string>();
  private readonly opaque = new Map<SimulationConstruction, string>();

  constructor(private readonly file: InputFile) {}

  nameOf(construction: SimulationConstruction): string {
    return remembered(this.names, construction, () => {
      const { name, entity } = construction;
      if (construction.kind === 'air')
        return this.file.addNamed('Construction:AirBoundary', name, {
          air_exchange_method: 'SimpleMixing',
          simple_mixing_air_changes_per_hour: MIXING,
        });
      const layers =
        construction.kind === 'glazing'
          ? [this.glass(construction)]
          : construction.layers.map((layer) => this.material(layer));
      const fields = Object.fromEntries(layers.map((layer, i) => [LAYERS[i]!, layer]));
      return this.file.addNamed('Construction', name, fields, { kind: 'construction', entity });
    });
  }

  /** For a place where the engine takes no glass and no air: one layer with no mass, and the same U-value. */
  opaqueNameOf(construction: SimulationConstruction): string {
    if (construction.kind === 'opaque') return this.nameOf(construction);
    return remembered(this.opaque, construction, () => {
      const name = `Opaque ${construction.name}`;
      const resistance = construction.kind === 'air' ? THIN : resistanceWithin(construction.uValue, 'wall');
      const layer = this.material(masslessLayer(`${name} layer`, resistance));
      const source = { kind: 'construction', entity: construction.entity } as const;
      return this.file.addNamed('Construction', name, { outside_layer: layer }, source);
    });
  }

  private glass({ name, entity, uValue, solarHeatGain, visibleTransmittance }: Glazing): string {
    const fields = {
      u_factor: figure(uValue),
      solar_heat_gain_coefficient: figure(solarHeatGain),
      visible_transmittance: visibleTransmittance && figure(visibleTransmittance),
    };
    const source = { kind: 'material', entity } as const;
    return this.file.addNamed('WindowMaterial:SimpleGlazingSystem', `${name} glazing`, fields, source);
  }

  private material(material: SimulationMaterial): string {
    return remembered(this.names, material, () => {
      const { name, entity, mass, thickness, isAir, solarAbsorptance } = material;
      const source = { kind: 'material', entity } as const;
      const resistance = { thermal_resistance: figure(material.resistance) };
      const face = { roughness: 'MediumRough', solar_absorptance: solarAbsorptance };
      if (isAir) return this.file.addNamed('Material:AirGap', name, resistance, source);
      if (!mass) return this.file.addNamed('Material:NoMass', name, { ...face, ...resistance }, source);
      const fields = {
        ...face,
        thickness: figure(thickness!),
        conductivity: figure(mass.conductivity),
        density: figure(mass.density),
        specific_heat: figure(mass.specificHeat),
      };
      return this.file.addNamed('Material', name, fields, source);
    });
  }
}
