import type { Command } from 'commander';
import type { SimulateProgress, SimulationOptions } from '../../commands/simulation/simulate-options.js';
import { CONVERT_STAGES } from '../../commands/stages.js';
import { InputError } from '../../input-error.js';
import type { EngineOptions } from '../../library/engine/engine-options.js';
import { withSettings } from '../../library/find-settings.js';
import { modelBytes } from '../../library/pool.js';
import { formatTerminal } from '../../report/terminal/terminal.js';
import { onlyMatch, requireEnding } from '../arguments.js';
import { LARGE_FILE_BYTES, ProgressLine } from '../progress.js';
import { deliverAll, requireReportFiles, type ReportFlags } from '../reports.js';
import { addSettingsOptions, settingsInputs, type SettingsFlags } from '../settings.js';
import type { Invocation } from '../terminal.js';
import { addConversionOptions } from './convert.js';
import { packed } from './generate.js';

interface SimulateFlags
  extends
    SettingsFlags,
    EngineOptions<string>,
    Pick<SimulationOptions, 'boundaries' | 'tolerance' | 'ground' | 'impact'>,
    Pick<ReportFlags, 'html' | 'json' | 'junit' | 'sarif' | 'bcf' | 'verbose'> {
  weather: string;
  out?: string;
}

const STAGES: Record<SimulateProgress['stage'], string> = { ...CONVERT_STAGES, engine: 'Simulating a year' };

const EXAMPLES = `
Examples:
  bpea-test simulate model.ifc --weather site.epw --html loads.html
  bpea-test simulate export.ifc --weather site.epw --impact

It needs EnergyPlus 26.1, from https://energyplus.net/downloads.
With exit status 1, the engine reports a severe error, or a part of the building is missing or open.`;

async function simulate(pattern: string, flags: SimulateFlags, invocation: Invocation): Promise<number> {
  const file = await onlyMatch(pattern);
  const { out, weather, boundaries, tolerance, ground, impact, html } = flags;
  if (out === '-' || flags.keep === '-')
    throw new InputError(
      'Only --json can write to standard output.',
      'Give --out a file name, and --keep a folder.',
    );
  const options = await withSettings(
    { boundaries, tolerance, ground, impact, copy: out !== undefined },
    flags.config,
    [],
  );
  const inputs = [file, weather, ...settingsInputs(options)];
  await requireReportFiles(flags, inputs, out === undefined ? [] : [{ path: out, kind: 'copy' }]);
  if (out !== undefined)
    requireEnding(out, ['.ifc', '.ifczip'], 'The copy is an IFC model in STEP text, and');
  const { openEngine } = await import('../../library/engine/run-engine.js');
  const engine = await openEngine(flags, invocation.env, invocation.leftovers);
  const { executeSimulate } = await import('../../commands/simulation/simulate.js');

  const line = new ProgressLine(invocation);
  const isLarge = modelBytes(file) > LARGE_FILE_BYTES;
  const onProgress = ({ stage, share, isExported }: SimulateProgress): void =>
    line.showStage(
      `${STAGES[stage]}${isExported ? ', as exported' : ''}`,
      share,
      isLarge || stage === 'engine',
    );
  const { ifc, ...output } = await executeSimulate(file, weather, engine, { ...options, onProgress }).finally(
    () => line.clear(),
  );
  const { result } = output;
  return deliverAll(
    {
      runs: [{ ...output, file, html: html || undefined }],
      json: result,
      copies: out && ifc ? [{ path: out, content: await packed(out, ifc, file), kind: 'copy' }] : [],
      inputs,
      summary: (options) => formatTerminal(result, options),
    },
    flags,
    invocation,
  );
}

export function addSimulateCommand(program: Command, invocation: Invocation): void {
  const command = program
    .command('simulate')
    .description('run a model in your own EnergyPlus, and give its heating and cooling loads')
    .argument('<file>', 'the model, as IFC, ifcXML, .ifczip or gbXML')
    .requiredOption('--weather <file>', 'the weather of a year, as an .epw file')
    .option('--energyplus <program>', 'the engine, if it is not on the path or in its usual install folder')
    .option('--impact', 'also simulate the boundaries as exported, and give the difference in per cent')
    .option('--out <file>', 'write the peak loads into a copy of the model, as .ifc or .ifczip')
    .option('--keep <folder>', "keep the engine's input and output files");
  addConversionOptions(command)
    .option('--html <file>', 'write an HTML report that colours the plan by the loads')
    .option('--json <file>', 'write the result as JSON; - for standard output')
    .option('--junit <file>', 'write JUnit XML, with a test case for each finding')
    .option('--sarif <file>', 'write SARIF 2.1.0, for code scanning')
    .option('--bcf <file>', 'write a BCF 2.1 archive, with a topic for each cause')
    .option('--verbose', 'list every space and every warning');
  addSettingsOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (pattern: string, flags: SimulateFlags) => {
      invocation.exitStatus = await simulate(pattern, flags, invocation);
    });
}
