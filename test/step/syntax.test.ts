import assert from 'node:assert/strict';
import fc from 'fast-check';
import { describeRule, faultsIn, fileWith } from '../rules/validity/faults.js';
import { edited } from '../support/judging.js';

describeRule('step-dangling-reference', [
  ['#100=IFCPLANE({#13|#999});', /#100 IfcPlane refers to #999, .* line 22, column 15: "#999\);"/],
]);
describeRule('step-duplicate-instance', [
  ['{#100|#32}=IFCPLANE(#13);', /number of the instance on line 16, at line 22, column 1: "#32=IFCPLANE/],
]);
describeRule('step-encoding', [
  ["#100=IFCMATERIAL('K{\\X\\FC|ü}che');", /unescaped, at line 22, column 18: "'Küche'\);"/],
]);
describeRule('step-string-escape', [
  ["#100=IFCMATERIAL('C:{\\\\|\\}Users');", /starts no escape, at line 22, column 18: "'C:\\Users/],
  ["#100=IFCMATERIAL('\\X2\\00FC{\\X0\\|}');", /backslash .* "'\\X2\\00FC'/],
  ["#100=IFCMATERIAL('\\X\\{FC|F}');", /backslash .* "'\\X\\F'/],
]);
describeRule('step-token', [
  ['#100={IFCPLANE|IfcPlane}(#13);', /not in upper case, at line 22, column 6: "IfcPlane/],
  ['#100=IFCCIRCLE(#25,{1.E-2|1E-2});', /exponent .* column 20: "1E-2/],
  ['#{100|0}=IFCPLANE(#13);', /has the number 0, at line 22, column 1/],
]);

describe('step-header', () => {
  for (const [from, to, message] of [
    ["((''),'2;1')", "((''))", /FILE_DESCRIPTION has 1 fields, expected 2, at line 3, column 1/],
    ["((''),'2;1')", "((),'2;1')", /has \(\) as description, expected a list/],
    ["FILE_NAME('',", 'FILE_NAME($,', /FILE_NAME has \$ as name, expected a string.* line 4/],
    ["FILE_NAME('',''", "FILE_NAME('','1.2.2010'", /time_stamp, expected the form/],
    [/FILE_NAME.*\n/, '', /has FILE_DESCRIPTION, FILE_SCHEMA, expected/],
    ['ENDSEC', 'FILE_INFO();ENDSEC', /FILE_INFO is no header entity.* line 6/],
  ] as const) {
    it(`finds ${message}`, () => {
      const [fault, ...others] = faultsIn(edited(fileWith(''), [from, to]));
      assert.deepEqual([fault.rule, others], ['step-header', []]);
      assert.match(fault.message, message);
    });
  }

  it("passes the optional entities, and one of the exporter's own", () =>
    assert.deepEqual(
      faultsIn(edited(fileWith(''), ['ENDSEC', "SECTION_LANGUAGE('en');!MINE(1);ENDSEC"])),
      [],
    ));
});

describe('places', () => {
  const TEXT = fileWith("#100=IFCMATERIAL('Küche Süd');#101=IFCPLANE(#999);");
  const placeIn = (content) =>
    /line \d+, column \d+/.exec(faultsIn(content).find(({ rule }) => rule.includes('dangling')).message)[0];
  const placeOf = (text, index) => {
    const lines = text.slice(0, index).split(/\r\n|\r|\n/);
    return `line ${lines.length}, column ${lines.at(-1).length + 1}`;
  };

  for (const [name, content] of Object.entries({
    'UTF-8': TEXT,
    'UTF-8 with a mark': `\ufeff${TEXT}`,
    'Latin-1': Buffer.from(TEXT, 'latin1'),
    'UTF-16': Buffer.from(`\ufeff${TEXT}`, 'utf16le'),
    'big-endian UTF-16': Buffer.from(TEXT, 'utf16le').swap16(),
    CRLF: TEXT.replaceAll('\n', '\r\n'),
    CR: TEXT.replaceAll('\n', '\r'),
  }))
    it(`count characters in ${name}`, () => assert.equal(placeIn(content), 'line 22, column 45'));

  it('are those of the file as written, at whatever width it is wrapped', () => {
    const property = fc.property(
      fc.integer({ min: 13, max: 200 }),
      fc.constantFrom('\n', '\r\n'),
      (width, end) => {
        const text = TEXT.replaceAll('\n', '').replace(new RegExp(`.{${width}}`, 'g'), `$&${end}`);
        const find = (token) => text.search(new RegExp([...token].join('\\s*')));
        assert.equal(placeIn(text), placeOf(text, find('#999')));
        assert.match(placeOf(text, find('#101')), new RegExp(`line ${faultsIn(text).at(-1).entity.line},`));
        const [line, column] = placeOf(text, find('#999')).match(/\d+/g);
        assert.throws(
          () => faultsIn(text.replace(/#(?=\s*9)/, '?')),
          new RegExp(`a.ifc:${line}:${column}: Expected a value`),
        );
      },
    );
    fc.assert(property, { seed: 3, numRuns: 60 });
  });
});
