import fs from 'node:fs'
import { join } from 'node:path'
import { crc32 } from 'node:zlib'
import { bytes, struct } from '@ring/threads'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { openJournal } from '../../src/index.js'
import {
  contentsOf,
  Note,
  notes,
  open,
  read,
  replayed,
  ringError,
  ringFor,
  scratch,
  segmentsOf,
  skipSyncs,
  start,
  write,
} from './helpers.js'

beforeEach(skipSyncs)

/** One segment with frames of the notes 0-1, 2 and 3-4. `ends` has where its header and each frame end. */
async function threeFrames(ending = 'crashed') {
  const folder = scratch()
  await write(folder, [])
  const manifest = fs.readFileSync(join(folder, 'manifest'))
  const ends = await write(folder, [2, 1, 2])
  // The manifest is all that a close changes.
  if (ending === 'crashed') fs.writeFileSync(join(folder, 'manifest'), manifest)
  const [file] = segmentsOf(folder)
  return { folder, file, ends, whole: fs.readFileSync(file) }
}

/** The last sequence before each of the `ends`. */
const LAST = [-1, 1, 2, 4]

function flipped(data, at, bit) {
  const copy = Buffer.from(data)
  copy[at] ^= 1 << bit
  return copy
}

/** Expects opening to cut the file back to `offset`, to say so, and to keep the notes up to `sequence`. */
async function expectPrefix({ folder, file }, data, offset, sequence) {
  fs.writeFileSync(file, data)
  const onTornFrame = vi.fn()
  const journal = await openJournal(folder, Note, { onTornFrame })
  const torn = { file, offset, bytes: data.length - offset, sequence }
  expect(onTornFrame.mock.calls).toEqual(torn.bytes > 0 ? [[torn]] : [])
  expect([journal.sequence, fs.statSync(file).size]).toEqual([sequence, offset])
  expect(await replayed(journal)).toEqual(notes(0, sequence))
  await journal.close()
}

/** Expects opening to be refused, and no file to change. */
async function expectCorrupt(folder, file, offset, sequence) {
  const before = contentsOf(folder)
  await expect(openJournal(folder, Note)).rejects.toMatchObject(corrupt(file, offset, sequence))
  expect(contentsOf(folder)).toEqual(before)
}

const corrupt = (file, offset, sequence) =>
  ringError('CORRUPT', `${file} at offset ${offset}:`, `last good sequence is ${sequence}.`)

describe('a torn last frame', () => {
  it('is cut off, wherever the file ends', async () => {
    const journal = await threeFrames()
    const { ends, whole } = journal
    for (let size = ends[0]; size <= whole.length; size++) {
      const frames = ends.findLastIndex((end) => end <= size)
      await expectPrefix(journal, whole.subarray(0, size), ends[frames], LAST[frames])
    }
  })

  it('is cut off if its start or its end is zeros', async () => {
    const journal = await threeFrames()
    const { ends, whole } = journal
    for (let at = ends[2] + 1; at < whole.length; at++) {
      for (const data of [Buffer.from(whole).fill(0, at), Buffer.from(whole).fill(0, ends[2], at)]) {
        if (!data.equals(whole)) await expectPrefix(journal, data, ends[2], 2)
      }
    }
  })

  it('is cut off if it is stale blocks, of this journal or another', async () => {
    const journal = await threeFrames()
    const { ends, whole } = journal
    const other = await threeFrames()
    const kept = whole.subarray(0, ends[1])
    for (const stale of [
      other.whole.subarray(ends[1]),
      other.whole,
      kept.subarray(ends[0]),
      Buffer.alloc(3 << 20),
    ]) {
      await expectPrefix(journal, Buffer.concat([kept, stale]), ends[1], 1)
    }
  })

  it('is cut off even if its events hold the frames of a journal', async () => {
    const { whole } = await threeFrames()
    const event = struct({ blob: bytes(1000) })
    const folder = scratch()
    const journal = await open(folder, event)
    const [file] = segmentsOf(folder)
    const { size } = fs.statSync(file)
    const { producer, graph } = await start(journal, ringFor(journal, { event }))
    producer.tryPublish({ blob: whole })
    await graph.shutdown()
    await journal.close()
    fs.writeFileSync(file, fs.readFileSync(file).fill(0, size, size + 32))
    expect((await open(folder, event)).sequence).toBe(-1)
  })

  it('is logged by default, left alone by a reader, and written over', async () => {
    const { folder, file, ends } = await threeFrames()
    fs.truncateSync(file, ends[3] - 1)
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const before = contentsOf(folder)
    expect(await read(folder)).toEqual(notes(0, 2))
    expect(contentsOf(folder)).toEqual(before)
    await write(folder, [3])
    expect(await read(folder)).toEqual(notes(0, 5))
    expect(warn.mock.calls).toEqual(Array(2).fill([expect.stringContaining(`offset ${ends[2]} of ${file}`)]))
  })

  it('stays if onTornFrame rejects', async () => {
    const { folder, file, ends } = await threeFrames()
    fs.truncateSync(file, ends[3] - 1)
    const before = contentsOf(folder)
    const veto = Object.assign(new Error('Ask an operator'), { code: 'VETO' })
    await expect(openJournal(folder, Note, { onTornFrame: () => Promise.reject(veto) })).rejects.toBe(veto)
    expect(contentsOf(folder)).toEqual(before)
  })
})

