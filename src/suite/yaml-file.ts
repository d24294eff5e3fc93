import { isUtf8 } from 'node:buffer';
import {
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type Document,
  type YAMLError,
} from 'yaml';
import { InputError } from '../input-error.js';
import { readUserFile } from '../read-file.js';
import { withoutWideEncoding } from '../text-encoding.js';
import { firstViolation } from './json-schema.js';
import { TOO_DEEP, YamlLimits } from './yaml-limits.js';

/** Keys and list positions from the top of a document. */
export type KeyPath = readonly (string | number)[];

const MAX_BYTES = 16 * 2 ** 20;
const PARSING = { prettyErrors: false, merge: true, uniqueKeys: false, logLevel: 'error' } as const;

/** For some causes the parser's words would mislead. */
function reasonOf({ code, message, pos }: YAMLError, text: string): string {
  const [line = ''] = text.slice(text.lastIndexOf('\n', pos[0] - 1) + 1).split('\n', 1);
  if (line.startsWith('```')) return 'This line is a Markdown fence, not YAML: remove it.';
  if (line.includes('\u00a0')) return 'This line holds a no-break space (U+00A0), which is no space to YAML.';
  if (code === 'RESOURCE_EXHAUSTION') return TOO_DEEP;
  if (code === 'MULTIPLE_DOCS') return 'A second YAML document starts here, but the file must hold only one.';
  return `This is not valid YAML: ${message}.`;
}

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
    const undecodable = isUtf8(bytes) ? -1 : text.indexOf('\ufffd');
    this.document = this.parse(text);
    if (undecodable >= 0)
      throw this.errorAt(undecodable, 'This character is not UTF-8.', 'Save the file as UTF-8.');
    const [syntaxError] = this.document.errors;
    if (syntaxError) throw this.errorAt(syntaxError.pos[0], reasonOf(syntaxError, text));
    if (this.document.contents === null) throw this.errorAt(0, 'The file is empty.');
    new YamlLimits((node, reason) => this.errorAt(node.range?.[0] ?? 0, reason)).measure(
      this.document.contents,
    );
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

  private parse(text: string): Document {
    try {
      return parseDocument(text, { ...PARSING, lineCounter: this.lines });
    } catch (error) {
      // Closing thousands of levels at once overflows the parser's stack.
      throw error instanceof RangeError ? this.errorAt(this.lines.lineStarts.at(-1) ?? 0, TOO_DEEP) : error;
    }
  }

  private toData(): unknown {
    try {
      return this.document.toJS({ maxAliasCount: -1 });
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
