import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import MarkdownIt from 'markdown-it'
import { findPages, ROOT } from '../.vitepress/sources/pages.js'

export { ROOT }
export const DOCS = join(ROOT, 'apps/docs')

/**
 * The `ts` blocks that are written by hand. A block's `line` is that of its first line of code.
 * A block that `pnpm docs:sources` wrote is left out: it imports its neighbours, and its own package type-checks it.
 */
export function blocksOf(markdown) {
  const lines = markdown.split('\n')
  return new MarkdownIt()
    .parse(markdown, {})
    .filter(({ type, info }) => type === 'fence' && /^(ts|typescript)\b/.test(info))
    .filter(({ map }) => !lines[map[0] - 2]?.startsWith('<!-- source: '))
    .map(({ content, map }) => ({ code: content, line: map[0] + 2 }))
}

/** Every page and README that is written by hand. */
export const documents = findPages().map((path) => {
  const markdown = readFileSync(path, 'utf8')
  const links = new MarkdownIt()
    .parse(markdown, {})
    .flatMap(({ children }) => children ?? [])
    .filter(({ type }) => type === 'link_open')
    .map((link) => link.attrGet('href'))
  return { path, name: relative(ROOT, path), blocks: blocksOf(markdown), links }
})
