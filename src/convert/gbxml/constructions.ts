import { remembered } from '../../collections.js';
import type { Glazing, SimulationConstruction, SimulationMaterial } from '../simulation-model.js';
import { decimal, measure, type XmlElement } from './elements.js';

function materialElement({ name, resistance, thickness, mass }: SimulationMaterial, id: string): XmlElement {
  return {
    '@id': id,
    Name: name,
    'R-value': measure(resistance, 'SquareMeterKPerW'),
    Thickness: thickness === undefined ? undefined : measure(thickness, 'Meters'),
    Conductivity: mass && measure(mass.conductivity, 'WPerMeterK'),
    Density: mass && measure(mass.density, 'KgPerCubicM'),
    SpecificHeat: mass && measure(mass.specificHeat, 'JPerKgK'),
  };
}

function windowTypeElement(glazing: Glazing, id: string): XmlElement {
  const { name, uValue, solarHeatGain, visibleTransmittance: visible } = glazing;
  return {
    '@id': id,
    Name: name,
    'U-value': measure(uValue, 'WPerSquareMeterK'),
    SolarHeatGainCoeff: measure(solarHeatGain, 'Fraction', { '@solarIncidentAngle': decimal(0) }),
    Transmittance:
      visible === undefined
        ? undefined
        : measure(visible, 'Fraction', { '@type': 'Visible', '@surfaceType': 'Both' }),
  };
}

/** Gives ids to the constructions that the surfaces use, and then lists those. */
export class Constructions {
  private readonly constructions = new Map<SimulationConstruction, string>();
  private readonly windowTypes = new Map<Glazing, string>();
  private readonly materials = new Map<SimulationMaterial, number>();

  idOf(construction: SimulationConstruction): string {
    return remembered(this.constructions, construction, () => `construction-${this.constructions.size + 1}`);
  }

  windowTypeOf(glazing: Glazing): string {
    return remembered(this.windowTypes, glazing, () => `window-type-${this.windowTypes.size + 1}`);
  }

  elements(): XmlElement {
    const constructions = [...this.constructions].map(([one, id]) => this.constructionElement(one, id));
    return {
      Construction: constructions,
      Layer: [...this.materials].map(([{ name }, number]) => ({
        '@id': `layer-${number}`,
        Name: name,
        MaterialId: { '@materialIdRef': `material-${number}` },
      })),
      Material: [...this.materials].map(([one, number]) => materialElement(one, `material-${number}`)),
      WindowType: [...this.windowTypes].map(([one, id]) => windowTypeElement(one, id)),
    };
  }

  /** The schema asks every surface for one, also if it is all glass or air. */
  private constructionElement(construction: SimulationConstruction, id: string): XmlElement {
    const layers = construction.kind === 'opaque' ? construction.layers : [];
    const absorptance = layers[0]?.solarAbsorptance;
    return {
      '@id': id,
      Name: construction.name,
      'U-value': construction.kind === 'air' ? undefined : measure(construction.uValue, 'WPerSquareMeterK'),
      Absorptance:
        absorptance === undefined ? undefined : measure(absorptance, 'Fraction', { '@type': 'ExtSolar' }),
      LayerId: layers.map((layer) => ({
        '@layerIdRef': `layer-${remembered(this.materials, layer, () => this.materials.size + 1)}`,
      })),
    };
  }
}
