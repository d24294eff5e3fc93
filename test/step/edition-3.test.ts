import assert from 'node:assert/strict';
import { checkModel, InputError } from '../../src/index.js';
import { generatedFrom } from '../boundaries/generation/support.js';
import { faultsIn, REFERENCE } from '../rules/validity/faults.js';
import { scratchFile } from '../support/files.js';

const SIGNATURE = 'SIGNATURE\nMIIG+/ENDSEC\nAb==\nENDSEC;\n';
const withSections = (sections, text = REFERENCE) =>
  text.replace("'2;1'", "'4;1'").replace('DATA;', () => `${sections}\nDATA;`);
const withAnchors = (anchors) => withSections(`ANCHOR;${anchors}ENDSEC;`);
const rulesIn = (text) => faultsIn(text).map(({ rule }) => rule);
const EXTERNAL = 'REFERENCE;#90000=<other.ifc#wall>;@90001=<other.ifc#height>;ENDSEC;';

describe('edition 3 of ISO 10303-21', () => {
  it('accepts anchors of every form', () => {
    const anchors = `<a>=#1;/* c */<b> = (1,2.,'ENDSEC;',.T.,"0F",$,(),<x.ifc#y;z>,#PI,@E){unit:'m'}{of:#2};`;
    assert.deepEqual(rulesIn(withAnchors(anchors)), []);
  });

  it('accepts signatures', () => assert.deepEqual(rulesIn(REFERENCE + SIGNATURE + SIGNATURE), []));

  it('accepts several named DATA sections', () => {
    const text = REFERENCE.replace('DATA;', "DATA('a',('IFC2X3'));").replace(
      '\n#20=',
      "\nENDSEC;DATA('b',('IFC2X3'));\n#20=",
    );
    assert.deepEqual(rulesIn(text), []);
  });

  it('accepts UTF-8, which edition 2 does not', () => {
    const text = REFERENCE.replace('DATA;', "DATA;#90000=IFCMATERIAL('Gipsfüllung');");
    assert.deepEqual([rulesIn(withSections('', text)), rulesIn(text)], [[], ['step-encoding']]);
  });

  it('finds an anchor to a missing instance', () =>
    assert.deepEqual(rulesIn(withAnchors('<a>=#90000;')), ['step-dangling-reference']));

  it('finds a number that is both in the file and outside it', () =>
    assert.ok(rulesIn(withSections('REFERENCE;#1=<a.ifc#b>;ENDSEC;')).includes('step-duplicate-instance')));

  for (const [text, message] of [
    [withAnchors('<a=#1;'), /Expected ">"/],
    [withAnchors('<a>=(1;'), /Expected ","/],
    [`${REFERENCE}SIGNATURE abc`, /cut off/],
    [withSections(EXTERNAL).replace('\nDATA;', '\nDATA;#90002=IFCMATERIAL(@90001);'), /never fetches/],
  ] as const)
    it(`refuses a file with ${message}`, () =>
      assert.throws(
        () => faultsIn(text),
        (error) => error instanceof InputError && message.test(error.message),
      ));

  it('keeps anchors and references valid in the copy from generate, and drops signatures', async () => {
    const boundary = /(#\d+)= IFCRELSPACEBOUNDARY/.exec(REFERENCE)![1];
    const input = withSections(`ANCHOR;<a>=#1;<b>=${boundary};ENDSEC;${EXTERNAL}`) + SIGNATURE;
    const { text } = await generatedFrom(input, {});
    assert.match(text, /<a>=#1;<b>=\$;/);
    assert.match(text, /#90002=/);
    assert.doesNotMatch(text, /SIGNATURE/);
    assert.deepEqual(rulesIn(text), ['step-external-reference']);
  });
});

describe('step-external-reference', () => {
  it('passes an empty REFERENCE section', () =>
    assert.deepEqual(rulesIn(withSections('REFERENCE;ENDSEC;')), []));

  it('warns of an instance in another file, and leaves unchecked what needs it', async () => {
    const text = withSections(EXTERNAL).replace(/(IFCCONNECTIONSURFACEGEOMETRY\()#\d+/, '$1#90000');
    assert.deepEqual(rulesIn(text), ['step-external-reference']);
    const { findings } = await checkModel(scratchFile('a.ifc', Buffer.from(text)));
    assert.ok(findings.some(({ status, message }) => status === 'unchecked' && /another file/.test(message)));
    assert.ok(!findings.some(({ rule }) => rule === 'step-dangling-reference'));
  });
});
