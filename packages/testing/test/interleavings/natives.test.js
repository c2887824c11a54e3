import { exploreThreads } from '@ring/testing'
import { expect, test } from 'vitest'
import { failureOf } from '../scenarios/failure.js'
import { moduleOf } from '../scenarios/inline.js'

/* Each reads byte 9 of `b`, which holds 0 to 23, and no byte outside 8 to 15. `part` is those eight. */
const reads = [
  'b.indexOf(10, 8)',
  'b.includes(Buffer.from([11, 12]), -16)',
  'b.lastIndexOf(9, 15)',
  'Buffer.alloc(9).indexOf(part)',
  'b.compare(Buffer.alloc(4), 0, 4, 8, 12)',
  'Buffer.alloc(4).compare(b, 8, 12)',
  'Buffer.alloc(8).equals(part)',
  'Buffer.compare(part, Buffer.alloc(1))',
  'b.copy(Buffer.alloc(4), 0, 8)',
  'b.latin1Slice(8, 12)',
  'part.toString("hex", -4)',
  'JSON.stringify(part)',
  'part.inspect()',
  'Object.keys(Buffer.prototype).filter((key) => key.startsWith("read")).map((key) => String(b[key](8, 2)))',
  'Buffer.alloc(12, part)',
  'Buffer.concat([b.subarray(8)], 4)',
  'Buffer.copyBytesFrom(b, 8, 4)',
  'Buffer.from(part)',
  'Uint8Array.prototype.slice.call(b, 8, 12)',
  'DataView.prototype.getInt16.call(new DataView(b.buffer), 8)',
  'new (class extends Uint8Array {})(b.buffer).subarray(8)[1]',
  'isUtf8(part)',
  'new StringDecoder().write(part)',
  'createHash("sha1").update(part).digest("hex")',
  'createHmac("sha1", part).update(part).digest("hex")',
  'timingSafeEqual(part, Buffer.alloc(8))',
  'deflateSync(part)',
  'deserialize(serialize(part))',
  'assert.deepEqual(Buffer.from([8, 9]), part.subarray(0, 2))',
  'writeSync(sink, b, 8, 4)',
]
/* And these write it. */
const writes = [
  'b.utf8Write("ab", 8)',
  'Object.keys(Buffer.prototype).filter((key) => /^write./.test(key)).map((key) => b[key](/Big/.test(key) ? 1n : 1, 8, 2))',
  'b.fill("ab", 8, 12) === b',
  'Uint8Array.prototype.set.call(b, [1, 2], 8)',
  'part.map((_, index, all) => (all[index] = 1))',
  'Object.defineProperty(b, 9, { value: 1 }).length',
  'randomFillSync(b, 8, 4).length',
  'readSync(source, b, 8, 4, 0)',
]
/* These touch nothing. */
const checks = [
  'Buffer.byteLength(b)',
  '[Buffer.isBuffer(b), types.isUint8Array(b), b.constructor === Buffer, b.fill === Buffer.prototype.fill]',
  '[new Int32Array(b.buffer), new Int32Array(1)].map((view) => view.constructor === Int32Array)',
  '[new Date().constructor === Date, b.buffer.constructor === SharedArrayBuffer, Int32Array.name]',
]

/** Runs `codes` against `other`, and checks that each gives what it gives on memory that is not watched. */
const against = (codes, other) =>
  moduleOf(`import assert from 'node:assert/strict'
    import { isUtf8 } from 'node:buffer'
    import { createHash, createHmac, randomFillSync, timingSafeEqual } from 'node:crypto'
    import { closeSync, openSync, readSync, writeSync } from 'node:fs'
    import { devNull } from 'node:os'
    import { StringDecoder } from 'node:string_decoder'
    import { types } from 'node:util'
    import { deserialize, serialize } from 'node:v8'
    import { deflateSync } from 'node:zlib'
    const setup = () => Buffer.from(new SharedArrayBuffer(24)).fill(Uint8Array.from({ length: 24 }, (_, at) => at)).buffer
    function run(sab) {
      const [sink, source] = [openSync(devNull, 'w'), openSync(new URL(import.meta.url))]
      const [b, part] = [Buffer.from(sab), Buffer.from(sab, 8, 8)]
      const results = JSON.stringify([${codes.join(', ')}])
      for (const file of [sink, source]) closeSync(file)
      return results
    }
    export default {
      setup,
      threads: { run, other(sab) { const b = Buffer.from(sab); ${other} } },
      check: (_, results) => assert.equal(results.run, run(setup())),
    }`)

test.each([...reads.map((code) => [code, 'b[9] = 9']), ...writes.map((code) => [code, 'b[9]'])])(
  '%s races with `%s`',
  async (code, other) => {
    expect((await failureOf(exploreThreads(against([code], other)))).kind).toBe('race')
  },
)

test('each gives the real result, and none races with writes on either side', async () => {
  const scenario = against([...checks, ...reads, ...writes], 'b.fill(10, 0, 8).fill(10, 16)')
  expect(await exploreThreads(scenario)).toEqual({ schedules: 1, complete: true })
})

test('none of the reads races with a read', async () => {
  expect(await exploreThreads(against(reads, 'b.toString()'))).toEqual({ schedules: 1, complete: true })
})
