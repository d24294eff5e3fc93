import { gather, NONE } from '../../collections.js';
import { valueOf } from '../../model/unreadable.js';
import { Kind } from '../../step/tape.js';
import type { Entity } from '../file/entity.js';
import { attempt } from '../file/faults.js';
import type { IfcFile } from '../file/ifc-file.js';
import type { InverseIndex } from '../file/inverse-index.js';

/** The instances in an attribute that holds one or a list. A broken reference is recorded and left out. */
export function membersOf(owner: Entity, attribute: string): Entity[] {
  const { file } = owner;
  const { tape } = file.step;
  const token = owner.token(attribute);
  if (token >= 0 && tape.kinds[token] === Kind.Reference) return [file.at(tape.payloads[token]!)];
  if (token >= 0 && tape.holdsOnly(token, Kind.Reference)) return owner.entities(attribute);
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

/** Whether it holds a reference, or a list of nothing else. */
export function isSound(owner: Entity, attribute: string): boolean {
  const { tape } = owner.file.step;
  const token = owner.token(attribute);
  return token >= 0 && (tape.kinds[token] === Kind.Reference || tape.holdsOnly(token, Kind.Reference));
}

/** One kind of relationship, looked up from one of its ends. */
class Relation {
  private readonly relationships: InverseIndex;

  constructor(
    private readonly file: IfcFile,
    type: string,
    from: string,
    private readonly to: string,
  ) {
    this.relationships = file.referrers(type, from);
    // What is broken is recorded, whether or not a look-up comes to it.
    for (const index of file.indicesOf(type)) {
      const relationship = file.at(index);
      if (!isSound(relationship, to)) membersOf(relationship, to);
      if (!isSound(relationship, from)) membersOf(relationship, from);
    }
  }

  of(source: Entity | undefined): readonly Entity[] {
    const indices = source && this.relationships.of(source.index);
    if (!indices?.length) return NONE;
    if (indices.length === 1) return membersOf(this.file.at(indices[0]!), this.to);
    return gather(indices, (index) => membersOf(this.file.at(index), this.to));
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
