import assert from 'node:assert/strict';
import { checkModel } from '../../../src/index.js';
import { inputPath } from '../../support/files.js';

/** For each file: the status and rule of all that it reports, and what the first message must say. */
const EXPECTED = {
  'control-room': [],
  'riser-net-area': [],
  'spaces-interpenetrate': ['fail spaces-overlap', /overlap by 54 m³/],
  'slabs-overlap-advice': ['fail spaces-overlap', /^It overlaps Space A\./],
  'crack-4in': ['fail space-not-closed', /up to 101\.6 mm wide/],
  'volume-unit-attribute': ['fail gbxml-volume', /Volume is 90 CubicFeet.*volumeUnit="CubicFeet" is wrong/],
  'gb-hole-in-wall-loop': ['fail boundary-malformed', /Surface a-south runs around Opening window/],
  'underground-walls-above-grade': ['warn gbxml-wall-across-grade', /wholly above grade/],
  'facade-not-exposed-to-sun': ['warn gbxml-sun-exposure', /^5 of 5 .*exposedToSun="false"/],
  'gb-shade-through-rooms': ['warn gbxml-shade-in-space', /^6 m² of this Shade lie inside Space b/],
  'gb-party-wall-as-two-facades': ['warn gbxml-back-to-back', /across 100 mm, over 12 m²/],
};

describe('gbXML files with one defect', () => {
  for (const [name, [flaw, message]] of Object.entries(EXPECTED))
    it(`${name} gives ${flaw ?? 'no finding'}`, async () => {
      const path = inputPath(`boundaries/${name}.xml`);
      const { findings, counts, causes } = await checkModel(path, { ignore: ['gbxml-construction-missing'] });
      const reported = findings.filter(({ status }) => status !== 'blocked');
      assert.deepEqual(
        [...new Set(reported.map(({ status, rule }) => `${status} ${rule}`))],
        flaw ? [flaw] : [],
      );
      if (message) assert.match(reported[0].message, message);
      const failures = flaw?.startsWith('fail') ? 1 : 0;
      assert.deepEqual([counts.fail, causes.length], [failures, failures]);
    });
});
