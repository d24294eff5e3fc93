import { loadVocabulary } from '../criteria/catalogue.js';
import { deriveFrom } from '../derive/derive.js';
import type { Result } from '../findings/result.js';
import { isGbxml } from '../gbxml/detect.js';
import { InputError } from '../input-error.js';
import { isComparedInShape } from '../matching/found-shapes.js';
import type { ModelSource } from '../model-file.js';
import { basename } from '../platform/node.js';
import type { FromSettings } from './check-options.js';
import type { CommandOutput } from './command-output.js';
import { openModel, readSource } from './open-model.js';
import { checkAgainst, type RunOptions } from './run.js';
import { holdsGbxml } from './suite-files.js';
import { requireTolerance } from './tolerance.js';

export interface CompareOptions extends Omit<RunOptions, 'strict'> {
  /** In metres. 0.005 by default. Between two gbXML files, the default is the tolerances of gbXML's validator. */
  tolerance?: number;
}

type Criteria = ReturnType<typeof deriveFrom> & { reference: Result['file'] };

const DEFAULT_TOLERANCE = 0.005;

async function deriveCriteria(source: ModelSource, tolerance: number): Promise<Criteria> {
  const { model, file } = await openModel(source, isComparedInShape);
  const path = file.name;
  if (model.elements.length === 0) {
    throw new InputError(
      'The reference has no elements and no spaces, so there is nothing to compare with.',
      'Give a model of a building.',
      { file: path },
    );
  }
  return {
    ...deriveFrom(model, { fileName: basename(path), tolerance, vocabulary: loadVocabulary() }),
    reference: file,
  };
}

export async function deriveVerdictFile(
  source: ModelSource,
  options: CompareOptions,
): Promise<Criteria['file']> {
  const tolerance = requireTolerance(options.tolerance, DEFAULT_TOLERANCE);
  const file = readSource(source);
  if (!isGbxml(file.content)) return (await deriveCriteria(file, tolerance)).file;
  const isGiven = options.tolerance !== undefined;
  return (await import('./compare-energy.js')).deriveFromGbxml(file, { tolerance, isGiven });
}

export async function executeCompare(
  trusted: ModelSource,
  source: ModelSource,
  options: CompareOptions & FromSettings,
): Promise<CommandOutput> {
  const tolerance = requireTolerance(options.tolerance, DEFAULT_TOLERANCE);
  // It is read first, so that a mistyped path is reported before the long work.
  const exported = readSource(source);
  if (isGbxml(exported.content) || holdsGbxml(trusted)) {
    const { compareEnergyModels } = await import('./compare-energy.js');
    const isGiven = options.tolerance !== undefined;
    return compareEnergyModels(readSource(trusted), exported, { tolerance, isGiven }, options);
  }
  // Only the criteria are kept, so that the two models are not in memory together.
  const { criteria, reference } = await deriveCriteria(trusted, tolerance).then(
    ({ criteria, reference }) => ({ criteria, reference }),
  );
  const { result, model } = await checkAgainst(criteria, await openModel(exported, isComparedInShape), {
    ...options,
    strict: false,
  });
  return { model, result: { ...result, command: 'compare', reference } };
}
