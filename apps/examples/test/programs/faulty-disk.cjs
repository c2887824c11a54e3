// Preloaded on every thread. It makes the log's writer slow, or makes it die, as the variable DISK says.
const fs = process.getBuiltinModule('node:fs')
const { syncBuiltinESMExports } = process.getBuiltinModule('node:module')

const { appendFileSync } = fs
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)

/** True for the first caller with this name, on any thread. */
function isFirst(name) {
  return fs.mkdirSync(`${process.env.MARKS}/${name}`, { recursive: true }) !== undefined
}

const faults = {
  /** The first write waits until the test says so, and the last is slow. */
  stalls(lines) {
    if (lines.includes('"last"')) sleep(50)
    while (!fs.existsSync(`${process.env.MARKS}/go`)) sleep(5)
  },
  /** The writer dies before its first write, and again before it writes the last line. */
  dies(lines) {
    if (isFirst('start')) process.exit(1)
    if (lines.includes('"last"') && isFirst('end')) throw new Error('the writer crashed')
  },
  full() {
    throw Object.assign(new Error('ENOSPC: no space left on device'), { code: 'ENOSPC' })
  },
}

fs.appendFileSync = (file, lines) => {
  faults[process.env.DISK]?.(lines)
  appendFileSync(file, lines)
}
syncBuiltinESMExports()
