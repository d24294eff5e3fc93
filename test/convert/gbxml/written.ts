// Writes a building of blocks as gbXML, and reads that back as `check` does.
import { computeBoundaries } from '../../../src/boundaries/generate.js';
import { Ground } from '../../../src/boundaries/generation/ground.js';
import { formatGbxml } from '../../../src/convert/gbxml/write.js';
import { energyOfGeneration } from '../../../src/energy/from-generation.js';
import { facesOfZone } from '../../../src/energy/model.js';
import { readGbxml } from '../../../src/gbxml/read-model.js';
import { checkGbxml } from '../../../src/rules/gbxml/check-gbxml.js';

const AIR = { kind: 'air', name: 'Air' };
const GLASS = { kind: 'glazing', name: 'Glass', uValue: 1.4, solarHeatGain: 0.6 };

export const energyOf = ({ elements }, ground = 0) =>
  energyOfGeneration(computeBoundaries({ elements }, { tolerance: 0.01, ground: new Ground(ground, []) }), 0);

/** Each element has a construction of its own name. */
export function simulationOf(energy, origin = [0, 0, 0]) {
  const opaque = new Map();
  const constructionOf = ({ isVirtual, element }) => {
    if (isVirtual) return AIR;
    if (element.kind === 'window' || element.name === 'glass') return GLASS;
    const layers = [{ name: `${element.name} layer`, resistance: 2 }];
    if (!opaque.has(element))
      opaque.set(element, { kind: 'opaque', name: element.name, uValue: 0.46, layers });
    return opaque.get(element);
  };
  return {
    name: 'House',
    energy,
    origin,
    zones: energy.zones.map((zone) => ({
      zone,
      name: zone.space.name,
      people: 1,
      lighting: 8,
      equipment: 5,
      infiltration: 0.5,
      setPoints: { heating: 20, cooling: 26 },
    })),
    constructions: new Map(energy.zones.flatMap(facesOfZone).map((face) => [face, constructionOf(face)])),
    shades: [],
    location: { latitude: 50, longitude: 8, elevation: 100 },
  };
}

export async function written(simulation) {
  const { text, flaws } = formatGbxml(simulation);
  const model = await readGbxml(Buffer.from(text), 'written.xml');
  const { findings, energy } = checkGbxml(model, 0.01);
  const failures = findings
    .filter(({ status }) => status === 'fail')
    .map(({ id, message }) => `${id}: ${message}`);
  return { text, flaws, model, energy, findings, failures };
}
