/** Patterns for the ids of criteria, `<subject>/<key>`, each with the rules that such a criterion may have. */
const RULES_OF_CRITERIA: readonly [RegExp, ...string[]][] = [
  [/\/(energy-[a-z-]+)(?:\/\d+)?$/, '$1'],
  [/^case\//, 'other-case'],
  [/^export\//, 'export-setting'],
  [/^(extras|left-out)\//, '$1'],
  [/^lacks\//, 'only-in-export'],
  [/^lost\//, 'data-lost'],
  [/^counts\//, 'element-count'],
  [/^file\/([^/]+)/, '$1'],
  [/^boundaries\/|\/boundary-count$/, 'boundary-count'],
  [/boundar.*\/exists$/, 'present', 'boundary-division'],
  [/boundar.*\/(?:name|level|physical|side|type)$/, 'boundary-attributes'],
  [/boundar.*\/shape$/, 'boundary-shape', 'boundary-facets'],
  [/boundar.*\/(?:origin|axes|points)$/, 'boundary-plane'],
  [/\/(?:geometry|holes)$/, 'boundary-shape'],
  [/\/(facing|links|facets)$/, 'boundary-$1'],
  [/\/(?:chords|faceting)$/, 'boundary-facets'],
  [/\/(?:exists|other-storeys)$/, 'present'],
  [/\/(?:host|opening|space|element)$/, 'relationship'],
  [/\/(name|uniformat|elevation|true-north|material|layer-set|layer-usage)$/, '$1'],
  [/^building\/position$/, 'position'],
  [/\/unit$/, 'length-unit'],
  [/\/(?:latitude|longitude)$/, 'site-coordinates'],
  [/\/(?:origin|axes)$/, 'local-placement', 'position'],
  [/\/shape$/, 'element-shape'],
  [/\/class$/, 'slab-class'],
  [/\/join-/, 'wall-join'],
  [/\/storey$/, 'containment'],
  [/\/(?:identifier|representation|items|profile-type)$/, 'representation'],
  [/\/position$/, 'filling-position', 'extrusion'],
  [/\/(?:depth|direction|points)$/, 'extrusion'],
  [/\/cut-\d/, 'clipping'],
  [/\/(?:height|width)$/, 'filling-size'],
  [/\/construction$/, 'construction-code'],
  [/\/(?:type-)?layers$/, 'layer-set'],
  [/-thickness$/, 'layer-thickness'],
  [/-material$/, 'material'],
  [/-thermal$/, 'thermal-value'],
  [/\/(?:external|number-of-storeys)$|\/.+\./, 'property'],
];

/** The ids of the rules that a criterion with this id may have. */
export function rulesOfCriterion(id: string): string[] {
  for (const [pattern, ...rules] of RULES_OF_CRITERIA) {
    const match = pattern.exec(id);
    if (match) return rules.map((rule) => rule.replace('$1', match[1] ?? ''));
  }
  return [];
}
