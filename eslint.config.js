import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const ELECTRON = { regex: '^electron(/|$)', message: 'Only src/main/shell and src/preload use Electron.' };
const NODE = { regex: '^node:', message: 'This code also runs in the page, which has no Node.' };
const folders = (...names) => ({
  regex: `^(\\.\\./|\\./)+(main/)?(${names.join('|')})(/|$)`,
  message: 'This import runs against the layers in docs/architecture.md.',
});
const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
});

// Lowest first: a folder of the main process imports only those before it.
const MAIN_LAYERS = [
  'system',
  'flickr',
  'account',
  'media',
  'places',
  'library',
  'outbox',
  'explore',
  'app',
  'cli',
  'shell',
];
const layerRules = MAIN_LAYERS.map((layer, index) => {
  const entry = layer === 'cli' || layer === 'shell';
  const above = [...MAIN_LAYERS.slice(index + 1), ...(entry ? [] : ['demo']), 'renderer', 'preload'];
  return forbid(`src/main/${layer}/**`, folders(...above), ...(layer === 'shell' ? [] : [ELECTRON]));
});

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src/main/**/*.ts', 'src/shared/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { '@typescript-eslint/no-floating-promises': 'error' },
  },
  {
    files: ['tests/**'],
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  forbid('src/shared/**', ELECTRON, NODE, folders('main', 'renderer', 'preload')),
  forbid('src/renderer/**', ELECTRON, NODE, folders('main', 'preload')),
  forbid('src/preload/**', NODE, folders('main', 'renderer')),
  forbid('src/main/index.ts', ELECTRON),
  // The demo server checks the client, so the two must not be able to share a mistake.
  forbid(
    'src/main/demo/**',
    ELECTRON,
    folders('shared', ...MAIN_LAYERS.filter((layer) => layer !== 'system')),
  ),
  ...layerRules,
);
