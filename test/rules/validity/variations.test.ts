import assert from 'node:assert/strict';
import { zipSync } from 'fflate';
import { checkModel, runCase } from '../../../src/index.js';
import { readExport, scratchFile } from '../../support/files.js';
import { edited } from '../../support/judging.js';

const zipped = (name) => (text) =>
  Buffer.from(
    zipSync({
      'readme.txt': Buffer.from('x'),
      [name]: Buffer.from(text),
      '__MACOSX/._a.ifc': Buffer.from('x'),
    }),
  );
const replaced = (from, to) => (text) => edited(text, [from, to]);
const withOrganization = (name) => replaced('DATA;', `DATA;#99999=IFCORGANIZATION($,'${name}',$,$,$);`);
const outsideStrings = (pattern, change) =>
  replaced(new RegExp(`('[^']*')|${pattern}`, 'g'), (found, string) => string ?? change(found));

/** How to write a file another way, and the rule that then warns, if the standard forbids the form. */
const VARIATIONS: Record<string, [change: (text: string) => string | Buffer, warning?: string]> = {
  'an .ifczip': [zipped('model.ifc')],
  'an .ifczip with a folder and capitals': [zipped('My Export/MODEL.IFC')],
  'a byte-order mark': [(text) => `\ufeff${text}`, 'step-encoding'],
  'UTF-16': [(text) => Buffer.from(`\ufeff${text}`, 'utf16le'), 'step-encoding'],
  'big-endian UTF-16 with no mark': [(text) => Buffer.from(text, 'utf16le').swap16(), 'step-encoding'],
  'raw UTF-8': [withOrganization('Küche 壁'), 'step-encoding'],
  'raw Latin-1': [(text) => Buffer.from(withOrganization('Küche')(text), 'latin1'), 'step-encoding'],
  'the escape \\X\\': [replaced(/TC1/g, '\\X\\54C1')],
  'the escape \\X2\\': [replaced(/TC1/g, '\\X2\\00540043\\X0\\1')],
  'the escape \\X4\\': [replaced(/TC1/g, '\\X4\\00000054\\X0\\C1')],
  'the escape \\S\\': [withOrganization("K\\S\\|che \\S\\' 1")],
  'a Windows path in the header': [replaced(/FILE_NAME\('/, '$&C:\\Users\\X\\S\\'), 'step-string-escape'],
  CRLF: [replaced(/\n/g, '\r\n')],
  'all on one line': [replaced(/\n/g, '')],
  'lines wrapped after commas': [outsideStrings(',', () => ',\n  ')],
  'lines wrapped at 72 columns': [replaced(/.{72}/g, '$&\n')],
  'comments anywhere': [outsideStrings('^|[,(;=]', (found) => `${found}/* it's #1=A(); */`)],
  'lower-case keywords': [outsideStrings('[A-Z]', (letter) => letter.toLowerCase()), 'step-token'],
  'exponents and plus signs': [
    outsideStrings(
      '(?<=[(,])-?\\d+\\.\\d*(E-?\\d+)?',
      (real) => (real[0] === '-' ? '' : '+') + Number(real).toExponential(15).toUpperCase(),
    ),
  ],
  'instance numbers above 2^32': [outsideStrings('#\\d+', (id) => `#${2 ** 40 + Number(id.slice(1))}`)],
  'an old schema name': [
    replaced(/'IFC(2X3|4)'/, (_, version) => (version === '4' ? "'IFC4RC4'" : "'IFC2X2_FINAL'")),
    'schema-version',
  ],
  'the end-of-file mark of DOS': [(text) => `${text}\x1a`],
};

describe('ordinary variations', () => {
  for (const [command, checkCase, faulty] of [
    ['run', (path) => runCase('case1', path), 'faulty/wall-too-high.ifc'],
    ['check', (path) => checkModel(path), 'check/window-beside-itself.ifc'],
  ] as const) {
    for (const [file, verdict] of [
      ['correct/case1-metric.literal.ifc', 'pass'],
      [faulty, 'fail'],
    ]) {
      describe(`${command} on ${file}`, () => {
        const text = readExport(file);
        const outcome = async (content) => {
          const result = await checkCase(scratchFile('my model (1).ifc', content));
          assert.equal(result.verdict, verdict);
          return result.findings.map(({ rule, status }) => `${status} ${rule}`).sort();
        };
        let clean;
        before(async () => (clean = await outcome(text)));

        for (const [name, [change, warning]] of Object.entries(VARIATIONS)) {
          it(`is the same with ${name}`, async () =>
            assert.deepEqual(
              await outcome(change(text)),
              warning ? [...clean, `warn ${warning}`].sort() : clean,
            ));
        }
      });
    }
  }
});
