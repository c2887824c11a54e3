import { rmSync } from 'node:fs'
import { figure } from '../harness/pacer.js'
import type { Point, Study } from '../harness/scenario.js'
import { script } from '../sides/catalogue.js'
import { scratchFolder } from '../sides/journal/store.js'

export const recovery: Study = {
  id: 'journal-recovery',
  title: 'Opening and replaying a journal, at ten times the size',
  columns: [
    { key: 'events', label: 'Events' },
    { key: 'openMs', label: 'Opening, ms' },
    { key: 'rate', label: 'Replayed events/s' },
    { key: 'residentMiB', label: 'Resident memory, MiB' },
  ],
  async run(lab) {
    const points: Point[] = []
    for (const events of [5e6, 50e6]) {
      lab.progress(`${events} events`)
      const folder = scratchFolder()
      await lab.withSides([script('ring', 'Ring', './journal/ring.js', { folder })], ([pacer]) =>
        pacer!.job(events),
      )
      const reader = script('ring', 'Ring', './journal/recovery.js', { folder })
      const reading = await lab.withSides([reader], ([pacer]) => pacer!.job(events))
      rmSync(folder, { recursive: true })
      points.push({
        events,
        openMs: figure(reading, 'openMs'),
        rate: (events / figure(reading, 'replayMs')) * 1e3,
        residentMiB: figure(reading, 'residentMiB'),
      })
    }
    return points
  },
}
