import type { Defect } from '../../../findings/causes.js';
import type { Measures } from '../../../findings/measures.js';
import { fail, note, pass, type CriterionResult } from '../../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../../findings/rule.js';
import { counted, listed, located, quoted } from '../../../findings/wording.js';
import type { ExpectedLayers, LayerMatch } from '../../../matching/layer-matching.js';
import { holdsCode, namesMaterial, worded } from '../../../matching/text-match.js';
import type { Material } from '../../../model/building.js';

export const LAYER_SET: Rule = {
  id: 'layer-set',
  title: 'Each wall and slab has a layer set of its construction, with the layers in order',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'The layers give a construction its thermal resistance and mass. Their order decides how it stores heat.',
  defect: 'Layer sets have the wrong layers',
  mend: 'List the expected layers, in the expected order.',
};

const NO_LAYER_SET: Defect = {
  id: 'layer-set-missing',
  title: 'Walls and slabs have no layer set',
  mend: 'Associate an IfcMaterialLayerSetUsage with each, whose layer set lists the layers of its construction.',
};
const WRONG_SET_NAME: Defect = {
  id: 'layer-set-name',
  title: 'Layer sets do not name their construction',
  mend: 'Write the construction code in LayerSetName.',
};
const TWO_LAYER_SETS: Defect = {
  id: 'layer-set-of-type',
  title: 'Elements and their types have different layer sets',
  mend: "Give the type the layer set that the element's usage refers to.",
};

/** Some importers read the type's layers, and others the element's. */
export function checkTypeLayers(measures: Measures, { entity, ofType }: Material): CriterionResult {
  if (!ofType) return pass('Its type has no other layers.');
  const layers = listed(
    ofType.layers!.map(
      ({ material, thickness = 0 }) => `${material ?? 'no material'} (${measures.length(thickness)})`,
    ),
  );
  return fail(`Its layer set is ${located(entity)}, but its type has ${located(ofType.entity)}: ${layers}.`, {
    related: [ofType.entity],
    defect: TWO_LAYER_SETS,
  });
}

/** Revit and Bonsai write this where the user gave no name. */
export function layerSetNameOf({ name }: Material): string | undefined {
  return /^unnamed$/i.test(name ?? '') ? undefined : worded(name);
}

export function checkSet(setName: string | undefined, found: Material | undefined): CriterionResult {
  const aSet = setName ? `a layer set ${quoted(setName)}` : 'a layer set';
  if (!found) return fail(`No material is associated, expected ${aSet}.`, { defect: NO_LAYER_SET });
  const { entity, name, layers } = found;
  const details = { expected: setName, actual: name ?? null, related: [entity] };
  if (!layers)
    return fail(`The material is ${located(entity)}, expected ${aSet}.`, {
      ...details,
      cause: entity.type,
      defect: NO_LAYER_SET,
    });
  if (!setName || holdsCode(name, setName)) return pass(`LayerSetName is ${quoted(name)}.`, details);
  const message = `LayerSetName of ${located(entity)} is ${quoted(name)}, expected it to hold ${quoted(setName)}.`;
  return (layerSetNameOf(found) ? fail : note)(message, { ...details, defect: WRONG_SET_NAME });
}

/** Fails for whatever would spoil more than one layer's criterion, so that a set in the wrong order is one failure. */
export function checkLayers(
  measures: Measures,
  expected: ExpectedLayers,
  { entity, layers = [] }: Material,
  match?: LayerMatch,
): CriterionResult {
  const describe = (name: string | undefined, thickness = 0): string =>
    `${name ?? 'no material'} (${measures.length(thickness)})`;
  const wanted = expected.map(({ material, thickness }) => describe(material.name, thickness));
  const found = layers.map(({ material, thickness }) => describe(material, thickness));
  const details = { expected: wanted, actual: found, related: [entity] };
  if (match && match.faults <= 1) {
    const habits = [
      match.isReversed && ' They are listed from the other side.',
      match.differsInFilms && ' The surface resistances need not be layers.',
    ].filter(Boolean);
    return (habits.length > 0 ? note : pass)(
      `The layer set has ${counted(layers.length, 'layer')}.${habits.join('')}`,
      details,
    );
  }
  let fault = `has ${counted(layers.length, 'layer')} instead of ${expected.length}`;
  if (match) {
    const present = expected.filter((_, i) => match.layers[i]);
    const hasAll = present.every(({ material }) =>
      layers.some((layer) => namesMaterial(layer.material, material)),
    );
    const isInOrder = match.layers.every(
      (layer, i) => !layer || namesMaterial(layer.material, expected[i]!.material),
    );
    fault = hasAll && !isInOrder ? 'has its layers in another order' : 'has other layers';
  }
  return fail(`${located(entity)} ${fault}: ${listed(found)}. Expected ${listed(wanted)}.`, {
    ...details,
    cause: fault,
  });
}
