import { ORIGIN, type Vec3 } from '../../src/geometry/vector.js';
import { Draft, typed, type Instance } from './draft.js';
import { addSupplyTerms } from './electrical-supply.js';
import { declared, ofType, partOf, place, projectOf, within } from './parts.js';
import { properties, quantities } from './sets.js';
import { block, polyline, representation, shaped } from './shapes.js';

const body = (size: Vec3): Instance => block('Body', ORIGIN, size);
const footPrint = (x: number, y: number): Instance =>
  representation('FootPrint', 'Curve2D', polyline([0, 0], [x, 0], [x, y], [0, y], [0, 0]));
const axis = (to: Vec3): Instance => representation('Axis', 'Curve3D', polyline(ORIGIN, to));

function addSpace(draft: Draft, key: string, name: string, code: string, x: number): void {
  const reference = { is: 'IfcClassificationReference', Identification: code, ReferencedSource: 'omniclass' };
  draft.add({
    ...shaped(key, { is: 'IfcSpace', Name: name }, [x, 0, 0], body([4, 4, 3]), footPrint(4, 4)),
    ...partOf(key, 'storey'),
    [`${key} class`]: reference,
    [`${key}: class`]: {
      is: 'IfcRelAssociatesClassification',
      RelatedObjects: [key],
      RelatingClassification: `${key} class`,
    },
    ...properties(key, 'SPARKie_SpaceElectricalRequirements', {
      LightingPower: typed('IfcPowerMeasure', 160),
    }),
  });
}

/** Ports are keyed `key in` and `key out`. */
function addPorts(draft: Draft, key: string, ends: string[], PredefinedType = 'CABLE'): void {
  for (const end of ends) {
    const FlowDirection = end === 'in' ? 'SINK' : 'SOURCE';
    draft.add({
      [`${key} ${end}`]: {
        is: 'IfcDistributionPort',
        Name: end,
        FlowDirection,
        PredefinedType,
        SystemType: 'ELECTRICAL',
      },
    });
  }
  const RelatedObjects = ends.map((end) => `${key} ${end}`);
  if (ends.length > 0)
    draft.add({ [`${key}: ports`]: { is: 'IfcRelNests', RelatingObject: key, RelatedObjects } });
}

function addElements(draft: Draft): void {
  const add = (
    key: string,
    is: string,
    kind: string,
    home: string,
    ends: string[],
    origin: Vec3,
    ...shapes: Instance[]
  ): void => {
    const element = { is, Name: key };
    draft.add({
      ...(shapes.length > 0 ? shaped(key, element, origin, ...shapes) : { [key]: element }),
      [`${key} type`]: { is: `${is}Type`, Name: `${key} type`, PredefinedType: kind },
      ...ofType(key, `${key} type`),
      ...(['plant room', 'office'].includes(home) ? within : partOf)(key, home),
    });
    addPorts(draft, key, ends, is === 'IfcCableCarrierSegment' ? 'CABLECARRIER' : 'CABLE');
  };
  const clearance = block('Clearance', [-0.1, 0.2, -1], [0.8, 0.9, 2]);
  const light = representation('Lighting', 'LightSource', {
    is: 'IfcLightSourceAmbient',
    LightColour: { is: 'IfcColourRgb', Red: 1, Green: 1, Blue: 1 },
  });
  const both = ['in', 'out'];
  add(
    'board',
    'IfcElectricDistributionBoard',
    'DISTRIBUTIONBOARD',
    'plant room',
    [],
    [1, 0, 1],
    body([0.6, 0.2, 0.9]),
    footPrint(0.6, 0.2),
    clearance,
  );
  add('breaker', 'IfcProtectiveDevice', 'CIRCUITBREAKER', 'board', ['out'], ORIGIN);
  add(
    'conduit',
    'IfcCableCarrierSegment',
    'CONDUITSEGMENT',
    'plant room',
    both,
    [1.6, 0, 1.5],
    body([3.4, 0.025, 0.025]),
  );
  add('cable', 'IfcCableSegment', 'CABLESEGMENT', 'conduit', both, [1.6, 0, 1.5], axis([3.4, 0, 0]));
  add('box', 'IfcJunctionBox', 'POWER', 'office', [...both, 'spur'], [5, 0, 1.45], body([0.1, 0.05, 0.1]));
  add('outlet', 'IfcOutlet', 'POWEROUTLET', 'box', ['in'], [5, 0.05, 1.45], body([0.1, 0.01, 0.1]));
  add('fixture', 'IfcLightFixture', 'POINTSOURCE', 'office', ['in'], [5, 0, 2.2], body([0.3, 0.1, 0.1]));
  add('lamp', 'IfcLamp', 'LED', 'fixture', [], [5.15, 0.05, 2.25], light);

  for (const key of ['board', 'breaker', 'outlet', 'fixture', 'lamp'])
    draft.add(
      properties(key, 'Pset_ElectricalDeviceCommon', { HasProtectiveEarth: typed('IfcBoolean', true) }),
    );
  for (const [key, Radius] of Object.entries({ conduit: 0.0125, cable: 0.005 })) {
    const Profile = { is: 'IfcCircleProfileDef', ProfileType: 'AREA', Radius };
    const RelatingMaterial = {
      is: 'IfcMaterialProfileSet',
      MaterialProfiles: [{ is: 'IfcMaterialProfile', Profile }],
    };
    draft.add({
      [`${key}: size`]: { is: 'IfcRelAssociatesMaterial', RelatedObjects: [`${key} type`], RelatingMaterial },
    });
  }
  for (const [key, from] of Object.entries({
    cable: 'breaker out',
    box: 'cable out',
    outlet: 'box out',
    fixture: 'box spur',
  }))
    draft.add({
      [`${key}: fed`]: { is: 'IfcRelConnectsPorts', RelatingPort: from, RelatedPort: `${key} in` },
    });
  for (const key of ['board', 'fixture'])
    draft.add({
      [`${key}: mounted`]: { is: 'IfcRelConnectsElements', RelatingElement: 'wall', RelatedElement: key },
    });
  draft.add(
    quantities('board', 'Qto_ElectricDistributionBoardBaseQuantities', { NetWeight: ['Weight', 35] }),
  );
}

