import { formatEpJson } from '../../convert/energyplus/format.js';
import { energyPlusOf } from '../../convert/energyplus/objects.js';
import type { SimulationZone } from '../../convert/simulation-model.js';
import type { CheckResult } from '../../findings/result.js';
import { isGbxml } from '../../gbxml/detect.js';
import { InputError } from '../../input-error.js';
import type { ModelSource } from '../../model-file.js';
import { checkEnergyPlus, ENERGYPLUS_RULES } from '../../rules/conversion/rules.js';
import { ENGINE_REFUSES_EXPORT } from '../../rules/engine/engine-refuses-export.js';
import { checkExportedRun, checkRun, ENGINE_RULES, type LoggedRun } from '../../rules/engine/rules.js';
import { EXPORTED_RUN, simulateYear, type Engine } from '../../simulate/engine.js';
import { loadImpactTable, loadsTable, type BuildingLoads } from '../../simulate/load-tables.js';
import { variablesFor, type Loads } from '../../simulate/loads.js';
import { resultProperties } from '../../simulate/result-properties.js';
import { readWeather, type Weather } from '../../simulate/weather.js';
import type { FromSettings } from '../check-options.js';
import type { CommandOutput } from '../command-output.js';
import { prepareConversion, resultOfConversion, type Conversion } from './convert-model.js';
import { readSource } from '../open-model.js';
import type { Simulated, SimulationOptions } from './simulate-options.js';

type Options = SimulationOptions & FromSettings;

interface Run extends LoggedRun {
  conversion: Conversion;
  /** What the writer of the engine's input has found. */
  written: CheckResult;
  /** Unset if the engine has stopped. */
  loads?: BuildingLoads;
}

/** What `impact` adds to a result. */
interface Impact {
  results: CheckResult[];
  remarks: string[];
}

async function run(
  conversion: Conversion,
  weather: Weather,
  engine: Engine,
  options: Options,
  isExported = false,
): Promise<Run> {
  const { simulation, model } = conversion;
  const { objects, sources, geometry } = energyPlusOf(simulation, {
    variables: variablesFor(simulation.zones.some(({ setPoints }) => setPoints)).map((name) => ({
      name,
      frequency: 'Hourly',
    })),
    extraWarnings: true,
  });
  const onProgress = (share?: number): void => options.onProgress?.({ stage: 'engine', share });
  onProgress();
  const job = { epJson: formatEpJson(objects), name: isExported ? EXPORTED_RUN : undefined } as const;
  const { loads: year, ...log } = await simulateYear(engine, job, weather, onProgress);
  const zones = new Map<SimulationZone, Loads>();
  const byZone = new Map(simulation.zones.map((one) => [one.zone, one]));
  for (const [name, { kind, zone }] of sources) {
    if (!year || kind !== 'ideal loads') continue;
    const loads = year.systems.get(name);
    if (!loads)
      throw new InputError(
        `The results of the engine lack the loads of ${byZone.get(zone!)!.name}.`,
        'Check that the installation works. --keep <folder> keeps its files.',
        { file: engine.program },
      );
    zones.set(byZone.get(zone!)!, loads);
  }
  return {
    conversion,
    log,
    sources,
    whole: simulation.entity ?? model.buildings[0]?.entity,
    written: checkEnergyPlus(simulation, geometry),
    loads: year && { building: year.building, zones },
  };
}

async function impactOf(
  source: ModelSource,
  right: Run,
  weather: Weather,
  engine: Engine,
  given: Options,
): Promise<Impact> {
  const none = (reason: string, results: CheckResult[] = []): Impact => ({
    results,
    remarks: [`There is no impact table, because ${reason}`],
  });
  if (!right.loads) return none('the engine has stopped.');
  const options: Options = {
    ...given,
    boundaries: 'exported',
    onProgress: (progress) => given.onProgress?.({ ...progress, isExported: true }),
  };
  const conversion = await prepareConversion(source, options).catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });
  if (conversion instanceof InputError)
    return none(`the boundaries as exported cannot be converted. ${conversion.reason}`);
  const exported = await run(conversion, weather, engine, options, true);
  const refusals = checkExportedRun(exported);
  if (!exported.loads) return none('the engine refuses the boundaries as exported.', [refusals]);
  const failures = [...conversion.results, exported.written].flatMap(({ findings }) =>
    findings.filter(({ status }) => status === 'fail'),
  );
  return {
    results: [{ ...refusals, tables: [loadImpactTable(right.loads, exported.loads)] }],
    remarks:
      failures.length > 0
        ? [`As exported, a part of the building is missing or open: ${failures[0]!.message}`]
        : [],
  };
}

export async function executeSimulate(
  input: ModelSource,
  weatherFile: string,
  engine: Engine,
  options: Options,
): Promise<Simulated & CommandOutput> {
  if (options.impact && options.boundaries === 'exported')
    throw new InputError(
      'The impact compares the exported boundaries with the computed ones, so it needs both.',
      'Leave `--boundaries exported` out.',
    );
  const weather = readWeather(weatherFile);
  const source = readSource(input);
  const isXml = isGbxml(source.content);
  if (isXml && options.copy)
    throw new InputError(
      'This file is gbXML, but the results can be written only into IFC.',
      'Leave --out out, and use --json.',
      {
        file: source.path,
      },
    );
  const conversion = await prepareConversion(source, options);
  const { model, simulation } = conversion;
  const main = await run(conversion, weather, engine, options);
  const { loads, log } = main;
  const impact: Impact = !options.impact
    ? { results: [], remarks: [] }
    : isXml
      ? {
          results: [],
          remarks: ['There is no impact table, because gbXML has no solids to compute boundaries from.'],
        }
      : await impactOf(source, main, weather, engine, options);
  const remarks = [
    `EnergyPlus ${log.version ?? 'of unknown version'} ${loads ? 'has simulated a year' : 'has stopped, so there are no loads. It was to simulate a year'} with the weather of ${weather.station}.`,
    ...impact.remarks,
  ];
  const tables = loads ? [loadsTable(simulation.zones, loads)] : [];
  const result = resultOfConversion(
    'simulate',
    {
      ...conversion,
      assumptions: [...remarks, ...conversion.assumptions],
      results: [{ ...checkRun(main), tables }, ...impact.results, ...conversion.results],
    },
    {
      results: [main.written],
      rules: [
        ...ENERGYPLUS_RULES,
        ...ENGINE_RULES.filter((rule) => rule !== ENGINE_REFUSES_EXPORT || impact.results.length > 0),
      ],
    },
  );
  const ifc =
    options.copy && loads ? await model.withProperties!(resultProperties(model, loads, weather)) : undefined;
  return { result, ifc, model, energy: simulation.energy, overlays: conversion.overlays };
}
