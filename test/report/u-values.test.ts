import assert from 'node:assert/strict';
import { Chalk } from 'chalk';
import { tablesOf } from '../../src/report/html/tables.js';
import { markup } from '../../src/report/safe-text.js';
import { formatTerminal } from '../../src/report/terminal/terminal.js';
import { exportPath } from '../support/files.js';
import { HOSTILE, reported } from './support.js';

const TABLES = [
  {
    id: 'constructions',
    title: 'Constructions',
    columns: [
      { key: 'name', title: 'Construction' },
      { key: 'area', title: 'Area', unit: 'm²' },
      { key: 'statedUValue', title: 'Stated U', unit: 'W/(m²K)' },
      { key: 'uValue', title: 'Computed U', unit: 'W/(m²K)' },
      { key: 'remark', title: 'Remark', brief: true },
    ],
    rows: [
      { name: 'Brick and wool, '.repeat(12), area: 80, statedUValue: 0.2, uValue: 0.18449, remark: 'Ground' },
      { name: 'Door', area: 2, statedUValue: null, uValue: null, remark: null },
    ],
    notes: [`${'A long note. '.repeat(20)}The end.`, HOSTILE],
  },
  {
    id: 'heat-loss',
    title: 'Heat loss',
    columns: [
      { key: 'name', title: 'Orientation' },
      { key: 'loss', title: 'U × area', unit: 'W/K' },
    ],
    rows: Array.from({ length: 12 }, (_, i) => ({ name: `Side ${i + 1}`, loss: i })),
    notes: ['No thermal bridges.'],
  },
];

describe('the tables of constructions and heat loss', () => {
  let result;
  before(async () => {
    const failing = (
      await reported(['check', exportPath('check/shared-slab-external.ifc')], ['json'])
    ).json();
    result = { ...failing, tables: [...failing.tables, ...TABLES] };
  });

  it('are in the terminal of a failing check, with their notes, within 120 columns', () => {
    const text = formatTerminal(result, { chalk: new Chalk({ level: 0 }) });
    assert.match(text, /^FAIL[^]*^Constructions$[^]*80\.00 +0\.200 +0\.184 +Ground$[^]*The end\./m);
    assert.match(text, /^Heat loss$[^]*^Side 12 +11\.00\nNo thermal bridges\./m);
    assert.deepEqual(
      text.split('\n').filter(({ length }) => length > 120),
      [],
    );
  });

  it('are in the HTML report, with their notes as text', () => {
    const { text } = markup`${tablesOf(result).map(({ content }) => content)}`;
    assert.match(text, />0\.200<[^]*>0\.184<[^]*The end\.[^]*Side 12[^]*No thermal bridges\./);
    assert.ok(!text.includes('<img'));
  });
});
