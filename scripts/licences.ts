import { readdirSync } from 'node:fs';
import { readPackageJson } from '../src/package-files.js';
import { packagePath, readPackageText } from '../src/platform/node.js';

/** A bundle that holds a copy of a library must carry this. */
export function licenceOf(library: string): string {
  const folder = ['node_modules', library];
  const { version, license } = readPackageJson<{ version: string; license: string }>(
    ...folder,
    'package.json',
  );
  const texts = readdirSync(packagePath(...folder))
    .filter((name) => /^licen[cs]e/i.test(name))
    .map((name) => readPackageText(...folder, name).replaceAll('\r', ''));
  return [`${library} ${version} (${license}), source at npmjs.com/package/${library}`, ...texts].join(
    '\n\n',
  );
}
