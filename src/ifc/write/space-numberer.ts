import type { Model } from '../../model/building.js';
import type { IfcFile } from '../file/ifc-file.js';
import { firstFreeId } from './edited-copy.js';
import { globalIdFor } from './global-id.js';

/** Added spaces get the first free numbers, so that a finding can name one before the copy is written. */
export function spaceNumberer(file: IfcFile): Model['newSpace'] {
  let first: number | undefined;
  return (place, name) => {
    const id = (first ??= firstFreeId(file)) + place;
    const globalId = globalIdFor(`${name} of ${file.all('IfcProject')[0]?.ref.globalId}`);
    return {
      entity: { id, globalId, type: 'IfcSpace', line: 0 },
      classes: file.schema.definition('IFCSPACE').classes,
    };
  };
}
