import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { checkModel, generateBoundaries, runCase, runSuite } from '../../src/index.js';
import { packagePath } from '../../src/platform/node.js';
import { readStepFile } from '../../src/step/step-file.js';
import { cli, scratchFile } from '../support/files.js';
import { writeIfcXml } from './write-ifcxml.js';

const read = (...path) => readFileSync(packagePath(...path), 'latin1');
const STEP = read('reference-ifc', 'case1-metric.ifc');
const XML = writeIfcXml(STEP);
const saved = (xml) => scratchFile('case1.ifcxml', xml);
const outline = ({ findings }) =>
  findings.map(({ id, status, entity }) => `${status} ${id} #${entity?.id}`).sort();
const failures = async (xml) =>
  (await checkModel(saved(xml))).findings.filter(({ status }) => status === 'fail');
const lineOf = (xml, text) => xml.slice(0, xml.indexOf(text)).split('\n').length;

function changed(pattern, replacement, xml = XML) {
  const text = xml.replace(pattern, replacement);
  assert.notEqual(text, xml);
  return text;
}

describe('ifcXML', () => {
  for (const [name, form] of [
    ['case2', {}],
    ['case4', { nested: true }],
    ['case5', { nested: true }],
  ] as const) {
    it(`gives the findings of STEP for ${name} ${'nested' in form ? 'with nested instances' : 'with references'}`, async () => {
      const step = read('reference-ifc', `${name}.ifc`);
      const result = await runCase(name, saved(writeIfcXml(step, form)));
      assert.equal(result.verdict, 'pass');
      assert.deepEqual(outline(result), outline(await runCase(name, scratchFile('a.ifc', step))));
    });
  }

  it('gives the findings of STEP with the PACES profile, also in the older form', async () => {
    const step = read('examples', 'paces.ifc');
    const check = async (path) => outline(await checkModel(path, { profile: 'paces' }));
    assert.deepEqual(await check(saved(writeIfcXml(step))), await check(scratchFile('a.ifc', step)));
    assert.deepEqual(
      await check(saved(writeIfcXml(step, { older: true, nested: true }))),
      await check(scratchFile('a.ifc', step.replace("(('IFC2X3'))", "(('IFC2X_FINAL'))"))),
    );
  });

  for (const [name, xml] of Object.entries({
    'on one line': () => changed(/\n/g, ''),
    'in UTF-16': () => Buffer.from(`\ufeff${changed('UTF-8', 'UTF-16')}`, 'utf16le'),
    zipped: () => zipSync({ 'a.ifcXML': Buffer.from(XML) }),
    'with a prefix on every element': () =>
      changed('xmlns=', 'xmlns:b=', changed(/<(\/?)(?=[A-Z])/g, '<$1b:')),
    'with ids that hold no number': () =>
      changed(/"i(\d+)"/g, (_, id) => `"${id.replace(/\d/g, (digit) => 'abcdefghij'[digit])}"`),
    'with list items out of order': () =>
      changed(/(<[\w:-]+ ex:pos="0".*)\n(<[\w:-]+ ex:pos="1".*)\n(?=.* ex:pos="2")/g, '$2\n$1\n'),
    'with pos on only some list items': () =>
      changed(/(<[\w:-]+) ex:pos="0"(.*)\n(<[\w:-]+ ex:pos="1".*)\n(?=.* ex:pos="2")/g, '$3\n$1$2\n'),
    'with a value that is used by reference': () =>
      changed(
        '</ex:uos>',
        '<ex:double-wrapper id="one">1</ex:double-wrapper>$&',
        changed(
          /<ex:double-wrapper (ex:pos="\d")>1<\/ex:double-wrapper>|<IfcLengthMeasure (ex:pos="\d")>1<\/IfcLengthMeasure>/g,
          '<ex:double-wrapper $1$2 ref="one"/>',
        ),
      ),
    'with a relationship in an inverse attribute': () => {
      const [relation, id] =
        /<IfcRelVoidsElement [^]*?<RelatingBuildingElement>.*?"(i\d+)"[^]*?<\/IfcRelVoidsElement>/.exec(XML)!;
      const inverse = `<HasOpenings>${relation.replace(/<RelatingBuildingElement>.*/, '')}</HasOpenings>`;
      return changed(` id="${id}">`, (tag) => tag + inverse, changed(relation, ''));
    },
  })) {
    it(`reads a file ${name}`, async () => {
      const { findings } = await runCase('case1', saved(xml()));
      assert.deepEqual(
        findings.filter(({ status }) => status !== 'pass'),
        [],
      );
    });
  }

  for (const [name, pattern, replacement, rule, message] of [
    ['an unknown entity', '</ex:uos>', '<IfcWal id="i9000"/>$&', 'schema-entity', /is no entity of IFC2X3/],
    [
      'an unknown attribute',
      '<Depth>',
      '<Height>1</Height>$&',
      'schema-attribute',
      /has <Height> on line \d+, which is no attribute/,
    ],
    ['a repeated attribute', '<Depth>', '<Depth>1</Depth>$&', 'schema-attribute', /repeats an attribute/],
    ['a wrong number', /<Depth>[^<]*/, '<Depth>3,5', 'schema-attribute', /has '3,5' as Depth/],
    ['a wrong enumeration', '>lengthunit<', '>length<', 'schema-attribute', /\.LENGTH\. as UnitType/],
    ['a repeated pos', 'ex:pos="1"', 'ex:pos="0"', 'schema-attribute', /whose pos is repeated/],
    [
      'a duplicate id',
      '</ex:uos>',
      '<IfcPerson id="i1"/>$&',
      'step-duplicate-instance',
      /on line 5, at line \d+, column 1: "<IfcPerson id="i1">?/,
    ],
  ] as const) {
    it(`fails ${name}`, async () => {
      const found = await failures(changed(pattern, replacement));
      assert.match(found.find((finding) => finding.rule === rule)?.message ?? JSON.stringify(found), message);
    });
  }

  it('gives the lines and the text of the XML, also after line 65,535', async () => {
    const xml = changed(
      /(<OwningUser><\w+ xsi:nil="true" ref=)"i\d+"/,
      '$1"i9999"',
      changed('<ex:uos', `${'\n'.repeat(70000)}$&`),
    );
    const [{ rule, entity, message }] = await failures(xml);
    assert.deepEqual(
      [rule, entity!.line],
      ['step-dangling-reference', lineOf(xml, `<IfcOwnerHistory id="i${entity!.id}"`)],
    );
    assert.match(
      message,
      new RegExp(`#9999, .* at line ${lineOf(xml, 'i9999')}, column 13: "<IfcPersonAndOrganization `),
    );
    const path = saved(xml);
    const html = join(dirname(path), 'a.html');
    await cli(['check', path, '--html', html]);
    assert.match(
      readFileSync(html, 'utf8'),
      new RegExp(`<i>${entity!.line}</i><code>(&lt;|&#60;)IfcOwnerHistory id=`),
    );
  });

  for (const [name, xml, message] of [
    [
      'the IFC4 form',
      () => '<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2"><IfcProject/></ifcXML>',
      /:1: This is the IFC4 form of ifcXML/,
    ],
    ['the IFC4 form with no namespace', () => '<ifcXML><IfcProject Name="a"/></ifcXML>', /IFC4 form/],
    [
      'an entity',
      () => changed('?>', '?>\n<!DOCTYPE a [<!ENTITY b "c">]>'),
      /:2: The file declares an XML entity/,
    ],
    [
      'an external entity',
      () => changed('?>', '?><!DOCTYPE a [<!ENTITY b SYSTEM "b.txt">]>'),
      /declares an XML entity/,
    ],
    [
      'an entity of an external DTD',
      () => changed('<Name>', '$&&b;', changed('?>', '?><!DOCTYPE a SYSTEM "a.dtd">')),
      /:\d+: The file uses an XML entity/,
    ],
    ['a file that is cut off', () => XML.slice(0, 5000), /:\d+:\d+: The XML is not well-formed/],
    [
      'more than 100 MB',
      () => Buffer.concat([Buffer.from(XML), Buffer.alloc(100 * 2 ** 20, ' ')]),
      /limit for ifcXML, 100 MB/,
    ],
  ] as const) {
    it(`refuses ${name}`, async () => {
      const { status, stderr } = await cli(['check', saved(xml())]);
      assert.equal(status, 2);
      assert.match(stderr, message);
    });
  }

  it('is found by suite', async () => {
    assert.equal((await runSuite(dirname(saved(XML)))).verdict, 'pass');
  });

  it('is read by compare, derive and --impact', async () => {
    const path = saved(XML);
    for (const args of [
      ['compare', scratchFile('a.ifc', STEP), path],
      ['derive', path, '--out', join(dirname(path), 'a.yaml')],
      ['check', path, '--impact'],
    ])
      assert.equal((await cli(args)).status, 0, args[0]);
  });

  it('is not written by generate', async () => {
    const path = saved(XML);
    const { status, stderr } = await cli(['generate', path, '--out', join(dirname(path), 'copy.ifcxml')]);
    assert.equal(status, 2);
    assert.match(stderr, /STEP text, and cannot have this ending/);
  });

  it('gets a STEP copy from generate, with one instance on each line and the same texts', async () => {
    const xml = changed('<Name>', "<Name> é\t&amp;'\\ ", changed(/\n/g, ''));
    const copy = Buffer.from((await generateBoundaries(saved(xml))).ifc);
    assert.match(copy.toString(), /^ISO-10303-21;\n([^\t\n]+;\n)+$/);
    const { instances, parameters } = readStepFile(copy, 'a.ifc');
    assert.ok(
      Array.from({ length: instances.size }, (_, i) => parameters(i))
        .flat()
        .some((value) => String(value).startsWith(" é\t&'\\ ")),
    );
    assert.equal((await checkModel(scratchFile('a.ifc', copy))).verdict, 'pass');
  });
});