/** A board in a plant room, whose one circuit feeds an outlet and a light next door. */
export function electricalExample(): Draft {
  const draft = new Draft('electrical', 'IFC4').add(projectOf('One circuit'));
  const SiteAddress = { is: 'IfcPostalAddress', Town: 'Champaign', Region: 'IL' };
  draft.set('site', { RefLatitude: [40, 7, 0], RefLongitude: [-88, -15, 0], RefElevation: 230, SiteAddress });
  draft.add({
    ...place('storey', 'building', { is: 'IfcBuildingStorey', Name: 'Ground floor', Elevation: 0 }),
    omniclass: { is: 'IfcClassification', Name: 'OmniClass' },
    ...shaped('wall', { is: 'IfcWall', Name: 'wall' }, [0, -0.2, 0], body([8, 0.2, 3])),
    ...within('wall', 'storey'),
  });
  addSpace(draft, 'plant room', 'Electrical room', '13-81 31 11', 0);
  addSpace(draft, 'office', 'Office', '13-15 11 34 11', 4);
  addElements(draft);
  draft.add({
    system: { is: 'IfcDistributionSystem', Name: 'Power', PredefinedType: 'ELECTRICAL' },
    ...declared('system'),
    'system: members': { is: 'IfcRelAssignsToGroup', RelatedObjects: ['board'], RelatingGroup: 'system' },
    ...properties('system', 'Supply', { DemandLoad: typed('IfcPowerMeasure', 275) }),
    circuit: { is: 'IfcDistributionCircuit', Name: 'A1', LongName: 'Office', PredefinedType: 'ELECTRICAL' },
    'circuit: system': { is: 'IfcRelNests', RelatingObject: 'system', RelatedObjects: ['circuit'] },
    'circuit: members': {
      is: 'IfcRelAssignsToGroup',
      RelatedObjects: ['breaker', 'cable', 'box', 'outlet', 'fixture'],
      RelatingGroup: 'circuit',
    },
    ...properties('circuit', 'Loads', { ConnectedLoad: typed('IfcPowerMeasure', 220) }),
    zone: { is: 'IfcSpatialZone', Name: 'Office lighting', PredefinedType: 'LIGHTING' },
  });
  addSupplyTerms(draft);
  return draft;
}
