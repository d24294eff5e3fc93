import { assessBoundaries } from '../checks/check/assess-boundaries.js';
import { isNeededInShape } from '../checks/check/bodies.js';
import { BOUNDARY_RULES } from '../checks/check/rules.js';
import { summarise } from '../checks/check/summarise.js';
import { assessFaults, FAULT_RULES } from '../checks/file-faults.js';
import { checkProfile, rulesOf } from '../checks/profile/check-profile.js';
import { shapesNeededBy } from '../checks/profile/needed-shapes.js';
import type { Result } from '../checks/result.js';
import { isGbxml } from '../gbxml/detect.js';
import { InputError } from '../input-error.js';
import { loadProfile } from '../suite/profiles.js';
import { judgeGbxml } from './check-gbxml.js';
import { unknownRule } from './explain.js';
import { judged, type Judged } from './judged.js';
import { readModelFile } from './model-file.js';
import { openModel } from './open-model.js';
import { requireTolerance } from './tolerance.js';
import { signature } from './signature.js';

export interface CheckProgress {
  stage: 'reading' | 'requirements' | 'boundaries';
  /** How much of the stage is done, from 0 to 1, where that is known. */
  share?: number;
}

export interface CheckOptions {
  /** The name of a profile, or the path of a profile file. `bpea` by default. */
  profile?: string;
  /** For the geometric rules, in metres. 0.01 by default. */
  tolerance?: number;
  /** The ids of rules to leave out. */
  ignore?: readonly string[];
  /** For gbXML: the path of an XML schema to validate against as well. */
  xsd?: string;
  onProgress?: (progress: CheckProgress) => void;
}

const DEFAULT_TOLERANCE = 0.01;

/** Validates any IFC or gbXML model, with no test case. Rejects with an `InputError` if a file or an option cannot be used. */
export async function checkModel(path: string, options: CheckOptions = {}): Promise<Result> {
  return (await judgeModel(path, options)).result;
}

export async function judgeModel(path: string, options: CheckOptions): Promise<Judged> {
  const { ignore = [], onProgress } = options;
  const tolerance = requireTolerance(options.tolerance, DEFAULT_TOLERANCE);
  onProgress?.({ stage: 'reading' });
  const source = await readModelFile(path);
  if (isGbxml(source.content)) return judgeGbxml(source, { ...options, tolerance });
  if (options.xsd !== undefined)
    throw new InputError('This is not gbXML, so no XML schema applies to it.', 'Leave --xsd out.', {
      file: path,
    });

  const profile = loadProfile(options.profile ?? 'bpea');
  const rules = [
    ...Object.values(FAULT_RULES),
    ...rulesOf(profile),
    ...(profile.boundaryRules ? BOUNDARY_RULES : []),
  ];
  const unknown = ignore.find((id) => !rules.some((rule) => rule.id === id));
  if (unknown !== undefined) throw unknownRule(unknown, rules, ` in a check with the profile ${profile.id}`);

  const { model, file } = await openModel(source, profile.boundaryRules ? isNeededInShape : () => false);
  await model.meshFinely?.(shapesNeededBy(profile, model));
  onProgress?.({ stage: 'requirements' });
  const assessments = [
    assessFaults(model.faults),
    checkProfile(profile, { model, graph: model.graph, tolerance }),
  ];
  if (profile.boundaryRules)
    assessments.push(
      assessBoundaries(model, tolerance, (share) => onProgress?.({ stage: 'boundaries', share })),
    );
  const result: Result = {
    ...signature(),
    command: 'check',
    profile: { id: profile.id, title: profile.title },
    tolerance,
    file,
    ...summarise(assessments, rules, new Set(ignore)),
  };
  return judged(result, model);
}
