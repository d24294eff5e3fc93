import { METRES_PER } from '../../src/model/length-units.js';
import { Draft, typed, type Instance, type Value } from './draft.js';
import { ofType, partOf, place, projectOf, unitOf } from './parts.js';
import { properties, propertySet, quantities } from './sets.js';
import { block, shaped } from './shapes.js';

const ELEVATIONS: Record<string, number> = { ground: 0, upper: 12 };
const DEPTH = 40;

const real = (value: number): Value => typed('IfcReal', value);

const SITE_SETS: Record<string, Record<string, Value>> = {
  Earthwork: { 'Soil Type': 'Average Bearing Capacity' },
  'Underground Electrical Distribution': {
    'Length of Run': real(300),
    'Primary Voltage': '15KV, 3-Phase, Primary - Direct Bury',
  },
  'Parking Lots': { 'Type of Surface': 'Asphalt', 'Number of spaces': typed('IfcInteger', 40) },
  'Physical Security': { 'Fence Type': 'Security', 'Fence Length': real(900) },
  'Water Distribution': { 'Pipe Size': real(6), 'Load and Haul': typed('IfcBoolean', false) },
};

const BUILDING_SETS: Record<string, Record<string, Value>> = {
  'Cost Models': { 'Model Code': 'Army Reserve Center', 'Model Group': 'Administrative Facilities Group' },
  PACES: { 'Exterior Doors': '4', 'Facility Foot Print': real(4000), 'Facility Perimeter': real(260) },
  Loads: { 'Electrical Loads': '400' },
  HVAC: {
    'Heating Load': '300',
    'Cooling Load': '20',
    'Heat Generating System': 'Gas Furnace',
    'Cooling System': 'Centrifugal',
  },
  'Construction Type': {
    'Floor Structure': 'Concrete Frame',
    'Wall Type': 'Brick Veneer',
    'Stair Type': 'Metal Pan',
  },
  Bay: { 'Span Length': 'Average 30-50 LF' },
  Roof: { 'Roofing Type': 'Standing Seam Metal' },
  'Comparative Supporting Facilities': {
    Use: typed('IfcBoolean', true),
    Pavements: '40',
    'Site Improvements': '[Not Set]',
    Utilities: '[Not Set]',
  },
};

/** A space program for the building, whose type holds its code. The area is in square feet. */
function programOf(code: string, area: number): Record<string, Instance> {
  const key = `${code} program`;
  return {
    [key]: { is: 'IfcSpaceProgram', Name: code, SpaceProgramIdentifier: code, StandardRequiredArea: area },
    ...propertySet(key, 'Function Model', { Code: code }),
    [`${key} type`]: { is: 'IfcTypeObject', Name: code, HasPropertySets: [`${key}/Function Model`] },
    ...ofType(key, `${key} type`),
    [`${key}: building`]: {
      is: 'IfcRelAssignsToControl',
      RelatedObjects: ['building'],
      RelatingControl: key,
    },
  };
}

/** A strip across the building, from `x` on. */
export function spaceOf(
  key: string,
  storey: string,
  code: string,
  area: number,
  x = 0,
): Record<string, Instance> {
  const space = {
    is: 'IfcSpace',
    Name: key,
    CompositionType: 'ELEMENT',
    InteriorOrExteriorSpace: 'INTERNAL',
  };
  return {
    ...shaped(key, space, [x, 0, ELEVATIONS[storey]!], block('Body', [0, 0, 0], [area / DEPTH, DEPTH, 9])),
    ...partOf(key, storey),
    ...properties(key, 'Function Model', { Code: code }),
    ...quantities(key, 'Areas', { Area: ['Area', area] }),
    [`${key}: program`]: {
      is: 'IfcRelAssignsToControl',
      RelatedObjects: [key],
      RelatingControl: `${code} program`,
    },
  };
}

/** Two storeys of offices with a kitchen, a stair and a lift, in feet. */
export function pacesExample(): Draft {
  const draft = new Draft('paces', 'IFC2X3').add({
    ...projectOf('Reserve centre'),
    foot: unitOf('FOOT', 'LENGTHUNIT', METRES_PER.foot, 'metre'),
    'square foot': unitOf('SQUARE FOOT', 'AREAUNIT', METRES_PER.foot ** 2, 'square metre'),
    address: { is: 'IfcPostalAddress', Town: 'Champaign', Region: 'IL' },
    ...properties('project', 'Pset_CCProjectData', {
      Number: typed('IfcInteger', 1042),
      Fiscal: typed('IfcInteger', 2027),
    }),
  });
  draft
    .set('units', { Units: ['foot', 'square foot', 'cubic metre'] })
    .set('site', { SiteAddress: 'address' });
  for (const [name, values] of Object.entries(SITE_SETS)) draft.add(properties('site', name, values));
  // Two of the site's sets have a property of this name, and the one instance serves both.
  draft.set('site/Water Distribution', {
    HasProperties: ['site/Pipe Size', 'site/Length of Run', 'site/Load and Haul'],
  });
  for (const [name, values] of Object.entries(BUILDING_SETS)) draft.add(properties('building', name, values));
  for (const [code, area] of Object.entries({ MAD: 4844, MKT: 2691, MSR: 400, MEV: 160 }))
    draft.add(programOf(code, area));
  for (const [storey, Elevation] of Object.entries(ELEVATIONS)) {
    draft.add({
      ...place(storey, 'building', { is: 'IfcBuildingStorey', Name: storey, Elevation }),
      ...properties(storey, 'BCSystem', { FloorToFloorHeight: real(12), FloorToCeilingHeight: real(9) }),
      ...spaceOf(`${storey} stair`, storey, 'MSR', 200),
      ...spaceOf(`${storey} lift`, storey, 'MEV', 80, 5),
    });
  }
  return draft.add({
    ...spaceOf('offices', 'upper', 'MAD', 4844, 7),
    ...spaceOf('kitchen', 'ground', 'MKT', 2691, 7),
  });
}
