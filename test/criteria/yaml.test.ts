import assert from 'node:assert/strict';
import { readFileSync, truncateSync } from 'node:fs';
import { YamlFile } from '../../src/criteria/yaml/yaml-file.js';
import { packagePath } from '../../src/platform/node.js';
import { scratchFile } from '../support/files.js';
import { edited } from '../support/judging.js';

const read = (content, schema = 'verdict') => new YamlFile(scratchFile('my file.yaml', content), schema).data;
const VERDICT = readFileSync(packagePath('verdicts', 'case1-metric.yaml'), 'utf8');
const PROFILE = readFileSync(packagePath('profiles', 'bpea.yaml'), 'utf8');

const FORMS = {
  'a byte-order mark': (text) => `\ufeff${text}`,
  'UTF-16': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'document markers': (text) => `--- # ü \ufffd\n${text}...\n`,
};

describe('YAML that users write', () => {
  for (const [name, form] of Object.entries(FORMS)) {
    it(`reads the same with ${name}`, () => {
      assert.deepEqual(read(form(VERDICT)), read(VERDICT));
      assert.deepEqual(read(form(PROFILE), 'profile'), read(PROFILE, 'profile'));
    });

    it(`keeps lines and columns with ${name}`, () => {
      const line = name === 'document markers' ? 3 : 2;
      assert.throws(
        () => read(form('a: 1\nb: [Küche, *x]\n')),
        new RegExp(`yaml:${line}:12: The alias \\*x has no anchor`),
      );
    });
  }

  it('follows aliases and merge keys', () => {
    const merged = edited(
      VERDICT,
      ['tolerance: 0.002', '<<: { tolerance: &t 0.002 }'],
      [/thickness: 0.002\b/, 'thickness: *t'],
    );
    assert.deepEqual(read(merged), read(VERDICT));
  });

  const doubling = Array.from({ length: 40 }, (_, i) => `k${i + 1}: &a${i + 1} [*a${i}, *a${i}]`).join('\n');
  for (const [name, content, message] of [
    ['nothing but a comment', '# later\n', /:1:1: The file is empty/],
    ['Latin-1', Buffer.from('a: 1\nb: Küche', 'latin1'), /:2:5: This character is not UTF-8/],
    ['a tab as indentation', 'a:\n\tb: 1', /:2:1: This is not valid YAML: Tabs/],
    ['a Markdown fence', '```yaml\na: 1\n```', /:1:1: This line is a Markdown fence/],
    ['a no-break space', 'a: 1\nb:\u00a02\nc: 3', /:2:1: This line contains a no-break space/],
    ['a repeated key', 'a: 1\n"a": 2', /:2:1: .*the key "a" is repeated/],
    ['two documents', 'a: 1\n---\na: 2', /:2:1: A second YAML document/],
    [
      'an alias inside its anchor',
      'a: &x { all: [*x] }',
      /:1:15: The alias \*x stands inside its own anchor/,
    ],
    [
      'aliases that multiply',
      `k0: &a0 x\n${doubling}`,
      /:\d+:\d+: The aliases stand for more values than the limit/,
    ],
    [
      'too many aliases',
      `a: &x 1\nb: [${'*x,'.repeat(10_001)}]`,
      /:2:\d+: .*more aliases than the limit of 10000/,
    ],
    ['deep nesting', `${'['.repeat(100)}${']'.repeat(100)}`, /:1:66: .*deeper than the limit of 64/],
    [
      'nesting past the call stack',
      `${'['.repeat(20_000)}${']'.repeat(20_000)}`,
      /deeper than the limit of 64/,
    ],
    ['deep nesting by indentation', `${'- '.repeat(20_000)}x\ny`, /yaml:\d:\d+: .*deeper than the limit/],
  ] as const)
    it(`refuses ${name}, with the place`, () => assert.throws(() => read(content), message));

  it('refuses a file above 16 MB by its size', () => {
    const path = scratchFile('a.yaml', VERDICT);
    truncateSync(path, 2 ** 24 + 1);
    assert.throws(() => new YamlFile(path, 'verdict'), /larger than the limit of 16 MB/);
  });
});
