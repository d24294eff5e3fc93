import type { CaseCriteria } from '../criteria/case-criteria.js';
import { resolveVerdict } from '../criteria/resolve-verdict.js';
import type { MaterialWords, VerdictFile } from '../criteria/verdict-format.js';
import { IDENTITY, invert } from '../geometry/frame.js';
import { bareStoreys, type CheckedModel } from '../matching/checked-model.js';
import { splitOffExtras } from '../matching/extras.js';
import { valueOf } from '../model/unreadable.js';
import { countStatements } from '../rules/test-cases/data-lost.js';
import { validityFindings } from '../rules/validity/check-validity.js';
import { deriveBoundaries } from './boundaries.js';
import { Constructions } from './constructions.js';
import { Derivation, FORMS, type Form } from './derivation.js';
import { deriveElements } from './elements.js';
import { deriveLacks } from './lacks.js';
import { findMisstated } from './misstated.js';
import { derivePlaces, storeyEntry } from './places.js';

interface DeriveSettings {
  /** Of the reference, without its folder. */
  fileName: string;
  /** In metres. */
  tolerance: number;
  vocabulary: Record<string, MaterialWords>;
}

function stateModel(
  derivation: Derivation,
  whole: CheckedModel,
  { fileName, tolerance, vocabulary }: DeriveSettings,
): VerdictFile {
  const { model } = derivation;
  for (const { entity, space } of whole.boundaries)
    if (!valueOf(space)) derivation.leaveOut('Boundaries of no space', entity);
  for (const { status, entity, rule } of validityFindings(whole.faults, new Set()).values())
    if (status === 'fail')
      derivation.leaveOut(`What a fault of the reference hides, ${rule}`, entity ?? 'the file');

  const bare = bareStoreys(model);
  const storeyIds = new Map(
    model.storeys.filter((storey) => !bare.has(storey)).map((storey, i) => [storey, `storey-${i + 1}`]),
  );
  const constructions = new Constructions(derivation, vocabulary);
  const elements = deriveElements(derivation, model, constructions, storeyIds);
  const boundaries = deriveBoundaries(derivation, whole.boundaries, elements);
  const places = derivePlaces(derivation, storeyIds.size);
  return {
    formatVersion: 1,
    title: `The building of ${fileName}`,
    source: fileName,
    unit: 'metre',
    tolerance,
    ignoreConventions: true,
    leftOut: derivation.leftOut(),
    // One that the reference has too is no difference. A broken reference may hide anything, and still fails.
    toleratedFaults: whole.faults.some(({ rule }) => rule === 'zero-axis') ? ['zero-axis'] : undefined,
    ...places,
    storeys: Object.fromEntries([...storeyIds].map(([storey, id]) => [id, storeyEntry(derivation, storey)])),
    materials: Object.fromEntries(constructions.materials),
    constructions: Object.fromEntries(constructions.entries),
    elements: Object.fromEntries([...elements.values()].map(({ id, entry }) => [id, entry])),
    boundaries,
    lacks: deriveLacks(derivation, places, elements.values()),
    states: countStatements(
      [...derivation.sources.values()].map(([thing]) => thing!),
      model.graph,
    ),
  };
}

/**
 * The criteria that a model meets. Each shape is held against the model itself, and one that rounding or a fitted
 * arc has changed is stated in a plainer form.
 */
export function deriveFrom(
  model: CheckedModel,
  settings: DeriveSettings,
): { file: VerdictFile; criteria: CaseCriteria } {
  const stated = splitOffExtras(model).model;
  const fromWorld = invert(valueOf(stated.buildings[0]?.placement) ?? IDENTITY);
  const forms = new Map<object, Form>();
  for (let round = 1; ; round++) {
    const derivation = new Derivation(stated, fromWorld, settings.tolerance, forms);
    const file = stateModel(derivation, model, settings);
    const mistake = (path: readonly unknown[], reason: string): Error =>
      new Error(`The derived ${path.join('.')} ${reason}.`);
    const criteria = resolveVerdict(settings.fileName, file, settings.vocabulary, mistake);
    const fallback = FORMS[round];
    const things = fallback ? findMisstated(stated, criteria, derivation) : [];
    if (things.length === 0) return { file, criteria };
    for (const thing of things) forms.set(thing, fallback!);
  }
}
