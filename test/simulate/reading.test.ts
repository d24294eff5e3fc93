import assert from 'node:assert/strict';
import { readEngineLog, shareOfYear } from '../../src/simulate/engine-log.js';
import { LoadsReader } from '../../src/simulate/loads.js';
import { NamedObjects } from '../../src/simulate/named-objects.js';
import { readWeather } from '../../src/simulate/weather.js';
import { scratchFile } from '../support/files.js';
import { assertNear } from '../support/judging.js';
import { recorded, weatherText } from './stand-in.js';

function loadsOf(text) {
  const reader = new LoadsReader();
  for (const line of text.split('\n')) reader.read(line);
  return reader.result();
}

describe("the engine's results", () => {
  const text = recorded('three-rooms.eso');
  const idsOf = (mode) =>
    [...text.matchAll(new RegExp(`^(\\d+),1,.*Sensible ${mode} Rate`, 'gm'))].map(([, id]) => id);
  const valuesOf = (id) =>
    [...text.matchAll(new RegExp(`^${id},([\\d.E-]+)$`, 'gm'))].map(([, value]) => +value);

  it('give the peak and the sum of each zone, and the peak of all together', () => {
    const { hours, building, systems } = loadsOf(text);
    assert.equal(hours, 48);
    const zones = idsOf('Cooling').map(valuesOf);
    assertNear(
      [...systems.values()].map(({ cooling }) => [cooling.peak, cooling.demand]),
      zones.map((values) => [Math.max(...values), values.reduce((a, b) => a + b) / 1000]),
    );
    const together = zones[0].map((_, hour) => zones.reduce((sum, values) => sum + values[hour], 0));
    assertNear(building.cooling.peak, Math.max(...together));
    assert.deepEqual([building.heating.peakAt.month, building.cooling.peakAt.month], [1, 7]);
    assert.ok(building.heating.peakAt.dryBulb < -10);
  });

  it('count only the last period', () => {
    const twice = text.replace(/^1,YEAR[^]*(?=End of Data\n$)/m, (period) => period + period);
    assert.notEqual(twice, text);
    assert.deepEqual(loadsOf(twice), loadsOf(text));
  });

  it('are nothing if they break off', () => assert.equal(loadsOf(text.slice(0, -500)), undefined));
});

describe("the engine's log", () => {
  it('has the version, and each message with its further lines', () => {
    const { version, isComplete, messages } = readEngineLog(
      recorded('overheated.err').replaceAll('\n', '\r\n'),
    );
    assert.deepEqual([version, isComplete], ['9.0.1', false]);
    assert.deepEqual([...new Set(messages.map(({ level }) => level))].sort(), ['fatal', 'severe', 'warning']);
    assert.ok(messages[1].lines.includes('...Internal Heat Gain [9000.000] W/m2'));
    assert.ok(readEngineLog(recorded('one-room.err')).isComplete);
  });

  it('has the messages that recur', () => {
    const text =
      '   *************  ** Warning ** Too cold\n   *************  **   ~~~   **   This error occurred 9 total times;';
    assert.deepEqual(readEngineLog(text).messages, [
      { level: 'warning', lines: ['Too cold', 'This error occurred 9 total times;'] },
    ]);
  });

  it('says how far the year is', () => {
    assert.equal(shareOfYear('Continuing Simulation at 07/01/2017 for YEAR'), 0.5);
    assert.equal(shareOfYear('Warming up {3}'), undefined);
  });
});

describe('the objects that a message names', () => {
  const names = ['Zone', '2', 'Room', 'Room 2', 'Room 2 wall (3)', 'Küche', 'in'];
  const objects = new NamedObjects(new Map(names.map((name) => [name.toUpperCase(), { name }])));
  for (const [line, ...expected] of [
    ['for zone="ROOM 2", for surface="ROOM 2 WALL (3)"', 'Room 2', 'Room 2 wall (3)'],
    ['Zone=KüCHE is in Zone air, at 2 places, 2.5 m', 'Küche'],
    ['Loads Initialization, Zone="2" did not converge after 2 warmup days', '2'],
    ['Surface ROOM 2 WALL (3) is not convex', 'Room 2 wall (3)'],
    ['<root>[Zone][Room] - Missing required property', 'Room'],
    ['Surface=ROOM 21', 'Room'],
    ['Room air in Zone is too warm'],
  ])
    it(line, () =>
      assert.deepEqual(
        objects.in({ lines: [line] }).map(({ name }) => name),
        expected,
      ),
    );
});

describe('a weather file', () => {
  const text = weatherText();
  const read = (content) => readWeather(scratchFile('w.epw', content));

  it('may have the line ends and the byte order mark of Windows', () => {
    const { station, content } = read(`\ufeff${text.replaceAll('\n', '\r\n')}`);
    assert.deepEqual([station, content[0]], ['Testville, XYZ', 'L'.charCodeAt(0)]);
  });

  for (const [fault, content, message] of [
    ['is empty', '', /w\.epw:1: This is no EPW weather file/],
    ['is an archive', 'PK\x03\x04', /an archive/],
    ['has no place', text.replace(',39,', ',north,'), /:1: .*no valid latitude/],
    ['ends early', text.slice(0, text.indexOf('2017,3,2,1,')), /month 3 has 24 of its 744 hours/],
    ['ends within a line', text.slice(0, -60), /:8768: .* fields, expected at least 22/],
    ['has a word for a number', text.replace('?,10,', '?,warm,'), /:9: .*no number in field 7/],
    ['has no temperatures', text.replaceAll('?,10,', '?,99.9,'), /no air temperature in 8760/],
  ])
    it(`is refused if it ${fault}`, () =>
      assert.throws(() => read(content), { name: 'InputError', message }));
});
