import type { DefaultTheme } from 'vitepress'

function section(text: string, folder: string, pages: Record<string, string>): DefaultTheme.SidebarItem {
  const items = Object.entries(pages).map(([page, text]) => ({ text, link: `/${folder}/${page}` }))
  return { text, items, collapsed: false }
}

export const sidebar = [
  section('Start', 'guide', {
    start: 'Start here',
    'when-to-use': 'When to use Ring',
    install: 'Install',
    'how-it-works': 'How the ring works',
  }),
  section('Guides', 'guide', {
    batches: 'Batches and errors',
    threads: 'Threads and schemas',
    'any-size': 'Data of any size',
    handlers: 'Handlers',
    graphs: 'Graphs',
    workers: 'Workers',
    exit: 'Shutdown, signals and exit',
    journal: 'Journal and recovery',
    bus: 'The bus',
    'event-channel': 'The event channel',
    'wait-strategies': 'Wait strategies',
    metrics: 'Metrics',
    troubleshooting: 'My program hangs',
    'unit-testing': 'Unit-testing your code',
    testing: 'Finding race conditions',
    'browsers-and-bundlers': 'Browsers and bundlers',
    nats: 'Several machines',
    adapters: 'Writing an adapter',
    'coming-from': 'Coming from Java or Rust',
  }),
  section('Examples', 'examples', {
    trades: 'Trades to candles',
    logging: 'A pino destination',
    documents: 'JSON documents in a pool',
    recovery: 'Killed and restarted',
    shedding: 'Shedding load',
    prices: 'Conflated prices',
    audio: 'An AudioWorklet',
    race: 'A race, found and replayed',
    columns: 'Events in columns',
  }),
  section('Reference', 'reference', {
    glossary: 'Glossary',
    errors: 'Errors',
    guarantees: 'Guarantees',
    limits: 'Limits',
    'edge-cases': 'Edge cases',
    messages: 'Messages on a shared bus',
    nats: 'NATS in detail',
    checker: 'The race checker',
    'memory-layout': 'Memory layout',
    'journal-format': 'Journal format',
    benchmarks: 'Benchmarks',
    contributing: 'Contributing',
  }),
]
