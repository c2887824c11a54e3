import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { defineConfig } from 'vitepress'
import { nameColumns } from './site/column-names.js'
import { headersFile, isolate } from './site/isolation.js'
import { sidebar } from './site/sidebar.js'

const modules: { title: string; path: string }[] = JSON.parse(
  readFileSync(new URL('../api/navigation.json', import.meta.url), 'utf8'),
)
const api = modules.map(({ title, path }) => ({
  text: title,
  link: `/api/${path.replace(/(index)?\.md$/, '')}`,
}))

export default defineConfig({
  title: 'Ring',
  description: 'The Disruptor for JavaScript: a preallocated ring, read in place, with back-pressure.',
  head: [['link', { rel: 'icon', href: '/ring.svg' }]],
  markdown: { theme: { light: 'github-light', dark: 'github-dark-default' }, config: nameColumns },
  themeConfig: {
    logo: { src: '/ring.svg', alt: '' },
    nav: [
      { text: 'Guide', link: '/guide/start', activeMatch: '^/guide/' },
      { text: 'Examples', link: '/examples/trades', activeMatch: '^/examples/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      { text: 'Benchmarks', link: '/reference/benchmarks' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: {
      '/api/': [{ text: 'API', link: '/api/', items: api }],
      '/guide/': sidebar,
      '/examples/': sidebar,
      '/reference/': sidebar,
    },
    outline: [2, 3],
    search: { provider: 'local' },
  },
  vite: {
    worker: { format: 'es' },
    // The search index is one large chunk, which is loaded only when it is used.
    build: { target: 'es2022', chunkSizeWarningLimit: 1500 },
    plugins: [
      {
        name: 'isolation-headers',
        // VitePress serves its HTML without Vite's `server.headers`.
        configureServer({ middlewares }) {
          middlewares.use((_request, response, next) => {
            isolate(response)
            next()
          })
        },
      },
    ],
  },
  buildEnd: ({ outDir }) => writeFileSync(join(outDir, '_headers'), headersFile()),
})
