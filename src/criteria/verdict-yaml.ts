import { yaml } from '../platform/node.js';
import type { VerdictFile } from './verdict-format.js';

/** Small groups of values, which read best on one line. */
const INLINE_KEYS = new Set([
  'axes',
  'arc',
  'inWorld',
  'points',
  'outermost',
  'corners',
  'triangles',
  'near',
  'layerUsage',
  'thermal',
  'toleratedFaults',
  'words',
  'never',
  'gbxmlTolerances',
  'toleratedRules',
]);
const SPACED_KEYS = new Set([
  'leftOut',
  'project',
  'site',
  'building',
  'storeys',
  'materials',
  'constructions',
  'elements',
  'boundaries',
  'energyModel',
  'lacks',
  'states',
]);
const HEADER = [
  ' A verdict file of bpea-test, derived from a model. Check an export against it: bpea-test run <this file> <export>',
  " Lengths are in metres, in the building's frame. Edit any value; a key that is deleted is not checked.",
];

/** A YAML parser needs about a second for so many elements and boundaries, and minutes for a tower. */
const MAX_YAML_ENTRIES = 5000;

/** JSON is YAML too. Each element and boundary is on a line of its own. */
export function* verdictAsJson(value: object, key = ''): Generator<string> {
  let separator = '{';
  for (const [name, member] of Object.entries(value)) {
    if (member === undefined) continue;
    yield `${separator}\n${JSON.stringify(name)}: `;
    separator = ',';
    if (
      (key === '' && ['elements', 'boundaries', 'energyModel'].includes(name)) ||
      (key === 'energyModel' && ['surfaces', 'openings', 'shades'].includes(name)) ||
      (key === 'boundaries' && name === 'list')
    )
      yield* verdictAsJson(member as object, name);
    else yield JSON.stringify(member);
  }
  yield `${separator === '{' ? '{' : ''}\n}${key ? '' : '\n'}`;
}

export function formatVerdict(file: VerdictFile): Iterable<string> {
  const { surfaces, openings, shades } = file.energyModel ?? {};
  const entries =
    Object.keys({ ...file.elements, ...surfaces, ...openings, ...shades }).length +
    (file.boundaries?.count ?? 0);
  return entries > MAX_YAML_ENTRIES ? verdictAsJson(file) : [verdictAsYaml(file)];
}

function verdictAsYaml(file: VerdictFile): string {
  const { Document, isCollection, isMap, isScalar, isSeq, visit } = yaml();
  const isEmpty = (value: unknown): boolean =>
    typeof value === 'object' && Object.keys(value ?? {}).length === 0;
  const kept = Object.entries(file).filter(([key, value]) => key === 'elements' || !isEmpty(value));
  const document = new Document(Object.fromEntries(kept), { aliasDuplicateObjects: false });
  document.commentBefore = HEADER.join('\n');
  visit(document, {
    Seq(_, list) {
      if (list.items.every((item) => isScalar(item) && typeof item.value === 'number')) list.flow = true;
    },
    Pair(_, { key, value }, path) {
      if (!isScalar(key)) return undefined;
      const name = String(key.value);
      if (path.length === 2 && SPACED_KEYS.has(name)) key.spaceBefore = true;
      if ((name === 'elements' || name === 'list') && isMap(value))
        for (const item of value.items.slice(1)) if (isScalar(item.key)) item.key.spaceBefore = true;
      if ((name === 'layers' || name === 'holes') && isSeq(value))
        for (const item of value.items) if (isCollection(item)) item.flow = true;
      if (name === 'lacks' && path.length === 2 && isMap(value))
        for (const item of value.items) if (isSeq(item.value)) item.value.flow = true;
      if (!INLINE_KEYS.has(name) || !isCollection(value)) return undefined;
      value.flow = true;
      return visit.SKIP;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
