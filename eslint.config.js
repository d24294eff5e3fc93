import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const ANALYSIS = ['geometry', 'model', 'boundaries', 'criteria', 'matching', 'findings', 'energy', 'repair'];
const RULE_GROUPS = [
  'validity',
  'space-boundaries',
  'gbxml',
  'profiles',
  'test-cases',
  'energy-models',
  'generation',
  'repair',
  'stated-values',
  'conversion',
  'engine',
];

/** Data flows one way, so each folder of src/ names the folders that it may import. All may import platform/. */
const MAY_IMPORT = {
  platform: [],
  geometry: [],
  step: [],
  model: ['geometry'],
  xml: ['model'],
  ifc: ['step', 'geometry', 'model'],
  ifcxml: ['xml', 'step', 'ifc', 'model'],
  gbxml: ['xml', 'geometry', 'model'],
  boundaries: ['geometry', 'model'],
  repair: ['boundaries', 'geometry', 'model'],
  criteria: ['xml', 'geometry', 'model'],
  matching: ['criteria', 'boundaries', 'geometry', 'model'],
  findings: ['geometry', 'model'],
  energy: ['boundaries', 'findings', 'geometry', 'model'],
  convert: ['energy', 'boundaries', 'findings', 'geometry', 'model'],
  simulate: ['convert', 'energy', 'findings', 'model'],
  rules: [...ANALYSIS, 'convert', 'simulate'],
  derive: ['rules', ...ANALYSIS],
  report: ['rules', 'findings', 'criteria', 'geometry', 'model'],
  commands: ['step', 'xml', 'ifc', 'ifcxml', 'gbxml', 'rules', 'derive', 'convert', 'simulate', ...ANALYSIS],
  viewer: ['report', 'findings', 'geometry', 'model'],
  web: ['commands', 'report', 'criteria', 'gbxml', 'xml'],
  library: ['commands', 'simulate', 'findings', 'criteria'],
  cli: ['library', 'commands', 'report', 'findings', 'criteria', 'ifc', 'convert'],
};

/** The other groups that a group of rules may import. */
const GROUP_MAY_IMPORT = {
  'energy-models': ['test-cases'],
  gbxml: ['space-boundaries'],
  generation: ['space-boundaries'],
  repair: ['space-boundaries'],
  'stated-values': ['space-boundaries'],
  'test-cases': ['profiles', 'validity'],
};

function importRules(files, folder, further = []) {
  const banned = Object.keys(MAY_IMPORT).filter(
    (other) => ![folder, 'platform', ...MAY_IMPORT[folder]].includes(other),
  );
  const ban = (regex, message) => ({ regex, message });
  const patterns = [
    ban(`^(\\.\\./)+(${banned.join('|')})/`, `${folder}/ may not import it.`),
    folder !== 'ifc' && folder !== 'platform' && ban('^web-ifc', 'Only ifc/ uses web-ifc.'),
    folder !== 'xml' && folder !== 'gbxml' && ban('^libxml2', 'Only xml/ and gbxml/ use libxml2-wasm.'),
    !['platform', 'cli', 'library'].includes(folder) &&
      ban('^node:', 'Use platform/, so that it runs in a browser.'),
    folder === 'report' && ban('/rules/(?!index\\.js$)', 'report/ may import only the list of rules.'),
    ...further.map((group) => ban(`^(\\.\\./)+${group}/`, 'This group of rules may not import it.')),
  ];
  return {
    files: [files],
    rules: { 'no-restricted-imports': ['error', { patterns: patterns.filter(Boolean) }] },
  };
}

const layerRules = [
  ...Object.keys(MAY_IMPORT).map((folder) => importRules(`src/${folder}/**`, folder)),
  ...RULE_GROUPS.map((group) =>
    importRules(
      `src/rules/${group}/**`,
      'rules',
      RULE_GROUPS.filter((other) => other !== group && !GROUP_MAY_IMPORT[group]?.includes(other)),
    ),
  ),
];

export default defineConfig(
  { ignores: ['dist', 'reports'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ['{src,scripts,bench}/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: 'scripts/tsconfig.json' } },
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    // Plain Node runs these, so that no loader is timed with them.
    files: ['bench/processes/*'],
    languageOptions: { globals: { process: 'readonly', require: 'readonly' } },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  layerRules,
);
