import { existsSync } from 'node:fs';
import { isAbsolute, normalize, sep } from 'node:path';
import { InvalidArgumentError, type Option } from 'commander';
import { listed } from '../findings/wording.js';
import { InputError } from '../input-error.js';

/** `--html --json` would else write a file of that name. `-` and negative numbers are values. */
export function refuseOptionAsValue(option: Option): void {
  if (!option.required) return;
  const parse = option.parseArg?.bind(option);
  option.argParser((value: string, earlier: unknown) => {
    if (value === '') throw new InvalidArgumentError('It is empty.');
    if (/^-[^\d.]/.test(value))
      throw new InvalidArgumentError(
        `That looks like an option. Give ${option.long} its value first. For a file of that name, write .${sep}${value}`,
      );
    return parse ? parse(value, earlier) : value;
  });
}

/** The shells of Windows leave `*` and `?` to the program. A pattern that matches nothing stays as it is. */
export async function expanded(path: string): Promise<string[]> {
  if (!/[*?]/.test(path) || existsSync(path)) return [path];
  const { globSync } = await import('tinyglobby');
  const isWindows = sep === '\\';
  const pattern = (isWindows ? path.replaceAll(sep, '/') : path).replace(/[()[\]{}!+@|]/g, '\\$&');
  const options = {
    onlyFiles: false,
    expandDirectories: false,
    caseSensitiveMatch: !isWindows,
    absolute: isAbsolute(path),
  };
  const found = globSync(pattern, options).map((one) => normalize(one).replace(/[\\/]$/, ''));
  return found.length > 0 ? found.sort() : [path];
}

/** For an argument that takes one file. */
export async function onlyMatch(path: string): Promise<string> {
  const [first, ...others] = await expanded(path);
  if (others.length === 0) return first!;
  throw new InputError(
    `This pattern matches ${others.length + 1} files, and the command takes one.`,
    'Name the file.',
    { file: path },
  );
}

/** The ending says what a file holds, so another one would mislead. A device, such as /dev/null, needs none. */
export function requireEnding(path: string, endings: readonly string[], what: string): void {
  if (
    endings.some((ending) => path.toLowerCase().endsWith(ending.toLowerCase())) ||
    /^(\/dev\/|nul$)/i.test(path)
  )
    return;
  throw new InputError(
    `${what} cannot have this ending.`,
    `Give a name that ends in ${listed(endings, 'or')}.`,
    { file: path },
  );
}
