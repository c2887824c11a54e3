import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import tseslint from 'typescript-eslint'

/** Lets the given source files import their own package and `allowed` (regular expressions), nothing else. */
function layer(files, allowed) {
  const regex = `^(?!(${['\\.\\.?/(?!(\\.\\./)*(core|threads|dsl|bus|journal|testing)/(src|dist)/).*', ...allowed].join('|')})$)`
  const message = `This layer may import only its own files${allowed.map((name) => `, ${name}`).join('')}.`
  return { files, rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] } }
}

const core = '@ring/core(/adapter|/internal)?'

/** Core's folders, from the lowest up. The files at its root, such as `errors.ts`, are below them all. */
const CORE_FOLDERS = [
  ['port'],
  ['local'],
  ['sequencer'],
  ['wait'],
  ['ring'],
  ['processor', 'payload', 'broadcast', 'channel', 'standalone'],
  ['pool'],
  ['supervision'],
]
const CORE_ENTRIES = ['index', 'adapter', 'internal', 'deprecated']

/** Lets each folder of core import its own files, those of the folders below it, and nothing else. */
function coreFolders() {
  const rule = (regex, message) => ({
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
  })
  const rootFile = `(?!(${CORE_ENTRIES.join('|')})\\.js)[\\w-]+\\.js`
  const root = {
    files: ['packages/core/src/*.ts'],
    ignores: CORE_ENTRIES.map((name) => `packages/core/src/${name}.ts`),
    rules: rule(`^(?!\\./${rootFile}$)`, "A file at core's root may import only other such files."),
  }
  const folders = CORE_FOLDERS.flatMap((row, level) => {
    const below = CORE_FOLDERS.slice(0, level).flat()
    const allowed = [rootFile, ...below.map((name) => `${name}/.*`)].join('|')
    return row.map((name) => ({
      files: [`packages/core/src/${name}/**`],
      rules: rule(
        `^(?!\\./|\\.\\./(${allowed})$)`,
        `${name}/ may import only the folders below it: ${below.join(', ')}.`,
      ),
    }))
  })
  return [root, ...folders]
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.turbo', '**/.cache', '**/.vitepress/{cache,.temp}']),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      // With noUncheckedIndexedAccess, `!` is how a masked index says that it is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['{packages,apps}/*/src/**/*.ts'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layer(['packages/core/src/**'], []),
  coreFolders(),
  {
    files: ['packages/core/src/**'],
    rules: { 'no-restricted-globals': ['error', 'SharedArrayBuffer', 'Atomics', 'process', 'Buffer'] },
  },
  layer(['packages/threads/src/**'], [core]),
  layer(['packages/dsl/src/**'], [core]),
  layer(['packages/bus/src/**'], [core]),
  layer(['packages/bus/src/threads/**'], [core, '@ring/threads(/internal)?']),
  layer(['packages/bus/src/nats/**'], ['@ring/core(/internal)?', '@nats-io/(jetstream|nats-core)']),
  layer(['packages/journal/src/**'], [core, '@ring/threads(/internal)?', 'node:.*']),
  layer(['packages/testing/src/**'], [core, 'node:.*']),
)
