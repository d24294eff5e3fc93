import { globalIdFor } from '../../src/ifc/write/global-id.js';
import { Draft, typed, type Instance, type Instances, type Value } from './draft.js';
import { declared, ofType, place, projectOf, within } from './parts.js';
import { properties, quantities, quantitySet } from './sets.js';

export const area = (value: number): Value => typed('IfcAreaMeasure', value);

export function metric(Benchmark: string, DataValue: Value, more: Record<string, Value> = {}): Instance {
  return { is: 'IfcMetric', Name: 'Limit', ConstraintGrade: 'HARD', Benchmark, DataValue, ...more };
}

export function objective(Name: string, more: Record<string, Value>): Instance {
  return { is: 'IfcObjective', Name, ConstraintGrade: 'HARD', ObjectiveQualifier: 'REQUIREMENT', ...more };
}

/** Attaches the constraint under `key` to a property or a quantity. */
export const onValue = (key: string, member: string): Instances => ({
  [`${key}: on`]: {
    is: 'IfcResourceConstraintRelationship',
    RelatingConstraint: key,
    RelatedResourceObjects: [member],
  },
});

export const onObject = (key: string, object: string): Instances => ({
  [`${key}: on`]: { is: 'IfcRelAssociatesConstraint', RelatedObjects: [object], RelatingConstraint: key },
});

export function range(key: string, member: string, min: Value, max: Value): Instances {
  return {
    [`${key} min`]: metric('GREATERTHANOREQUALTO', min, { Name: 'MIN_VALUE' }),
    [`${key} max`]: metric('LESSTHANOREQUALTO', max, { Name: 'MAX_VALUE' }),
    [key]: objective(key, { BenchmarkValues: [`${key} min`, `${key} max`], LogicalAggregator: 'LOGICALAND' }),
    ...onValue(key, member),
  };
}

export function bounds(element: string, ...spaces: string[]): Instances {
  const boundary = {
    is: 'IfcRelSpaceBoundary',
    RelatedBuildingElement: element,
    PhysicalOrVirtualBoundary: 'PHYSICAL',
    InternalOrExternalBoundary: 'INTERNAL',
  };
  return Object.fromEntries(
    spaces.map((space) => [`${space}: ${element}`, { ...boundary, RelatingSpace: space }]),
  );
}

function addDesign(draft: Draft): void {
  draft.add({
    ...quantities('project', 'Areas', { NetFloorArea: ['Area', 240] }),
    ...place('storey', 'building', { is: 'IfcBuildingStorey', Name: 'Ground floor' }),
    ...quantities('storey', 'Qto_BuildingStoreyBaseQuantities', { NetFloorArea: ['Area', 240] }),
    ...quantitySet('office type', 'Qto_SpaceBaseQuantities', { NetFloorArea: ['Area', 0] }),
    'office type': {
      is: 'IfcSpaceType',
      Name: 'Private office',
      HasPropertySets: ['office type/Qto_SpaceBaseQuantities'],
      PredefinedType: 'SPACE',
    },
    ...declared('office type'),
    zone: { is: 'IfcSpatialZone', Name: 'Quiet side', ObjectType: 'Quiet', PredefinedType: 'USERDEFINED' },
    'zone type': {
      is: 'IfcSpatialZoneType',
      Name: 'Acoustic zone',
      ApplicableOccurrence: 'IfcSpatialZone',
      PredefinedType: 'OCCUPANCY',
    },
    ...declared('zone type'),
  });
  for (const [key, size] of Object.entries({ office: 16, 'break room': 24, studio: 200 })) {
    draft.add(place(key, 'storey', { is: 'IfcSpace', Name: key }));
    draft.add(quantities(key, 'Qto_SpaceBaseQuantities', { NetFloorArea: ['Area', size] }));
  }
  for (const [key, is] of Object.entries({
    wall: 'IfcWall',
    door: 'IfcDoor',
    stair: 'IfcStair',
    ramp: 'IfcRamp',
  }))
    draft.add({ [key]: { is, Name: key }, ...within(key, 'storey') });
  draft.add({
    ...ofType('office', 'office type'),
    ...properties('office', 'Pset_SpaceCommon', { NetPlannedArea: area(15) }),
    ...properties('studio', 'Pset_SpaceOccupancyRequirements', {
      OccupancyType: 'Design studio',
      OccupancyNumber: typed('IfcCountMeasure', 18),
    }),
    desk: { is: 'IfcFurniture', Name: 'desk', PredefinedType: 'DESK' },
    ...within('desk', 'office'),
    ...properties('desk', 'Size', { Width: typed('IfcPositiveLengthMeasure', 1.6) }),
    ...bounds('wall', 'office', 'break room'),
    ...bounds('door', 'office', 'break room'),
    ...bounds('stair', 'studio', 'break room'),
    ...bounds('ramp', 'studio', 'break room'),
  });
}

/** A wish of the client's, with the review that settles it. */
function wish(key: string, space: string, wording: string): Instances {
  return {
    [key]: objective(key, {
      ConstraintGrade: 'SOFT',
      ObjectiveQualifier: 'DESIGNINTENT',
      UserDefinedQualifier: wording,
      CreatingActor: 'client',
    }),
    ...onObject(key, space),
    [`${key}: review`]: {
      is: 'IfcResourceApprovalRelationship',
      RelatedResourceObjects: [key],
      RelatingApproval: 'review',
    },
  };
}

/** A small office that meets its brief. Its spaces have quantities and boundaries, but no shapes. */
export function ufporExample(): Draft {
  const draft = new Draft('ufpor', 'IFC4').add(projectOf('Small office'));
  addDesign(draft);
  return draft.add({
    'client role': { is: 'IfcActorRole', Role: 'USERDEFINED', UserDefinedRole: 'Tenant' },
    client: { is: 'IfcPerson', Identification: 'client', Roles: ['client role'] },
    review: {
      is: 'IfcApproval',
      Identifier: 'R1',
      TimeOfApproval: '2026-01-01T10:00:00',
      Status: 'Approved',
    },
    ...range('total area', 'project/NetFloorArea', area(200), area(400)),
    ...range('office area', 'office type/NetFloorArea', area(12), area(18)),
    'desk width': metric('GREATERTHANOREQUALTO', typed('IfcLengthMeasure', 1.4), {
      Name: 'desk width',
      ConstraintGrade: 'SOFT',
    }),
    ...onValue('desk width', 'desk/Width'),
    adjacency: objective('adjacencyRequirement', {
      Description: `[${globalIdFor('break room')}]`,
      UserDefinedGrade: '[IfcVirtualElement, IfcDoor, IfcRamp]',
    }),
    ...onObject('adjacency', 'office'),
    furniture: objective('furniture', { Description: `[${globalIdFor('desk')}]` }),
    ...onObject('furniture', 'office'),
    ...wish('atmosphere', 'break room', 'A place where people like to stay.'),
    ...wish('accessibility', 'studio', 'Reached in a wheelchair.'),
  });
}
