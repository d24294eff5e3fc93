import { InputError, type Place } from '../input-error.js';
import { withoutWideEncoding } from '../text-encoding.js';
import { END } from './characters.js';
import { Cursor } from './cursor.js';
import type { Irregularity, Occurrences } from './irregularities.js';
import { describeOtherFormat } from './other-formats.js';
import { scanFile, type Scan } from './scan.js';
import { SourceText } from './source-text.js';
import type { StepValue } from './values.js';
import { withWholeTokens } from './wrapped-lines.js';

/** An ISO 10303-21 file whose syntax is sound. */
export interface StepFile extends Scan {
  /** The encoding that had to be undone, if the file was not in single bytes from its start. */
  recodedFrom?: string;
  irregularities: ReadonlyMap<Irregularity, Occurrences>;
  /** The offsets of the reals that may be a thousand million or more. */
  largeReals: readonly number[];
  /** Decodes the parameters of the instance at this index. */
  parameters(index: number): StepValue[];
  text: SourceText;
}

function refuseOtherFormats(bytes: Buffer, file: string): void {
  const cursor = new Cursor(new SourceText(bytes, file));
  if (cursor.peek() === END) throw new InputError('The file is empty.', 'Export the model again.', { file });
  if (cursor.takeWord('ISO-10303-21')) return;
  const { reason, advice } = describeOtherFormat(bytes);
  throw cursor.text.error(reason, cursor.at, advice);
}

function scanned(text: SourceText): StepFile {
  const scanner = new Cursor(text);
  const irregularities = (scanner.irregularities = new Map<Irregularity, Occurrences>());
  const scan = scanFile(scanner);
  return {
    ...scan,
    irregularities,
    largeReals: scanner.largeReals,
    text,
    parameters: (index) => scan.decoder.list(scan.instances.token(index)),
  };
}

function isBeyond({ line = 0, column = 0 }: Place, other: Place): boolean {
  return (line - (other.line ?? 0) || column - (other.column ?? 0)) > 0;
}

/** Few files break lines inside tokens, so that is only tried on one that cannot be read as it stands. */
function scannedAcrossLines(bytes: Buffer, fileName: string): StepFile {
  try {
    return scanned(new SourceText(bytes, fileName));
  } catch (error) {
    const joined = error instanceof InputError && withWholeTokens(bytes);
    if (!joined) throw error;
    try {
      return scanned(new SourceText(joined, fileName, bytes));
    } catch (later) {
      throw later instanceof InputError && isBeyond(later.place, error.place) ? later : error;
    }
  }
}

export function readStepFile(content: Buffer, fileName: string): StepFile {
  const { bytes, was } = withoutWideEncoding(content);
  refuseOtherFormats(bytes, fileName);
  return { ...scannedAcrossLines(bytes, fileName), recodedFrom: was };
}
