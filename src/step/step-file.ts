import { InputError } from '../input-error.js';
import { withoutWideEncoding } from '../text-encoding.js';
import { CLOSE, END, OPEN } from './characters.js';
import { Cursor } from './cursor.js';
import type { Irregularity, Occurrences } from './irregularities.js';
import { describeOtherFormat } from './other-formats.js';
import { readList, readValue } from './parameters.js';
import { COMPLEX, scanFile, type Scan } from './scan.js';
import type { StepValue } from './values.js';
import { withWholeTokens } from './wrapped-lines.js';

/** An ISO 10303-21 file whose syntax is sound. */
export interface StepFile extends Scan {
  /** The encoding that had to be undone, if the file was not in single bytes from its start. */
  recodedFrom?: string;
  irregularities: ReadonlyMap<Irregularity, Occurrences>;
  /** Decodes the parameters of the instance at this index. */
  parameters(index: number): StepValue[];
  firstParameter(index: number): StepValue;
  /** A new cursor on the file's text. */
  cursor(): Cursor;
}

function refuseOtherFormats(cursor: Cursor, file: string): void {
  if (cursor.peek() === END) throw new InputError('The file is empty.', 'Export the model again.', { file });
  if (cursor.takeWord('ISO-10303-21')) return;
  const { reason, advice } = describeOtherFormat(cursor.bytes);
  throw cursor.error(reason, cursor.at, advice);
}

function scanned(bytes: Buffer, fileName: string): StepFile {
  const scanner = new Cursor(bytes, fileName);
  const irregularities = (scanner.irregularities = new Map<Irregularity, Occurrences>());
  const scan = scanFile(scanner);
  const decoder = new Cursor(bytes, fileName);
  return {
    ...scan,
    irregularities,
    cursor: () => new Cursor(bytes, fileName),
    firstParameter(index) {
      decoder.at = scan.instances.offset(index);
      decoder.take(OPEN);
      return decoder.peek() === CLOSE ? null : readValue(decoder);
    },
    parameters(index) {
      if (scan.instances.type(index) === COMPLEX) return [];
      decoder.at = scan.instances.offset(index);
      return readList(decoder);
    },
  };
}

/** Few files break lines inside tokens, so that is only tried on one that cannot be read as it stands. */
function scannedAcrossLines(bytes: Buffer, fileName: string): StepFile {
  try {
    return scanned(bytes, fileName);
  } catch (error) {
    const joined = error instanceof InputError && withWholeTokens(bytes);
    if (!joined) throw error;
    try {
      return scanned(joined, fileName);
    } catch (later) {
      const gotFurther = later instanceof InputError && later.place.line! > error.place.line! + 1;
      throw gotFurther ? later : error;
    }
  }
}

export function readStepFile(content: Buffer, fileName: string): StepFile {
  const { bytes, was } = withoutWideEncoding(content);
  refuseOtherFormats(new Cursor(bytes, fileName), fileName);
  return { ...scannedAcrossLines(bytes, fileName), recodedFrom: was };
}
