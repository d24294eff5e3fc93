import { append } from '../collections.js';
import { valueOf } from '../model/problem.js';
import { Kind } from '../step/tape.js';
import type { Entity } from './entity.js';
import { attempt } from './faults.js';
import type { IfcFile } from './ifc-file.js';

/** The instances in an attribute that holds one or a list. A broken reference is recorded and left out. */
export function membersOf(owner: Entity, attribute: string): Entity[] {
  const { tape } = owner.file.step;
  const token = owner.token(attribute);
  const start = token < 0 ? token : tape.untyped(token);
  const members: Entity[] = [];
  const take = (item: number): void => {
    const member = valueOf(attempt(() => owner.followToken(item, attribute)));
    if (member) members.push(member);
  };
  if (start < 0 || tape.kinds[start] !== Kind.List) take(start);
  else for (let item = start + 1; item < tape.payloads[start]!; item = tape.after(item)) take(item);
  return members;
}

const NONE: readonly Entity[] = [];

/** One kind of relationship, looked up from one of its ends. */
class Relation {
  private readonly targets = new Map<number, Entity[]>();

  constructor(file: IfcFile, type: string, from: string, to: string) {
    for (const relationship of file.all(type)) {
      const targets = membersOf(relationship, to);
      for (const source of membersOf(relationship, from)) {
        for (const target of targets) append(this.targets, source.index, target);
      }
    }
  }

  of(source: Entity | undefined): readonly Entity[] {
    return (source && this.targets.get(source.index)) ?? NONE;
  }
}

export class Relations {
  readonly type: Relation;
  readonly propertySets: Relation;
  readonly material: Relation;
  readonly classifications: Relation;
  readonly whole: Relation;
  readonly container: Relation;
  readonly host: Relation;
  readonly opening: Relation;

  constructor(file: IfcFile) {
    this.type = new Relation(file, 'IfcRelDefinesByType', 'RelatedObjects', 'RelatingType');
    this.propertySets = new Relation(
      file,
      'IfcRelDefinesByProperties',
      'RelatedObjects',
      'RelatingPropertyDefinition',
    );
    this.material = new Relation(file, 'IfcRelAssociatesMaterial', 'RelatedObjects', 'RelatingMaterial');
    this.classifications = new Relation(
      file,
      'IfcRelAssociatesClassification',
      'RelatedObjects',
      'RelatingClassification',
    );
    this.whole = new Relation(file, 'IfcRelAggregates', 'RelatedObjects', 'RelatingObject');
    this.container = new Relation(
      file,
      'IfcRelContainedInSpatialStructure',
      'RelatedElements',
      'RelatingStructure',
    );
    this.host = new Relation(file, 'IfcRelVoidsElement', 'RelatedOpeningElement', 'RelatingBuildingElement');
    this.opening = new Relation(
      file,
      'IfcRelFillsElement',
      'RelatedBuildingElement',
      'RelatingOpeningElement',
    );
  }
}
