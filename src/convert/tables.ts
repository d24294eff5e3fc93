import { groupBy, sumBy } from '../collections.js';
import { isExposed } from '../energy/model.js';
import type { Table } from '../findings/result.js';
import { rounded } from '../rounding.js';
import type { SimulationModel } from './simulation-model.js';
import { areaOfFaces, envelopeAreas, isAssumed } from './uses.js';

function envelopeTable(model: SimulationModel): Table {
  const { constructions } = model;
  const { whole } = envelopeAreas(model);
  const uses = [...groupBy([...constructions.keys()].filter(isExposed), (face) => constructions.get(face)!)]
    .map(([construction, faces]) => ({ construction, area: areaOfFaces(faces) }))
    .filter(({ area }) => rounded(area, 2) > 0);
  return {
    id: 'envelope',
    title: 'Constructions of the envelope',
    columns: [
      { key: 'construction', title: 'Construction' },
      { key: 'values', title: 'Values', brief: true },
      { key: 'uValue', title: 'U-value', unit: 'W/(m²K)' },
      { key: 'area', title: 'Area', unit: 'm²' },
      { key: 'share', title: 'Share', unit: '%' },
    ],
    rows: uses
      .sort((a, b) => b.area - a.area)
      .map(({ construction, area }) => ({
        construction: construction.name,
        values: isAssumed(construction) ? 'assumed' : 'given',
        uValue: construction.kind === 'air' ? null : rounded(construction.uValue, 3),
        area: rounded(area, 2),
        share: rounded((100 * area) / whole, 1),
      })),
  };
}

function zonesTable({ zones }: SimulationModel): Table {
  return {
    id: 'zones',
    title: 'Zones',
    columns: [
      { key: 'zone', title: 'Zone' },
      { key: 'globalId', title: 'GlobalId' },
      { key: 'floorArea', title: 'Floor', unit: 'm²' },
      { key: 'volume', title: 'Volume', unit: 'm³' },
      { key: 'outdoors', title: 'Outdoors', unit: 'm²' },
      { key: 'heating', title: 'Heating', unit: '°C' },
      { key: 'cooling', title: 'Cooling', unit: '°C' },
      { key: 'people', title: 'People' },
      { key: 'lighting', title: 'Lighting', unit: 'W/m²' },
      { key: 'equipment', title: 'Equipment', unit: 'W/m²' },
      { key: 'infiltration', title: 'Infiltration', unit: '1/h' },
    ],
    rows: zones.map(({ name, entity, zone, setPoints, ...values }) => ({
      zone: name,
      globalId: entity?.globalId ?? null,
      floorArea: rounded(values.floorArea, 2),
      volume: rounded(values.volume, 2),
      outdoors: rounded(
        sumBy(zone.surfaces, (one) => (one.behind === 'outdoors' ? one.polygon.area : 0)),
        2,
      ),
      heating: setPoints ? rounded(setPoints.heating, 1) : null,
      cooling: setPoints ? rounded(setPoints.cooling, 1) : null,
      people: rounded(values.people, 1),
      lighting: rounded(values.lighting, 2),
      equipment: rounded(values.equipment, 2),
      infiltration: rounded(values.infiltration, 2),
    })),
  };
}

export function conversionTables(model: SimulationModel): Table[] {
  return [envelopeTable(model), zonesTable(model)];
}
