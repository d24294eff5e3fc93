// What `convert` writes for real models, against the input schema of EnergyPlus 26.1.
import assert from 'node:assert/strict';
import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { Ajv } from 'ajv';
import { FIELDS } from '../src/convert/energyplus/fields.js';
import { formatIdf } from '../src/convert/energyplus/format.js';
import { InputError } from '../src/index.js';
import { packagePath } from '../src/platform/node.js';
import { converted, differingAreas, findingsOf, flawsOf } from '../test/convert/support.js';
import { corpusFiles, corpusPath } from './corpus.js';

const whole = JSON.parse(String(gunzipSync(readFileSync(corpusPath('energyplus', 'schema-26.1.0.json.gz')))));
const types = Object.fromEntries(Object.keys(FIELDS).map((type) => [type, whole.properties[type]]));
// The schema itself lets any further field pass, which the engine then ignores.
for (const { patternProperties } of Object.values(types))
  for (const fields of Object.values(patternProperties)) fields.additionalProperties = false;
const validate = new Ajv({ strict: false, validateFormats: false }).compile({
  properties: types,
  required: whole.required,
  additionalProperties: false,
});

/** The objects of an IDF, read by the schema's order of fields. Each is its type, its name and its values as texts. */
function readIdf(text) {
  const records = text.replace(/!.*/g, '').split(';').slice(0, -1);
  return records.map((record) => {
    const [type, ...values] = record.split(',').map((value) => value.trim());
    const { fields, extension, extensibles = [] } = types[type].legacy_idd;
    const keyOf = (i) =>
      fields[i] ??
      `${extension}.${Math.floor((i - fields.length) / extensibles.length)}.${extensibles[(i - fields.length) % extensibles.length]}`;
    return [
      type,
      Object.fromEntries(values.map((value, i) => [keyOf(i), value]).filter(([, value]) => value !== '')),
    ];
  });
}

function flattened(objects) {
  const entriesOf = (fields, prefix = '') =>
    Object.entries(fields).flatMap(([key, value]) =>
      typeof value === 'object' ? entriesOf(value, `${prefix}${key}.`) : [[prefix + key, String(value)]],
    );
  return Object.entries(objects).flatMap(([type, all]) =>
    Object.entries(all).map(([name, fields]) => [
      type,
      Object.fromEntries(
        entriesOf(types[type].legacy_idd.fields[0] === 'name' ? { name, ...fields } : fields),
      ),
    ]),
  );
}

describe('convert, for EnergyPlus 26.1', () => {
  const real = ['architects', 'ifc', 'gbxml', 'lbnl']
    .flatMap((folder) => corpusFiles(folder, /\.(ifc|ifczip|xml)$/).map((name) => corpusPath(folder, name)))
    .filter((path) => process.env.BPEA_ALL ?? (statSync(path).size < 2e6 && !path.endsWith('zip')));
  for (const path of [
    packagePath('reference-ifc', 'case2.ifc'),
    packagePath('examples', 'simulation.ifc'),
    ...real,
  ])
    it(`writes a valid file for ${path}, with the areas of its boundaries, and the same IDF`, async () => {
      const output = await converted(path).catch((error) =>
        assert.ok(error instanceof InputError && /nothing to convert/.test(error.message), error),
      );
      if (!output) return;
      const { objects, result } = output;
      assert.ok(validate(objects), JSON.stringify(validate.errors));
      assert.deepEqual(readIdf(formatIdf(objects)), flattened(objects));
      assert.deepEqual(flawsOf(objects), []);
      if (result.verdict === 'pass') assert.deepEqual(findingsOf(output, 'engine-will-warn'), []);
      if (!path.endsWith('.xml')) assert.deepEqual(differingAreas(objects, result), []);
    });
});
