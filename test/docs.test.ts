import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { packagePath } from '../src/platform/node.js';

const proseOf = (path) => readFileSync(path, 'utf8').replace(/^```[^]*?^```/gm, '');
const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the docs', () => {
  for (const page of globSync(['*.md', 'docs/**/*.md'], { cwd: packagePath() }))
    it(`have no dead link in ${page}`, () => {
      const path = packagePath(page);
      const dead = [...proseOf(path).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
        ([, file, anchor]) => {
          const target = file ? join(dirname(path), file) : path;
          return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
        },
      );
      assert.equal(dead.map(([link]) => link).join(' '), '');
    });
});
