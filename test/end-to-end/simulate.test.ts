import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { simulateModel } from '../../src/index.js';
import { overheating, referencePath, withInternalRoof } from '../simulate/models.js';
import { describeWithProgram, programOf, recorded, standIn, WEATHER } from '../simulate/stand-in.js';
import { cli, cliJson, inputPath, PROGRAM, scratchFile, scratchFolder } from '../support/files.js';
import { assertNear } from '../support/judging.js';

const ONE_ROOM = referencePath('case1-metric');
const argsFor = (model, engine, ...more) => [
  'simulate',
  model,
  '--weather',
  WEATHER,
  '--energyplus',
  engine,
  ...more,
];
const simulate = (...args) => cliJson(argsFor(...args));
const tableOf = ({ tables }, id) => tables.find((table) => table.id === id);
const findingsOf = ({ findings }, rule) => findings.filter((finding) => finding.rule === rule);
const lineOf = (file, { line }) => readFileSync(file, 'latin1').split('\n')[line - 1];
const withMessage = (message) => ({ changeLog: (log) => log.replace(/^ +\*\* Warning/m, `${message}\n$&`) });

describeWithProgram('simulate', () => {
  it('gives the loads of the building and of each space', async () => {
    const result = await simulate(referencePath('case7'), standIn('three-rooms'));
    assert.deepEqual([result.status, result.command], [0, 'simulate']);
    const [building, ...spaces] = tableOf(result, 'loads').rows;
    assert.deepEqual(spaces.map(({ space }) => space).sort(), ['Atrium', 'Room 101', 'Room 201']);
    const sum = (key) => spaces.reduce((total, row) => total + row[key], 0);
    assertNear(building.heatingDemand, sum('heatingDemand'), 2);
    assert.ok(building.peakCooling > 1000 && building.peakCooling <= sum('peakCooling') + 2);
    for (const row of spaces) assertNear(row.peakHeatingPerArea, row.peakHeating / row.floorArea, 0.1);
  });

  it('finds the engine on the path, shows its progress, and writes an HTML report', async () => {
    const [env, html] = [{ PATH: dirname(standIn('one-room')) }, join(scratchFolder(), 'r.html')];
    const { status, stdout, stderr } = await cli(
      ['simulate', ONE_ROOM, '--weather', WEATHER, '--html', html],
      { env, isTTY: true },
    );
    assert.equal(status, 0);
    assert.match(stderr, /Simulating a year: 50 %/);
    assert.match(stdout, /Peak heating W/);
    assert.match(readFileSync(html, 'utf8'), /Heating and cooling loads/);
  });

  describe('engine-error', () => {
    it('fails the space that stops the engine, with its line', async () => {
      const out = join(scratchFolder(), 'copy.ifc');
      const result = await simulate(ONE_ROOM, standIn('overheated'), '--config', overheating(), '--out', out);
      const errors = findingsOf(result, 'engine-error');
      assert.deepEqual([result.status, tableOf(result, 'loads'), existsSync(out)], [1, undefined, false]);
      assert.ok(errors.length > 0 && errors.length < 5);
      for (const { entity } of errors) assert.match(lineOf(ONE_ROOM, entity), /IFCSPACE\(/);
      assert.ok(errors[0].related.some(({ type }) => type === 'IfcSlab'));
    });

    it('fails a run that ends, but with a severe error', async () => {
      const severe = withMessage('   ** Severe  ** Surface=ROOM NORTH WALL is not planar.');
      const result = await simulate(ONE_ROOM, standIn('one-room', severe));
      assert.equal(result.status, 1);
      assert.match(lineOf(ONE_ROOM, findingsOf(result, 'engine-error')[0].entity), /IFCWALL.*North/i);
      assert.ok(tableOf(result, 'loads'));
    });

    it('passes a sound model', async () =>
      assert.equal(
        (await simulate(ONE_ROOM, standIn('one-room'))).rules.find(({ id }) => id === 'engine-error').passes,
        1,
      ));
  });

  describe('engine-warning', () => {
    it('is on the building if it names nothing', async () => {
      const [warning, ...others] = findingsOf(
        await simulate(ONE_ROOM, standIn('one-room')),
        'engine-warning',
      );
      assert.deepEqual([warning.status, warning.entity.type, others], ['warn', 'IfcBuilding', []]);
      assert.match(warning.message, /Weather file location will be used/);
    });

    it('is absent if the engine has none', async () => {
      const engine = standIn('one-room', { changeLog: (log) => log.replace(/^ +\*\* .*\n/gm, '') });
      assert.deepEqual(findingsOf(await simulate(ONE_ROOM, engine), 'engine-warning'), []);
    });
  });

  describe('engine-version', () => {
    for (const [version, count] of [
      ['9.0.1', 1],
      ['26.1.0', 0],
      ['26.10.0', 1],
    ])
      it(`${count ? 'warns of' : 'passes'} ${version}`, async () => {
        const engine = standIn('one-room', { changeLog: (log) => log.replace('9.0.1', version) });
        assert.equal(findingsOf(await simulate(ONE_ROOM, engine), 'engine-version').length, count);
      });
  });

  describe('engine-refuses-export', () => {
    it('passes, and the impact shows what a roof costs that is marked INTERNAL', async () => {
      const result = await simulate(
        withInternalRoof(),
        standIn('one-room', { adiabatic: 'internal-roof' }),
        '--impact',
      );
      assert.deepEqual([result.status, findingsOf(result, 'engine-refuses-export')], [0, []]);
      assert.ok(tableOf(result, 'load-impact').rows.every(({ heatingDemand }) => heatingDemand < -10));
    });

    it('warns if the engine stops at the exported boundaries', async () => {
      const result = await simulate(
        withInternalRoof(),
        standIn('one-room', { adiabatic: 'overheated' }),
        '--impact',
      );
      assert.deepEqual([result.status, tableOf(result, 'load-impact')], [0, undefined]);
      assert.match(
        findingsOf(result, 'engine-refuses-export')[0].message,
        /^With the boundaries as exported/,
      );
      assert.match(result.assumptions.join(), /no impact table, because the engine refuses/);
    });
  });

  it('says why a file with no boundaries has no impact table', async () => {
    const bare = scratchFile(
      'bare.ifc',
      readFileSync(ONE_ROOM, 'latin1').replace(/^.*IFCRELSPACEBOUNDARY.*\n/gm, ''),
    );
    const { status, assumptions } = await simulate(bare, standIn('one-room'), '--impact');
    assert.equal(status, 0);
    assert.match(
      assumptions.join(),
      /no impact table, because the boundaries as exported cannot be converted/,
    );
  });

  describe('gives status 2', () => {
    const write = (name, text) => `fs.writeFileSync('${name}', ${JSON.stringify(text)});`;
    const stopping = (...lines) =>
      programOf(
        `${write('eplusout.err', ['Program Version,EnergyPlus, Version 9.6.0', ...lines].join('\n'))} process.exit(1);`,
      );
    for (const [cause, args, message] of [
      [
        'for a missing engine',
        () => argsFor(ONE_ROOM, '/nowhere/energyplus'),
        /no such program[^]*energyplus\.net/,
      ],
      ['for a file that is no program', () => argsFor(ONE_ROOM, WEATHER), /cannot be started \(EACCES\)/],
      [
        'for another program',
        () => argsFor(ONE_ROOM, programOf('')),
        /without the log that EnergyPlus writes/,
      ],
      [
        'for a crash',
        () => argsFor(ONE_ROOM, programOf("process.kill(process.pid, 'SIGKILL')")),
        /crashed.*SIGKILL/,
      ],
      [
        'for results that break off',
        () =>
          argsFor(
            ONE_ROOM,
            programOf(
              write('eplusout.err', recorded('one-room.err')) +
                write('eplusout.eso', recorded('one-room.eso')),
            ),
          ),
        /no complete results/,
      ],
      [
        'for a model as the weather',
        () => [...argsFor(ONE_ROOM, programOf('')), '--weather', ONE_ROOM],
        /no EPW weather file/,
      ],
      [
        'for weather that the engine refuses',
        () => argsFor(ONE_ROOM, stopping('   **  Fatal  ** Error in Reading Weather Data')),
        /site\.epw: EnergyPlus cannot use this weather file/,
      ],
      [
        'for an old engine that cannot read the input',
        () => argsFor(ONE_ROOM, stopping('   **  Fatal  ** Errors occurred on processing input file.')),
        /9\.6\.0 cannot read the input/,
      ],
      [
        'for a copy of gbXML',
        () =>
          argsFor(
            inputPath('simulation/gb-sliver-wall.xml'),
            programOf(''),
            '--out',
            join(scratchFolder(), 'c.ifc'),
          ),
        /only into IFC/,
      ],
      [
        'for --out on a model',
        () => argsFor(ONE_ROOM, programOf(''), '--out', withInternalRoof()),
        /would replace this file/,
      ],
    ])
      it(cause, async () => {
        const { status, stderr } = await cli(args());
        assert.match(stderr, message);
        assert.equal(status, 2);
      });
  });

  describe('--keep', () => {
    it("replaces the files of an earlier run, and leaves the user's own", async () => {
      const folder = dirname(scratchFile('notes.txt', 'mine'));
      await simulate(ONE_ROOM, standIn('one-room'), '--keep', folder);
      assert.ok(existsSync(join(folder, 'eplusout.eso')));
      assert.equal((await simulate(ONE_ROOM, standIn('overheated'), '--keep', folder)).status, 1);
      assert.deepEqual(readdirSync(folder).sort(), [
        'bpea-test.sha256',
        'eplusout.err',
        'in.epJSON',
        'in.epw',
        'notes.txt',
      ]);
    });

    it('refuses a folder with a file that was edited, or that another run left', async () => {
      const edited = scratchFolder();
      await simulate(ONE_ROOM, standIn('one-room'), '--keep', edited);
      for (const path of [join(edited, 'in.epJSON'), join(scratchFolder(), 'eplusout.err')]) {
        writeFileSync(path, 'mine');
        const { status, stderr } = await simulate(ONE_ROOM, standIn('one-room'), '--keep', dirname(path));
        assert.deepEqual([status, readFileSync(path, 'utf8')], [2, 'mine']);
        assert.match(stderr, /would replace this file/);
      }
    });
  });

  describe('an interrupt', () => {
    /** An engine that never ends. `started` gives its process id and its folder. */
    function endless() {
      const note = join(scratchFolder(), 'note');
      const program = programOf(`fs.writeFileSync('note', JSON.stringify([process.pid, process.cwd()]));
        fs.renameSync('note', ${JSON.stringify(note)}); setTimeout(() => {}, 100000);`);
      const started = async () => {
        while (!existsSync(note)) await pause(20);
        return JSON.parse(readFileSync(note, 'utf8'));
      };
      return { program, started };
    }

    async function assertGone([pid, folder]) {
      const isRunning = () => {
        try {
          return process.kill(pid, 0) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
        } catch {
          return false;
        }
      };
      for (let tries = 0; isRunning() && tries < 250; tries++) await pause(20);
      assert.deepEqual([isRunning(), existsSync(folder)], [false, false]);
    }

    it('ends the engine, and takes its folder away', async () => {
      const { program, started } = endless();
      const child = spawn(process.execPath, [PROGRAM, ...argsFor(ONE_ROOM, program)], { stdio: 'ignore' });
      const engine = await started();
      child.kill('SIGINT');
      assert.equal((await once(child, 'exit'))[1], 'SIGINT');
      await assertGone(engine);
    });

    it('does so in the library too', async () => {
      const [{ program, started }, controller] = [endless(), new AbortController()];
      const call = simulateModel(ONE_ROOM, WEATHER, { energyplus: program, signal: controller.signal });
      const engine = await started();
      controller.abort(new Error('enough'));
      await assert.rejects(call, /enough/);
      await assertGone(engine);
    });
  });

  it('is the function simulateModel too', async () => {
    const stages = new Set();
    const options = {
      energyplus: standIn('one-room'),
      copy: true,
      onProgress: ({ stage }) => stages.add(stage),
    };
    const { result, ifc } = await simulateModel(readFileSync(ONE_ROOM), WEATHER, options);
    assert.deepEqual([...stages], ['reading', 'boundaries', 'constructions', 'engine']);
    assert.ok(Buffer.from(ifc).includes(`IFCPOWERMEASURE(${tableOf(result, 'loads').rows[0].peakHeating}.)`));
    const failing = ({ share, stage }) => stage === 'engine' && share && assert.fail('of the caller');
    await assert.rejects(
      simulateModel(ONE_ROOM, WEATHER, { ...options, onProgress: failing }),
      /of the caller/,
    );
  });
});
