import fs from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { disruptor } from '@ring/dsl'
import { createSharedRing, f64, struct, text } from '@ring/threads'
import { expect, onTestFinished, vi } from 'vitest'
import { openJournal, readJournal } from '../../src/index.js'

export const Note = struct({ id: f64, label: text(16) })
export const noteAt = (sequence) => ({ id: sequence + 0.5, label: `note ${sequence}` })

/** The entries that `readJournal` should give for the notes from `first` to `last`. */
export function notes(first, last) {
  const sequences = Array.from({ length: last - first + 1 }, (_, i) => first + i)
  return sequences.map((sequence) => ({ sequence, event: noteAt(sequence) }))
}

/** A new folder, which is removed after the test. */
export function scratch() {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'ring-journal-')))
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** Replaces a function of `node:fs` for the rest of the test. `replacement` is given the real one first. */
export function intercept(name, replacement, target = fs) {
  const real = target[name]
  target[name] = (...args) => replacement(real, ...args)
  const restore = () => void (target[name] = real)
  onTestFinished(restore)
  return restore
}

/** For a test that opens hundreds of journals, and cuts no power. */
export function skipSyncs() {
  for (const name of ['fsync', 'fdatasync']) intercept(name, (_real, _fd, done) => done(null))
}

export const systemError = (code) => Object.assign(new Error(`${code}: injected`), { code })

export function ringError(code, ...words) {
  const escaped = words.map((word) => String(word).replace(/[^\w ]/g, '\\$&'))
  return { name: 'RingError', code, message: expect.stringMatching(new RegExp(escaped.join('.*'))) }
}

/** Opens a journal that is closed after the test. */
export async function open(folder, event = Note, options = {}) {
  const journal = await openJournal(folder, event, { onTornFrame: vi.fn(), ...options })
  onTestFinished(() => journal.close())
  return journal
}

/** Starts a graph of the journal's stage and a follower, which notes the sequences that it sees. */
export async function start(journal, ring = ringFor(journal)) {
  const seen = []
  const graph = disruptor(ring)
  graph.handleEventsWith(journal.stage()).andThen((_event, sequence) => seen.push(sequence))
  graph.done.catch(() => {})
  await graph.start()
  const producer = ring.producer()
  /** Publishes notes as one batch, and waits until the follower has had them. */
  function batch(count) {
    producer.tryWait(count).forEach((event, sequence) => Object.assign(event, noteAt(sequence)))
    return graph.flush()
  }
  return { graph, ring, producer, seen, batch }
}

export function ringFor(journal, options = {}) {
  return createSharedRing({ size: 64, event: Note, initialSequence: journal.sequence, ...options })
}

/** Adds a frame of notes for each of `counts`. Gives the last segment's size before the first and after each. */
export async function write(folder, counts, options = {}) {
  const journal = await openJournal(folder, Note, options)
  const { graph, batch } = await start(journal)
  const size = () => fs.statSync(segmentsOf(folder).at(-1)).size
  const sizes = [size()]
  for (const count of counts) {
    await batch(count)
    sizes.push(size())
  }
  await graph.shutdown()
  await journal.close()
  return sizes
}

export function segmentsOf(folder) {
  const names = fs.readdirSync(folder).filter((name) => name.endsWith('.segment'))
  return names.sort().map((name) => join(folder, name))
}

/** Every file's content, by name. */
export function contentsOf(folder) {
  const names = fs.readdirSync(folder)
  return Object.fromEntries(names.map((name) => [name, fs.readFileSync(join(folder, name), 'hex')]))
}

export async function read(folder, options = {}) {
  const entries = []
  for await (const entry of readJournal(folder, options)) entries.push(entry)
  return entries
}

export async function replayed(journal, options = {}) {
  const entries = []
  await journal.replay((event, sequence) => entries.push({ sequence, event: event.toJSON() }), options)
  return entries
}
