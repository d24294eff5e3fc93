import type { GraphObject } from '../../../model/object-graph.js';
import { objectsAmong, textOf } from '../../../model/objects.js';
import { labelOf, titleOf } from '../labels.js';
import type { TableMaker } from '../answer.js';
import { finderOf } from '../paths.js';

const FOR_POWER = [
  undefined,
  'CABLE',
  'ELECTRICAL',
  'LIGHTING',
  'POWERGENERATION',
  'NOTDEFINED',
  'USERDEFINED',
];

/** Of a circuit or a port. */
function mayCarryPower(object: GraphObject): boolean {
  return ['PredefinedType', 'SystemType'].every((attribute) => FOR_POWER.includes(textOf(object, attribute)));
}

/** Each circuit that may carry power, with its members. */
export const circuitTable: TableMaker = ({ graph }) => {
  const along = (path: string): ((from: GraphObject) => GraphObject[]) => {
    const find = finderOf(path, graph);
    return (from) => objectsAmong(find(from));
  };
  const systemsOf = along('nest|whole|groups.IfcSystem');
  const membersOf = along('members');
  const portsOf = along('members.ports');
  const partnersOf = along('connected');
  const isOpenInput = (port: GraphObject): boolean =>
    textOf(port, 'FlowDirection') === 'SINK' && mayCarryPower(port) && partnersOf(port).length === 0;
  const rows = [...graph.all('IfcDistributionCircuit'), ...graph.all('IfcElectricalCircuit')]
    .filter(mayCarryPower)
    .map((circuit) => ({
      circuit: [labelOf(circuit), textOf(circuit, 'LongName') ?? textOf(circuit, 'Description')]
        .filter(Boolean)
        .join(': '),
      globalId: circuit.entity.globalId ?? null,
      system: systemsOf(circuit).map(labelOf).join(', ') || null,
      memberCount: membersOf(circuit).length,
      openInputs: portsOf(circuit).filter(isOpenInput).length,
      members: membersOf(circuit)
        .map((member) => `#${member.entity.id} ${titleOf(member)}`)
        .join(', '),
    }));
  return {
    title: 'Circuits',
    columns: [
      { key: 'circuit', title: 'Circuit' },
      { key: 'system', title: 'Under', brief: true },
      { key: 'memberCount', title: 'Count', brief: true },
      { key: 'openInputs', title: 'Open inputs', brief: true },
      { key: 'members', title: 'Members', brief: true },
      { key: 'globalId', title: 'GlobalId' },
    ],
    rows,
  };
};
