import { InputError } from '../input-error.js';
import { withoutWideEncoding } from '../text-encoding.js';
import { END } from './characters.js';
import { Cursor } from './cursor.js';
import { readList } from './parameters.js';
import { COMPLEX, scanFile, type Scan } from './scan.js';
import type { StepValue } from './values.js';

/** An ISO 10303-21 file whose syntax is sound. */
export interface StepFile extends Scan {
  /** The encoding that had to be undone, if the file was not in single bytes from its start. */
  recodedFrom?: string;
  /** Decodes the parameters of the instance at this index. */
  parameters(index: number): StepValue[];
}

const EXPORT_STEP = 'Export the model as a plain .ifc file, which starts with ISO-10303-21;';

function refuseOtherFormats(cursor: Cursor, file: string): void {
  if (cursor.peek() === END) throw new InputError('The file is empty.', 'Export the model again.', { file });
  if (!cursor.takeWord('ISO-10303-21'))
    throw cursor.error('This is not an IFC file.', cursor.at, EXPORT_STEP);
}

export function readStepFile(content: Buffer, fileName: string): StepFile {
  const { bytes, was } = withoutWideEncoding(content);
  refuseOtherFormats(new Cursor(bytes, fileName), fileName);
  const scan = scanFile(new Cursor(bytes, fileName));
  const decoder = new Cursor(bytes, fileName);
  return {
    ...scan,
    recodedFrom: was,
    parameters(index) {
      if (scan.instances.type(index) === COMPLEX) return [];
      decoder.at = scan.instances.offset(index);
      return readList(decoder);
    },
  };
}
