import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { withSources } from '../.vitepress/sources/embed.js'
import { blocksOf, DOCS, documents } from './markdown.js'

it.for(documents.map(({ name, path }) => [name, path]))(
  '%s shows its source files as they are (if not, run pnpm docs:sources)',
  ([, path]) => {
    const markdown = readFileSync(path, 'utf8')
    expect(markdown).toBe(withSources(markdown, path))
  },
)

describe('withSources', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ring-sources-'))
  afterAll(() => rmSync(folder, { recursive: true }))
  const save = (name, code) => writeFileSync(join(folder, name), code)
  const update = (markdown) => withSources(markdown, join(folder, 'page.md'))

  it('replaces a <<< line with the file, and later refreshes only that block', () => {
    const page = (code) =>
      `Before\n\n<!-- source: a.ts as a.js -->\n\n\`\`\`js\n// a.js\n${code}\n\`\`\`\n\n<!-- /source -->\n\nAfter\n`
    save('a.ts', 'old()\n')
    expect(update('Before\n\n<<< a.ts as a.js\n\nAfter\n')).toBe(page('old()'))
    save('a.ts', "fresh('$&')\n")
    expect(update(page('old()'))).toBe(page("fresh('$&')"))
  })

  it('names a file by its path in the repository', () => {
    const markdown = withSources('<<< ../examples/src/first-ring/tick.ts', join(DOCS, 'page.md'))
    expect(markdown).toContain('```ts\n// apps/examples/src/first-ring/tick.ts\n')
  })

  it('shows the files of a code group one after another', () => {
    save('b.ts', 'b()\n')
    save('c.ts', 'c()\n')
    const files = '<<< b.ts\n\n<<< c.ts\n'
    expect(update(`::: code-group\n\n${files}\n:::\n`)).toBe(update(files))
  })

  it('keeps a file whole that has a fence and a marker in it', () => {
    const code = '/*\n```\n<!-- /source -->\n<<< missing.ts\n*/'
    save('d.ts', code)
    const markdown = update('<<< d.ts\n')
    expect(markdown).toContain(`${code}\n\`\`\`\`\n`)
    expect(update(markdown)).toBe(markdown)
  })

  it('leaves alone a marker that is only quoted', () => {
    const markdown = 'Write `<<< missing.ts`:\n\n```md\n<<< missing.ts\n<!-- source: missing.ts -->\n```\n'
    expect(update(markdown)).toBe(markdown)
  })

  it.for([
    ['<<< missing.ts', /page\.md: missing\.ts does not exist/],
    ['<<< a.ts [title]', /page\.md: expected "path" or "path as name"/],
    ['<!-- source: a.ts -->\n\nText\n\n<!-- /source -->', /page\.md: .* must be followed by its code block/],
    ['<!-- source: a.ts -->\n\n```ts\n```\n\nText\n\n```ts\n```\n\n<!-- /source -->', /must be followed/],
  ])('refuses %j', ([markdown, message]) => {
    expect(() => update(markdown)).toThrow(message)
  })

  it('leaves only the blocks that are written by hand to be type-checked alone', () => {
    save('e.ts', "import './neighbour.js'\n")
    const blocks = blocksOf(update('<<< e.ts\n\n```ts\nbyHand()\n```\n'))
    expect(blocks.map(({ code }) => code)).toEqual(['byHand()\n'])
  })
})
