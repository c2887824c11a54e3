import fs from 'node:fs'
import { RingError, type Handler, type ReadonlyEvent, type Stage } from '@ring/core'
import { asyncDispose, checkHandler, checkInteger, checkObject, misuse } from '@ring/core/internal'
import type { Struct } from '@ring/threads'
import { structLayout } from '@ring/threads/internal'
import { checkFrom, checkNotPastEnd, folderPath, tornFrameListener } from './arguments.js'
import type { StoredEvent } from './codec/decoder.js'
import { FrameDecoder } from './codec/frame-decoder.js'
import { failure } from './errors.js'
import { checkNotTrimmed, Frames } from './files/frames.js'
import { examine, recover } from './files/recovery.js'
import type { Frame } from './files/segment-reader.js'
import { deleteSegments, type Writer, type WriterSettings } from './files/writer.js'
import type { UnsealedFrame } from './format/frame.js'
import { storeSchema } from './format/schema.js'
import { Lock } from './lock/lock.js'
import { replayFrames } from './replay.js'
import { journalStage } from './stage.js'
import type { Journal, JournalOptions } from './types.js'

const SEGMENT_BYTES = 1 << 26

/**
 * Opens the journal in a folder for writing, and creates both if they do not exist. `event` is the events' schema.
 * If a crash left the last write incomplete, that write is cut off.
 *
 * It rejects with `CORRUPT` if it finds other damage, `LAYOUT_MISMATCH` if the journal has a different schema,
 * `UNSUPPORTED` if its format is newer, and `MISUSE` if it is already open for writing. In those cases the journal's
 * files are left unchanged.
 */
export async function openJournal<T>(
  folder: string,
  event: Struct<T>,
  options: JournalOptions = {},
): Promise<Journal<T>> {
  const path = folderPath(folder)
  const layout = structLayout(event)
  // A schema that cannot be stored is refused before any file is made.
  storeSchema(layout)
  checkObject('options', options)
  const { segmentBytes = SEGMENT_BYTES } = options
  checkInteger('segmentBytes', segmentBytes, 1, Number.MAX_SAFE_INTEGER)
  const onTornFrame = tornFrameListener(options)
  const fail = (error: unknown): never => {
    throw failure('open', path, error)
  }

  await fs.promises.mkdir(path, { recursive: true }).catch(fail)
  const lock = await Lock.take(path).catch(fail)
  try {
    const settings = { folder: path, layout, segmentBytes, lock }
    const findings = await examine(settings).catch(fail)
    if (findings.torn) await onTornFrame(findings.torn)
    return new OpenJournal(settings, await recover(settings, findings).catch(fail))
  } catch (error) {
    await lock.release().catch(fail)
    throw error
  }
}

class OpenJournal<T> implements Journal<T> {
  readonly #settings: WriterSettings
  readonly #writer: Writer
  /** Settles when the last queued change to the files has ended. Changes run one at a time. */
  #lastChange: Promise<unknown> = Promise.resolve()
  /** The consumer of the stage that is running. */
  #source: object | undefined
  #failed: { cause: unknown } | undefined
  #closed: Promise<void> | undefined

  constructor(settings: WriterSettings, writer: Writer) {
    this.#settings = settings
    this.#writer = writer
  }

  get [Symbol.toStringTag](): string {
    return 'RingJournal'
  }

  get sequence(): number {
    return this.#writer.sequence
  }

  stage(): Stage<T> {
    this.#checkUsable()
    return journalStage({
      layout: this.#settings.layout,
      attach: (consumer) => this.#attach(consumer),
      detach: () => (this.#source = undefined),
      append: (frame, onSyncing) => this.#append(frame, onSyncing),
    })
  }

  async replay(handler: Handler<ReadonlyEvent<T>>, options: { from?: number } = {}): Promise<void> {
    checkHandler(handler)
    checkObject('options', options)
    checkFrom(options.from)
    this.#checkUsable()
    const { segments, sequence } = this.#writer
    const { from = segments[0]!.first } = options
    checkNotTrimmed(from, segments)
    checkNotPastEnd('from', from, sequence)
    const { folder, layout } = this.#settings
    async function* frames(): AsyncGenerator<Frame> {
      try {
        if (from <= sequence)
          yield* new Frames(folder, { segments, incomplete: false, closedAt: undefined }, layout).read(
            from,
            sequence,
          )
      } catch (error) {
        throw failure('read', folder, error)
      }
    }
    await replayFrames(frames(), new FrameDecoder(layout), from, handler as unknown as Handler<StoredEvent>)
  }

  async trim(sequence: number): Promise<void> {
    checkInteger('sequence', sequence, -1, Number.MAX_SAFE_INTEGER)
    checkNotPastEnd('sequence', sequence, this.sequence)
    const { folder } = this.#settings
    try {
      const dropped = await this.#change(() => this.#writer.dropBefore(sequence))
      // Deleting a large file is slow, so batches go on being written meanwhile.
      await deleteSegments(folder, dropped)
    } catch (error) {
      throw failure('trim', folder, error)
    }
  }

  close(): Promise<void> {
    const { folder, lock } = this.#settings
    return (this.#closed ??= this.#lastChange
      .then(() => this.#writer.close(this.#failed !== undefined))
      .finally(() => lock.release())
      .catch((error: unknown) => Promise.reject(failure('close', folder, error))))
  }

  [asyncDispose](): Promise<void> {
    return this.close()
  }

  #attach(consumer: { readonly sequence: number }): void {
    if (this.#source === consumer) return
    this.#checkUsable()
    if (this.#source) {
      throw misuse(
        `A journal has one stage running at a time, but that of ${this.#settings.folder} is running already. ` +
          'Shut its graph down first, or give each ring a journal of its own',
      )
    }
    this.#checkContinues(consumer.sequence)
    this.#source = consumer
  }

  #append(frame: UnsealedFrame, onSyncing: () => void): Promise<void> {
    this.#checkContinues(frame.first - 1)
    return this.#change(() => this.#writer.append(frame, onSyncing))
  }

  #checkContinues(sequence: number): void {
    if (sequence === this.sequence) return
    throw misuse(
      `A ring must continue from its journal, which ends at sequence ${this.sequence}, but the stage is at ` +
        `sequence ${sequence}. Create the ring with initialSequence: journal.sequence, and wire the stage ` +
        'before anything is published',
    )
  }

  /** Queues a change to the files. Once a change has failed, no later change is tried. */
  #change<R>(change: () => Promise<R>): Promise<R> {
    this.#checkUsable()
    const result = this.#lastChange.then(() => {
      this.#checkNotFailed()
      return change()
    })
    this.#lastChange = result.catch((cause: unknown) => (this.#failed ??= { cause }))
    return result
  }

  #checkUsable(): void {
    if (this.#closed) {
      throw new RingError(
        'CLOSED',
        `The journal in ${this.#settings.folder} is closed. Close a journal only after its graph has shut down`,
      )
    }
    this.#checkNotFailed()
  }

  #checkNotFailed(): void {
    if (!this.#failed) return
    throw new RingError(
      'FAILED',
      `The journal in ${this.#settings.folder} has failed, and writes nothing more. Close it, fix the cause, and ` +
        'open it again',
      this.#failed,
    )
  }
}
