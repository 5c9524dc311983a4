import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const ENTRIES = ['desktop', 'server', 'cli']
const FEATURES = [
  'corpus',
  'catalogue',
  'breaks',
  'diphones',
  'units',
  'prosody',
  'glottis',
  'contours',
  'search',
  'team',
  'voice',
  'export',
  'lexicon',
  'align',
  'review',
  'speak',
  'prune',
  'listening-test',
  'mbrola',
  'script',
  'record',
]
const LIBRARIES = ['audio', 'labels', 'signal', 'korean', 'files', 'jobs', 'cluster']

const folders = (names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})/`,
  message: 'Imports point one way: entries → api → features → libraries → common.',
})
const electron = { regex: '^electron(/|$)', message: 'Only the desktop shell may import electron.' }
const node = { regex: '^node:', message: 'This code also runs in the browser.' }
const schemas = {
  regex: '/common/api/(?!(headers|export-formats)\\.ts)',
  allowTypeImports: true,
  message: "Import only types from here: zod tries eval, which the page's policy forbids.",
}
const inMain = (names) => names.map((name) => `main/${name}/**`)
const forbid = (files, ...patterns) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})
const outside = ['renderer', 'preload', 'scripts', 'bench', 'e2e']

export default defineConfig(
  { ignores: ['out', 'test-results'] },
  js.configs.recommended,
  ts.configs.strict,
  vue.configs['flat/essential'],
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    rules: {
      eqeqeq: 'error',
      'vue/no-v-html': 'error',
      // Loops over typed arrays index within bounds that the checker cannot see.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { ignoreRestSiblings: true, ignoreUsingDeclarations: true },
      ],
    },
  },
  forbid(inMain(['desktop']), folders(outside)),
  forbid([...inMain(['server', 'cli']), 'main/worker.ts'], electron, folders(outside)),
  forbid(inMain(['api']), electron, folders([...outside, ...ENTRIES])),
  forbid(inMain(FEATURES), electron, folders([...outside, ...ENTRIES, 'api'])),
  forbid(inMain(LIBRARIES), electron, folders([...outside, ...ENTRIES, 'api', ...FEATURES])),
  forbid(['common/**'], electron, node, folders([...outside, 'main'])),
  forbid(['renderer/**'], electron, node, schemas, folders(['main', 'preload'])),
  forbid(['preload/**'], node, folders(['main', 'renderer'])),
)
