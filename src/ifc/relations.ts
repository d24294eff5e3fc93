import { append } from '../collections.js';
import { valueOf } from '../model/problem.js';
import type { StepValue } from '../step/values.js';
import { untyped, type Entity } from './entity.js';
import { attempt } from './faults.js';
import type { IfcFile } from './ifc-file.js';

/** The instances in an attribute that holds one or a list. A broken reference is recorded and left out. */
export function membersOf(owner: Entity, attribute: string): Entity[] {
  const value = untyped(owner.value(attribute));
  const items: StepValue[] = Array.isArray(value) ? value : [value];
  return items.flatMap((item) => valueOf(attempt(() => owner.follow(item, attribute))) ?? []);
}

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
    return (source && this.targets.get(source.index)) ?? [];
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
