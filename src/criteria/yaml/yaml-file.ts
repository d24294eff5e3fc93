import { InputError, tooLarge } from '../../input-error.js';
import { readPackageJson } from '../../package-files.js';
import { hasPackageFile, isUtf8, readUserFile, sha256 } from '../../platform/node.js';
import { withoutWideEncoding } from '../../text-encoding.js';
import { firstViolation } from './json-schema.js';
import { YamlDocument, type KeyPath } from './yaml-document.js';

export type { KeyPath };

const MAX_BYTES = 16 * 2 ** 20;
/** `derive` writes the verdict of a large model as JSON, which is parsed a hundred times faster. */
const MAX_JSON_BYTES = 500 * 2 ** 20;

/** Where the build leaves the data of a built-in file that it has checked. It goes by content, so it cannot be stale. */
export function parsedPathOf(schema: string, content: Buffer): string[] {
  return ['dist', 'parsed', `${schema}-${sha256(content)}.json`];
}

function parseYaml(path: string, schema: string, content: Buffer): YamlDocument {
  if (content.length > MAX_BYTES) throw tooLarge(path, MAX_BYTES);
  const { bytes } = withoutWideEncoding(content);
  const text = bytes.toString('utf8').replace(/\r\n?/g, '\n');
  return new YamlDocument(path, schema, text, isUtf8(bytes) ? -1 : text.indexOf('\ufffd'));
}

/** A YAML file that conforms to one of `schemas/`, and can say where each of its keys stands. */
export class YamlFile<T> {
  readonly data: T;
  /** Whether it has the content of a built-in file, which the build has checked. */
  readonly isBuiltIn: boolean;
  private readonly content: Buffer;
  private parsed?: YamlDocument;

  constructor(
    readonly path: string,
    private readonly schema: string,
  ) {
    this.content = readUserFile(path, schema === 'verdict' ? MAX_JSON_BYTES : MAX_BYTES);
    const ready = parsedPathOf(schema, this.content);
    this.isBuiltIn = hasPackageFile(...ready);
    const data = this.isBuiltIn ? readPackageJson(...ready) : (this.json() ?? this.document.data);
    const violation = !this.isBuiltIn && firstViolation(schema, data);
    if (violation) throw this.error(violation.path, violation.reason);
    this.data = data as T;
  }

  /** `reason` goes on from the key's name. */
  error(path: KeyPath, reason: string): InputError {
    if (this.content.length <= MAX_BYTES) return this.document.error(path, reason);
    return new InputError(
      `${path.join('.')} ${reason}.`,
      `The format is in schemas/${this.schema}.schema.json.`,
      { file: this.path },
    );
  }

  /** Nothing if it is not JSON. The YAML parser then says what is wrong. */
  private json(): unknown {
    try {
      return this.schema === 'verdict' ? JSON.parse(this.content.toString()) : undefined;
    } catch {
      return undefined;
    }
  }

  private get document(): YamlDocument {
    return (this.parsed ??= parseYaml(this.path, this.schema, this.content));
  }
}
