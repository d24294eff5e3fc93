import { Command, CommanderError } from 'commander';
import { packageVersion } from '../package-files.js';
import { refuseOptionAsValue } from './arguments.js';
import { addCaseCommands } from './commands/cases.js';
import { addCheckCommand } from './commands/check.js';
import { addCompareCommands } from './commands/compare.js';
import { addConvertCommand } from './commands/convert.js';
import { addExplainCommand } from './commands/explain.js';
import { addGenerateCommand } from './commands/generate.js';
import { addRunCommand } from './commands/run.js';
import { addSimulateCommand } from './commands/simulate.js';
import { addSuiteCommand } from './commands/suite.js';
import { addWebCommand } from './commands/web.js';
import { COULD_NOT_JUDGE, logSafe, reportError, type Invocation, type Terminal } from './terminal.js';

const COMMANDS = [
  addRunCommand,
  addSuiteCommand,
  addCheckCommand,
  addGenerateCommand,
  addConvertCommand,
  addSimulateCommand,
  addCompareCommands,
  addCaseCommands,
  addExplainCommand,
  addWebCommand,
];

const EXAMPLES = `
Examples:
  bpea-test show case1                       what to model
  bpea-test run case1 export.ifc             check your export of it
  bpea-test suite exports                    check a folder of them
  bpea-test check model.ifc --html r.html    check any IFC, ifcXML or gbXML model
  bpea-test generate model.ifc --out b.ifc   compute its space boundaries
  bpea-test convert model.ifc --out m.idf    write it for EnergyPlus
  bpea-test simulate m.ifc --weather w.epw   get its heating and cooling loads
  bpea-test compare trusted.ifc export.ifc   see what has changed
  bpea-test web --out bpea-test.html         write a page to drop a model on`;

/** Runs one command line, and gives its exit status. */
export async function main(args: readonly string[], terminal: Terminal): Promise<number> {
  const [stdout, stderr] = [logSafe(terminal.stdout, terminal), logSafe(terminal.stderr, terminal)];
  const invocation: Invocation = { ...terminal, stdout, stderr, exitStatus: 0 };
  const program = new Command('bpea-test')
    .description(
      'Checks whether an IFC or gbXML export is fit for building energy analysis, and says what to fix.',
    )
    .version(packageVersion())
    .showHelpAfterError('Run with --help for the commands and options.')
    .addHelpText('after', EXAMPLES)
    .addHelpText('afterAll', '\nExit status: 0 pass, 1 fail, 2 could not check.')
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program, invocation);
  for (const { options } of program.commands) options.forEach(refuseOptionAsValue);
  try {
    await program.parseAsync(args, { from: 'user' });
    return invocation.exitStatus;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : COULD_NOT_JUDGE;
    return reportError(error, invocation);
  }
}
