/**
 * Copies source files into Markdown, so that a page shows its code in the repository as well as on the site.
 *
 * To add a file to a page, write this line, with a path relative to the page, and run `pnpm docs:sources`:
 *
 *     <<< ../../examples/src/prices/main.ts
 *
 * The line becomes a code block between `<!-- source: path -->` and `<!-- /source -->`, which each later run
 * refreshes. The block starts with a comment that gives the file's path. `<<< path as main.js` shows that name
 * instead, and takes the block's language from it.
 */
import { existsSync, readFileSync } from 'node:fs'
import { dirname, extname, relative, resolve } from 'node:path'
import { ROOT } from './pages.js'

const FENCED = /(?<fence>`{3,}).*\n[^]*?^\k<fence>$/
const EMBEDDED =
  /<!-- source: (?<embedded>.+) -->\s+(?<ticks>`{3,}).*\n(?:(?!\k<ticks>).*\n)*\k<ticks>\s+<!-- \/source -->$/
const UNCLOSED = /(?<unclosed><!-- source:.*)/
const INCLUDE = /<<< (?<include>.+)/
const TABS = /::: code-group\n+(?<tabs>(?:<<< .+\n+)+):::$/

// Ordinary code blocks are matched too, so that a marker which is only quoted in one is left alone.
const PARTS = new RegExp(
  `^(?:${[FENCED, EMBEDDED, UNCLOSED, INCLUDE, TABS].map(({ source }) => source).join('|')})`,
  'gm',
)

/** Returns the Markdown of the page at the path `page`, with every source file in it up to date. */
export function withSources(markdown, page) {
  return markdown.replace(PARTS, (part, ...rest) => {
    const { fence, embedded, unclosed, include, tabs } = rest.at(-1)
    if (fence) return part
    if (unclosed) throw fault(page, `${unclosed} must be followed by its code block and <!-- /source -->`)
    // Only the site can draw tabs, so the files of a code group are shown one after another.
    const references = tabs?.match(/(?<=^<<< ).+/gm) ?? [embedded ?? include]
    return references.map((reference) => embed(reference.trim(), page)).join('\n\n')
  })
}

function embed(reference, page) {
  const [, path, alias] = /^(\S+)(?: as (\S+))?$/.exec(reference) ?? []
  if (!path) throw fault(page, `expected "path" or "path as name", but found "${reference}"`)
  const file = resolve(dirname(page), path)
  if (!existsSync(file)) throw fault(page, `${path} does not exist. The path is relative to the page`)

  const name = alias ?? relative(ROOT, file).replaceAll('\\', '/')
  const language = extname(name).slice(1)
  const title = /^[cm]?[jt]s$/.test(language) ? `// ${name}\n` : ''
  const code = readFileSync(file, 'utf8').trimEnd()
  // A fence must be longer than any run of backticks in the code.
  const fence = '`'.repeat(Math.max(2, ...(code.match(/`+/g) ?? []).map(({ length }) => length)) + 1)
  return `<!-- source: ${reference} -->\n\n${fence}${language}\n${title}${code}\n${fence}\n\n<!-- /source -->`
}

const fault = (page, message) => new Error(`${relative(ROOT, page)}: ${message}`)