describe('damage in the last segment', () => {
  it('is refused for a flipped bit in any byte before the last frame, and cut off within it', async () => {
    const journal = await threeFrames()
    const { folder, file, ends, whole } = journal
    for (let at = 0; at < whole.length; at++) {
      const data = flipped(whole, at, at % 8)
      const frame = ends.findLastIndex((end) => end <= at)
      fs.writeFileSync(file, data)
      if (frame === 2) await expectPrefix(journal, data, ends[2], 2)
      else await expectCorrupt(folder, file, ends[frame] ?? 0, LAST[frame] ?? -1)
    }
  })

  it("is refused for each bit of a frame's length, also if the frame after it is torn", async () => {
    const { folder, file, ends, whole } = await threeFrames()
    for (let bit = 0; bit < 32; bit++) {
      fs.writeFileSync(
        file,
        flipped(whole, ends[1] + 4 + (bit >> 3), bit & 7).subarray(0, whole.length - bit),
      )
      await expectCorrupt(folder, file, ends[1], 1)
    }
  })

  it('is refused for a frame that is zeroed, missing or doubled', async () => {
    const { folder, file, ends, whole } = await threeFrames()
    for (const data of [
      Buffer.from(whole).fill(0, ends[1], ends[2]),
      Buffer.from(whole).fill(0, ends[2] - 3),
      Buffer.concat([whole.subarray(0, ends[1]), whole.subarray(ends[2])]),
      Buffer.concat([whole.subarray(0, ends[1]), whole.subarray(ends[0])]),
    ]) {
      fs.writeFileSync(file, data)
      await expectCorrupt(folder, file, ends[1], 1)
    }
  })

  it('is refused wherever the next good header lies across two reads', async () => {
    const { folder, file, ends, whole } = await threeFrames()
    for (const short of [0, 1, 3, 31, 32, 33, 64]) {
      const zeros = Buffer.alloc((1 << 20) - short)
      fs.writeFileSync(file, Buffer.concat([whole.subarray(0, ends[1]), zeros, whole.subarray(ends[2])]))
      await expect(openJournal(folder, Note)).rejects.toMatchObject(corrupt(file, ends[1], 1))
    }
  })

  it('is refused if the header is cut short', async () => {
    const { folder, file, ends } = await threeFrames()
    for (const size of [ends[0] - 1, 24, 23, 0]) {
      fs.truncateSync(file, size)
      await expectCorrupt(folder, file, 0, -1)
    }
  })

  it('is found by a replay if it comes after the opening', async () => {
    const { folder, file, ends } = await threeFrames()
    const journal = await open(folder)
    for (const size of [ends[3] - 1, ends[2]]) {
      fs.truncateSync(file, size)
      await expect(replayed(journal)).rejects.toMatchObject(corrupt(file, ends[2], 2))
    }
  })
})

describe('a journal that was closed', () => {
  it('is refused if more than its last frame is cut off or zeroed', async () => {
    const { folder, file, ends, whole } = await threeFrames('closed')
    for (const data of [
      whole.subarray(0, ends[1]),
      whole.subarray(0, ends[2] - 1),
      Buffer.from(whole).fill(0, ends[1]),
    ]) {
      fs.writeFileSync(file, data)
      await expectCorrupt(folder, file, ends[1], 1)
      await expect(read(folder)).rejects.toMatchObject(corrupt(file, ends[1], 1))
    }
  })

  it.each([0, 40])('reports the loss of its last frame once, if %i bytes of that are left', async (bytes) => {
    const { folder, file, ends } = await threeFrames('closed')
    fs.truncateSync(file, ends[2] + bytes)
    const onTornFrame = vi.fn()
    await read(folder, { onTornFrame })
    await write(folder, [], { onTornFrame })
    await write(folder, [1], { onTornFrame })
    expect(await read(folder, { onTornFrame })).toEqual(notes(0, 3))
    expect(onTornFrame.mock.calls).toEqual(Array(2).fill([{ file, offset: ends[2], bytes, sequence: 2 }]))
  })
})

