import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Data flows one way, so each layer names the layers that it may import. */
const MAY_IMPORT = {
  step: [],
  geometry: [],
  model: ['geometry'],
  ifc: ['step', 'geometry', 'model'],
  gbxml: ['geometry', 'model'],
  suite: ['geometry', 'model'],
  checks: ['geometry', 'model', 'suite'],
  report: ['geometry', 'model', 'suite', 'checks'],
  commands: ['geometry', 'model', 'ifc', 'gbxml', 'suite', 'checks'],
  viewer: ['model', 'report'],
  cli: ['suite', 'checks', 'report', 'commands'],
};

const layerRules = Object.entries(MAY_IMPORT).map(([layer, allowed]) => {
  const banned = Object.keys(MAY_IMPORT).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${banned.join('|')})/`, message: `${layer}/ may not import it.` }];
  if (layer !== 'ifc') patterns.push({ regex: '^web-ifc', message: 'Only ifc/ imports web-ifc.' });
  if (layer !== 'gbxml') patterns.push({ regex: '^libxml2', message: 'Only gbxml/ imports libxml2-wasm.' });
  if (layer === 'checks') patterns.push({ regex: '^node:', message: 'Checks do no input or output.' });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
});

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
