import { groupBy, sumBy } from '../../../collections.js';
import type { Table } from '../../../findings/result.js';
import { rounded } from '../../../findings/wording.js';
import type { GraphObject, ObjectGraph } from '../../../model/object-graph.js';
import { labelOf } from '../labels.js';
import type { TableMaker } from '../answer.js';
import { LIMIT_UNITS } from '../limit-units.js';
import { facilityOf, type Facility } from './facility.js';
import { Inputs } from './inputs.js';
import { lacksByScenario, scenariosMet } from './scenarios.js';
import { supportingShares } from './shares.js';

type Cells = Record<string, string | number | undefined>;

/** The long GlobalId comes last, so that the figures are in view beside the model. */
function columnsOf(...own: Table['columns']): Table['columns'] {
  return [{ key: 'building', title: 'Building' }, ...own, { key: 'globalId', title: 'GlobalId' }];
}

const inSquareMetres = (area: number | undefined): number | undefined => area && area * LIMIT_UNITS.ft2.size;

/** Figures that rest on something unreadable are left out. A complex of buildings is estimated one by one. */
function rowsOf(
  graph: ObjectGraph,
  cellsOf: (facility: Facility, building: GraphObject, inputs: Inputs) => Cells[],
): Table['rows'] {
  return graph.all('IfcBuilding').flatMap((building) => {
    const inputs = new Inputs(graph);
    if (inputs.objects(building, 'parts.IfcBuilding').length > 0) return [];
    return cellsOf(facilityOf(building, inputs), building, inputs).map((cells) => ({
      building: labelOf(building),
      globalId: building.entity.globalId ?? null,
      ...Object.fromEntries(
        Object.entries(cells).map(([key, value]) => [
          key,
          inputs.problem ? null : typeof value === 'number' ? rounded(value, 4) : (value ?? null),
        ]),
      ),
    }));
  });
}

export const facilityTable: TableMaker = ({ graph }) => ({
  title: 'Derived inputs',
  columns: columnsOf(
    { key: 'scenarios', title: 'Scenarios met', brief: true },
    { key: 'grossArea', title: 'Gross area', unit: 'm²' },
    { key: 'grossSquareFeet', title: 'Gross area', unit: 'ft²' },
    { key: 'storeysAbove', title: 'Storeys above', brief: true },
    { key: 'storeysBelow', title: 'Below', brief: true },
    { key: 'stairwells', title: 'Stairs', brief: true },
    { key: 'lifts', title: 'Lifts', brief: true },
    { key: 'areaFrom', title: 'Area from' },
  ),
  rows: rowsOf(graph, (facility, building, inputs) => [
    {
      scenarios: scenariosMet(lacksByScenario(building, facility, inputs)).join(', ') || 'none',
      grossArea: inSquareMetres(facility.grossArea),
      grossSquareFeet: facility.grossArea,
      areaFrom: facility.areaFrom,
      storeysAbove: facility.storeysAbove.length,
      storeysBelow: facility.storeysBelow.length,
      stairwells: facility.stairwells,
      lifts: facility.lifts,
    },
  ]),
});

export const functionalAreaTable: TableMaker = ({ graph }) => ({
  title: 'Functional space areas',
  columns: columnsOf(
    { key: 'code', title: 'Function', brief: true },
    { key: 'count', title: 'Count', brief: true },
    { key: 'area', title: 'Area', unit: 'm²' },
    { key: 'squareFeet', title: 'Area', unit: 'ft²' },
  ),
  rows: rowsOf(graph, ({ rooms }) =>
    [
      ...groupBy(
        rooms.filter(({ isFunctional }) => isFunctional),
        ({ code }) => code,
      ),
    ].map(([code, group]) => {
      const squareFeet = sumBy(group, ({ area = 0 }) => area);
      return { code, count: group.length, area: inSquareMetres(squareFeet), squareFeet };
    }),
  ),
});

export const parameterTable: TableMaker = ({ graph }) => ({
  title: 'Derived parameters',
  columns: columnsOf(
    { key: 'parameter', title: 'Parameter', brief: true },
    { key: 'value', title: 'Value', brief: true },
    { key: 'unit', title: 'Unit', brief: true },
  ),
  rows: rowsOf(graph, ({ storeysAbove, storeysBelow }, building, inputs) => {
    const heights = Object.entries({ above: storeysAbove[0], below: storeysBelow[0] }).flatMap(
      ([side, storey]) =>
        ['Floor', 'Ceiling'].map((top) => ({
          parameter: `Floor to ${top.toLowerCase()}, ${side} grade`,
          value:
            storey && inputs.number(storey, { property: `FloorTo${top}Height`, set: 'BCSystem', unit: 'ft' }),
          unit: 'ft',
        })),
    );
    const percentages = supportingShares(building, inputs);
    const shares = ['Pavements', 'Site improvements', 'Utilities'].map((parameter, i) => ({
      parameter,
      value: percentages[i],
      unit: '%',
    }));
    return [...heights, ...shares].filter(({ value }) => value !== undefined);
  }),
});