describe('damage elsewhere', () => {
  /** Three segments, of the notes 0-1, 2-3 and 4-5. */
  async function threeSegments() {
    const folder = scratch()
    await write(folder, [2, 2, 2], { segmentBytes: 1 })
    return { folder, files: segmentsOf(folder) }
  }

  it('stops a replay and a reader after the last good event, and is never taken for a torn frame', async () => {
    const { folder, files } = await threeSegments()
    const whole = fs.readFileSync(files[1])
    const offset = 24 + whole.readUInt32LE(12)
    const journal = await open(folder)
    for (const data of [
      whole.subarray(0, -1),
      whole.subarray(0, offset),
      flipped(whole, whole.length - 1, 0),
    ]) {
      fs.writeFileSync(files[1], data)
      const seen = []
      const replay = journal.replay((_event, sequence) => seen.push(sequence))
      await expect(replay).rejects.toMatchObject(corrupt(files[1], offset, 1))
      expect(seen).toEqual([0, 1])
      await expect(read(folder)).rejects.toMatchObject(corrupt(files[1], offset, 1))
      expect(await read(folder, { from: 4 })).toEqual(notes(4, 5))
    }
  })

  it.each([0, 1, 2])('is refused if segment %i of three is missing', async (index) => {
    const { folder, files } = await threeSegments()
    fs.rmSync(files[index])
    await expectCorrupt(folder, files[index], 0, 2 * index - 1)
    await expect(read(folder)).rejects.toMatchObject(corrupt(files[index], 0, 2 * index - 1))
    await expect(read(folder, { from: 2 * index + 1 })).rejects.toMatchObject({ code: 'CORRUPT' })
    if (index < 2) expect(await read(folder, { from: 2 * index + 2 })).toEqual(notes(2 * index + 2, 5))
  })

  it('is refused if the only segment is missing', async () => {
    const { folder, file } = await threeFrames()
    fs.rmSync(file)
    await expectCorrupt(folder, file, 0, -1)
  })

  it('is refused if one segment is a copy of another', async () => {
    const { folder, files } = await threeSegments()
    fs.copyFileSync(files[1], files[2])
    await expectCorrupt(folder, files[2], 0, 3)
  })

  it('is refused if the manifest is damaged, until that is deleted', async () => {
    const { folder } = await threeSegments()
    const journal = await open(folder)
    await journal.trim(2)
    await journal.close()
    const file = join(folder, 'manifest')
    fs.writeFileSync(file, flipped(fs.readFileSync(file), 40, 0))
    await expectCorrupt(folder, file, 0, 'unknown')
    fs.rmSync(file)
    expect(await replayed(await open(folder))).toEqual(notes(2, 5))
    expect(fs.existsSync(file)).toBe(true)
  })

  it('leaves the files of others alone', async () => {
    const { folder } = await threeSegments()
    for (const name of ['snapshot.json', 'notes.draft', 'other.lock', '._x.segment'])
      fs.writeFileSync(join(folder, name), name)
    const before = contentsOf(folder)
    await write(folder, [])
    expect(contentsOf(folder)).toEqual(before)
  })
})

it.each(['segment', 'manifest'])('refuses a %s of an unknown version', async (kind) => {
  const { folder, file: segment } = await threeFrames()
  const file = kind === 'segment' ? segment : join(folder, 'manifest')
  const data = fs.readFileSync(file)
  data.writeUInt32LE(2, 8)
  data.writeUInt32LE(crc32(data.subarray(0, 20)), 20)
  fs.writeFileSync(file, data)
  const before = contentsOf(folder)
  const refusal = ringError('UNSUPPORTED', `${file} has version 2`)
  await expect(openJournal(folder, Note)).rejects.toMatchObject(refusal)
  await expect(read(folder)).rejects.toMatchObject(refusal)
  expect(contentsOf(folder)).toEqual(before)
})
