// A destination for thread-stream's worker that writes each chunk at once. It has no buffer of its own to fill.
import { appendFileSync, openSync } from 'node:fs'
import { Writable } from 'node:stream'

export default function destination({ destination: path }: { destination: string }): Writable {
  const file = openSync(path, 'a')
  return new Writable({
    decodeStrings: false,
    highWaterMark: 1 << 24,
    write(chunk: string, _encoding, done) {
      appendFileSync(file, chunk)
      done()
    },
  })
}
