import { formatEpJson, formatIdf } from '../../convert/energyplus/format.js';
import { energyPlusOf } from '../../convert/energyplus/objects.js';
import type { SimulationModel } from '../../convert/simulation-model.js';
import { formatTemplate } from '../../convert/template.js';
import type { CheckResult } from '../../findings/result.js';
import type { Rule } from '../../findings/rule.js';
import type { ModelSource } from '../../model-file.js';
import { checkWrittenGbxml, GBXML_INCOMPLETE } from '../../rules/conversion/gbxml-incomplete.js';
import { checkEnergyPlus, ENERGYPLUS_RULES } from '../../rules/conversion/rules.js';
import type { FromSettings } from '../check-options.js';
import type { CommandOutput } from '../command-output.js';
import { prepareConversion, resultOfConversion } from './convert-model.js';
import type { ConvertFormat, Converted, ConvertOptions } from './convert-options.js';

interface Written {
  text: string;
  results: CheckResult[];
  rules: readonly Rule[];
}

async function write(simulation: SimulationModel, format: ConvertFormat): Promise<Written> {
  if (format === 'gbxml') {
    const { text, flaws } = (await import('../../convert/gbxml/write.js')).formatGbxml(simulation);
    return { text, results: [checkWrittenGbxml(simulation, flaws)], rules: [GBXML_INCOMPLETE] };
  }
  const { objects, geometry } = energyPlusOf(simulation);
  return {
    text: format === 'idf' ? formatIdf(objects) : formatEpJson(objects),
    results: [checkEnergyPlus(simulation, geometry)],
    rules: ENERGYPLUS_RULES,
  };
}

export async function executeConvert(
  input: ModelSource,
  options: ConvertOptions & FromSettings,
): Promise<Converted & CommandOutput> {
  const conversion = await prepareConversion(input, options);
  const { model, simulation } = conversion;
  options.onProgress?.({ stage: 'writing' });
  const written = await write(simulation, options.format ?? 'epjson');
  const uValues = new Map<number, number>();
  for (const [{ entity }, construction] of simulation.constructions)
    if (construction.kind !== 'air') uValues.set(entity.id, construction.uValue);
  return {
    result: resultOfConversion('convert', conversion, written),
    text: written.text,
    template: formatTemplate(conversion),
    model,
    energy: simulation.energy,
    uValues,
    overlays: conversion.overlays,
  };
}
