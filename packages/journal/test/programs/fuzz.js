/*
 * Damages copies of the version 1 journal at random, and reads each. It prints how the reads ended.
 *
 * Plain damage must give a prefix of the events, or a refusal. But checksums keep such damage from the parsers, so
 * half of the copies get their checksums mended. Those may give other events, and otherwise must still be refused.
 */
import assert from 'node:assert/strict'
import fs from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { crc32 } from 'node:zlib'
import { openJournal, readJournal } from '../../dist/index.js'
import { EveryKind } from '../fixtures/every-kind.js'
import { dice } from './dice.js'

const [folder, seed, rounds] = process.argv.slice(2)
const roll = dice(Number(seed))
const pick = (choices) => choices[roll(choices.length)]
const FIXTURE = new URL('../fixtures/version-1/', import.meta.url)
const originals = fs.readdirSync(FIXTURE).map((name) => [name, fs.readFileSync(new URL(name, FIXTURE))])
fs.fsync = fs.fdatasync = (_fd, done) => done(null)

const NUMBERS = [0, 1, 255, 65536, 65537, 2 ** 24, 2 ** 31 - 33, 2 ** 31, 2 ** 32 - 1]
const VALUES = [
  ...NUMBERS,
  -1,
  0.5,
  1e300,
  null,
  '',
  'constructor',
  '__proto__',
  'struct',
  'array',
  'u64',
  [],
  {},
  [[]],
]

function damage(data) {
  const at = roll(data.length - 4)
  const end = Math.min(data.length, at + 1 + roll(200))
  return pick([
    () => ((data[at] ^= 1 << roll(8)), data),
    () => (data.writeUInt32LE(pick(NUMBERS), at), data),
    () => data.fill(pick([0, 255, roll(256)]), at, end),
    () => data.subarray(0, at),
    () => Buffer.concat([data.subarray(0, at), data.subarray(end)]),
    () => Buffer.concat([data.subarray(0, end), data.subarray(at)]),
  ])()
}

/** Changes one value in the JSON at the start of a file, or nests a field absurdly. */
function forgeRecord(data) {
  const end = 24 + data.readUInt32LE(12)
  const content = JSON.parse(data.toString('utf8', 24, end))
  const places = []
  JSON.stringify(content, function (key, value) {
    if (key !== '' && !(typeof value === 'string' && /^v\d+$/.test(value))) places.push([this, key])
    return value
  })
  const [parent, key] = pick(places)
  parent[key] = roll(8) === 0 ? 'NESTED' : pick(VALUES)
  const depth = pick([1, 60, 20_000])
  const nested = `${`{"type":"array","length":${pick([1, 2 ** 31])},"element":`.repeat(depth)}{"type":"u8"}${'}'.repeat(depth)}`
  const json = Buffer.from(JSON.stringify(content).replace('"NESTED"', nested))
  data.writeUInt32LE(roll(20) === 0 ? pick(NUMBERS) : json.length, 12)
  data.writeUInt32LE(crc32(json), 16)
  data.writeUInt32LE(crc32(data.subarray(0, 20)), 20)
  return Buffer.concat([data.subarray(0, 24), json, data.subarray(end)])
}

/** Changes a number in the header or the body of one frame. */
function forgeFrame(data) {
  const starts = []
  for (let at = 24 + data.readUInt32LE(12); at < data.length; at += 32 + data.readUInt32LE(at + 4))
    starts.push(at)
  const start = pick(starts)
  const length = data.readUInt32LE(start + 4)
  const at = roll(3) === 0 ? 4 + 4 * roll(5) : 32 + roll(length - 3)
  data.writeUInt32LE(roll(2) ? pick(NUMBERS) : roll(20), start + at)
  data.writeUInt32LE(crc32(data.subarray(start + 32, start + 32 + data.readUInt32LE(start + 4))), start + 24)
  data.writeUInt32LE(crc32(data.subarray(start, start + 28)), start + 28)
  return data
}

async function read(entries, onTornFrame) {
  for await (const entry of readJournal(folder, { onTornFrame })) entries.push(entry)
}

async function replay(entries, onTornFrame) {
  const journal = await openJournal(folder, EveryKind, { onTornFrame })
  await journal
    .replay((event, sequence) => entries.push({ sequence, event: event.toJSON() }))
    .finally(() => journal.close())
}

const restore = () => originals.forEach(([name, data]) => fs.writeFileSync(join(folder, name), data))
const whole = []
restore()
await read(whole)

const endings = {}
for (let round = 0; round < Number(rounds); round++) {
  restore()
  const [name, original] = pick(originals)
  const forged = round % 2 === 1
  const change = !forged ? damage : name === 'manifest' || roll(2) ? forgeRecord : forgeFrame
  fs.writeFileSync(join(folder, name), change(Buffer.from(original)))
  for (const use of [read, replay]) {
    const entries = []
    let ending = 'read'
    await use(entries, () => (ending = 'torn')).catch((error) => {
      assert.match(
        String(error.code),
        forged ? /^(CORRUPT|LAYOUT_MISMATCH)$/ : /^CORRUPT$/,
        `round ${round}: ${error.stack}`,
      )
      ending = error.code
    })
    assert(
      forged || isDeepStrictEqual(entries, whole.slice(0, entries.length)),
      `round ${round} gave a wrong event`,
    )
    endings[ending] = (endings[ending] ?? 0) + 1
  }
}
console.log(JSON.stringify({ endings, peakMiB: process.resourceUsage().maxRSS / 1024 }))
