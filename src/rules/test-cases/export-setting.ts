import { criterionId } from '../../criteria/case-criteria.js';
import type { Finding } from '../../findings/finding.js';
import { fail } from '../../findings/rule-result.js';
import { VERDICT_CRITERIA, type Rule } from '../../findings/rule.js';
import { counted, listed } from '../../findings/wording.js';
import { isLayer, piecesOf } from '../../matching/found-shapes.js';
import { kindOf, materialOf } from '../../matching/roofs.js';
import type { Element } from '../../model/building.js';
import { valueOf } from '../../model/unreadable.js';
import { BOUNDARY_TOTAL } from './boundaries/boundary-count.js';
import type { CaseContext } from './case-context.js';

export const EXPORT_SETTING: Rule = {
  id: 'export-setting',
  title: 'The file is exported with settings that keep extrusions, layers and space boundaries',
  source: VERDICT_CRITERIA,
  severity: 'fail',
  why: 'Some export settings remove data that the analysis needs. One such setting causes many failures, so it is reported once.',
  defect: 'An export setting removes data',
  mend: 'Change the setting that the message names, and export again. The blocked checks can then run.',
};

const TOPIC = { id: 'export', label: 'Export settings' };
const BODY_CRITERIA = ['identifier', 'representation', 'items'];

interface Symptom {
  /** For a message: "It has …". */
  what: string;
  elements: Element[];
  /** The criteria of each element that it spoils. */
  keys: string[];
}

function wallsAndSlabs({ model }: CaseContext): Element[] {
  return model.elements.filter((element) => ['wall', 'slab'].includes(kindOf(element)));
}

function criteriaOf(context: CaseContext, elements: readonly Element[], keys: readonly string[]): string[] {
  return elements.flatMap((element) => {
    const expected = context.elements.expectedOf.get(element);
    return expected ? keys.map((key) => criterionId(expected, key)) : [];
  });
}

function suspect(
  { collector }: CaseContext,
  key: string,
  message: string,
  ids: string[],
  first?: Element,
): void {
  const spoiled = new Set(ids);
  const explains = ({ id }: Finding): boolean => spoiled.has(id);
  collector
    .about(TOPIC, undefined)
    .record(key, EXPORT_SETTING, fail(message, { entity: first?.entity }), { explains });
}

function suspectReferenceView(context: CaseContext): void {
  const { model } = context;
  const built = wallsAndSlabs(context);
  const isTessellated = ({ body }: Element): boolean =>
    valueOf(body)?.items.some(({ entity }) => entity.type.endsWith('FaceSet')) ?? false;
  const hasConstituents = (element: Element): boolean =>
    valueOf(materialOf(element))?.entity.type === 'IfcMaterialConstituentSet';
  const meshes: Symptom = {
    what: 'meshes in place of extruded walls and slabs',
    elements: built.filter(isTessellated),
    keys: BODY_CRITERIA,
  };
  const constituents: Symptom = {
    what: 'constituent sets in place of layer sets',
    elements: built.filter(hasConstituents),
    keys: ['layer-set'],
  };
  const openings: Symptom = {
    what: 'openings that cut nothing',
    elements: model.elements.filter(
      ({ kind, body }) => kind === 'opening' && valueOf(body)?.identifier === 'Reference',
    ),
    keys: ['identifier'],
  };
  const isDeclared = /Reference\s*View/i.test(model.views ?? '');
  if (!isDeclared && ![meshes, constituents].some(({ elements }) => 2 * elements.length > built.length))
    return;
  const symptoms = [meshes, constituents, openings].filter(({ elements }) => elements.length > 0);
  const lacksBoundaries = model.boundaries.length === 0;
  const found = listed([
    ...symptoms.map(({ what }) => what),
    ...(lacksBoundaries ? ['no space boundaries'] : []),
  ]);
  const message =
    `The file ${isDeclared ? 'is' : 'looks like'} a Reference View export. It has ${found}. ` +
    'Export the IFC2X3 Coordination View or the IFC4 Design Transfer View, with second-level space boundaries. ' +
    'The setting is "IFC version" in Revit, and "Model View Definition" in Archicad.';
  const ids = symptoms.flatMap(({ elements, keys }) => criteriaOf(context, elements, keys));
  suspect(
    context,
    'reference-view',
    message,
    lacksBoundaries ? [...ids, BOUNDARY_TOTAL] : ids,
    symptoms[0]?.elements[0],
  );
}

function suspectLayerParts(context: CaseContext): void {
  const split = wallsAndSlabs(context).filter((element) => piecesOf(element).some(isLayer));
  if (split.length === 0) return;
  const parts = new Set<unknown>(split.flatMap(piecesOf));
  const openings = context.model.elements.filter(({ host }) => parts.has(host));
  const boundaries = [...context.boundaries.actualOf].filter(([, found]) =>
    found.some(({ element }) => parts.has(element)),
  );
  const message =
    `${counted(split.length, 'wall or slab is', 'walls or slabs are')} exported as parts: one IfcBuildingElementPart for each layer. ` +
    'Export each element whole, with a body and a layer set. ' +
    'In Archicad, switch off "Explode Composite and Complex Profile elements into parts". ' +
    'In Revit, export from a view that does not show parts.';
  const ids = [
    ...criteriaOf(context, split, [...BODY_CRITERIA, 'layer-set']),
    ...criteriaOf(context, openings, ['host']),
    ...boundaries.map(([expected]) => criterionId(expected, 'element')),
  ];
  suspect(context, 'layer-parts', message, ids, split[0]);
}

/** A setting that spoils many criteria is one failure. */
export function reportExportSettings(context: CaseContext): void {
  suspectReferenceView(context);
  suspectLayerParts(context);
}
