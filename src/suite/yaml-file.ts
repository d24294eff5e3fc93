import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import { InputError } from '../input-error.js';
import { readUserFile } from '../read-file.js';
import { withoutWideEncoding } from '../text-encoding.js';
import { firstViolation } from './json-schema.js';

/** Keys and list positions from the top of a document. */
export type KeyPath = readonly (string | number)[];

const MAX_BYTES = 64 * 2 ** 20;
const MAX_ALIASES = 1000;

/** A YAML file that conforms to one of `schemas/`, and can say where each of its keys stands. */
export class YamlFile<T> {
  readonly data: T;
  private readonly lines = new LineCounter();
  private readonly document: Document;

  constructor(
    readonly path: string,
    private readonly schema: string,
  ) {
    const { bytes } = withoutWideEncoding(readUserFile(path, MAX_BYTES));
    const text = bytes.toString('utf8').replace(/\r\n?/g, '\n');
    const undecodable = text.indexOf('\ufffd');
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false });
    if (undecodable >= 0)
      throw this.errorAt(undecodable, 'This character is not UTF-8.', 'Save the file as UTF-8.');
    const [syntaxError] = this.document.errors;
    if (syntaxError)
      throw this.errorAt(syntaxError.pos[0], `This is not valid YAML: ${syntaxError.message}.`);
    const data = this.toData();
    const violation = firstViolation(schema, data);
    if (violation) throw this.error(violation.path, violation.reason);
    this.data = data as T;
  }

  /** `reason` goes on from the key's name. */
  error(path: KeyPath, reason: string): InputError {
    let node: unknown = this.document.contents;
    let offset = 0;
    for (const key of path) {
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
        : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const marker = pair?.key ?? node;
      if (isNode(marker)) offset = marker.range?.[0] ?? offset;
    }
    return this.errorAt(offset, `${path.join('.') || 'The file'} ${reason}.`);
  }

  private toData(): unknown {
    try {
      return this.document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (error) {
      throw this.errorAt(0, `This YAML cannot be expanded: ${(error as Error).message}.`);
    }
  }

  private errorAt(
    offset: number,
    reason: string,
    advice = `The format is in schemas/${this.schema}.schema.json.`,
  ): InputError {
    const { line, col } = this.lines.linePos(offset);
    return new InputError(reason, advice, {
      file: this.path,
      line: Math.max(line, 1),
      column: Math.max(col, 1),
    });
  }
}
