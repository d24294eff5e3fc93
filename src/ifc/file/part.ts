import type { EntityRef } from '../../model/unreadable.js';
import type { Entity } from './entity.js';
import type { IfcFile } from './ifc-file.js';

/**
 * A part of the model that looks up its `entity` when first asked. Few are ever named in a finding, and a large model
 * has some hundred thousand. A spread of a part loses its `entity`.
 */
export class Part {
  declare private readonly file: IfcFile;
  declare private source: number | EntityRef;

  constructor({ file, index }: Entity) {
    this.file = file;
    this.source = index;
  }

  get entity(): EntityRef {
    if (typeof this.source === 'number') this.source = this.file.at(this.source).ref;
    return this.source;
  }
}
