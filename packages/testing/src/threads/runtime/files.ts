import { createRequire } from 'node:module'
import { basename, dirname, resolve } from 'node:path'
import type { Patches } from '../../host/patches.js'
import { pathOf } from '../../report/site.js'
import type { Use } from '../uses.js'

/** The `Sync` functions of `fs`, by what they do to the file in their first argument. */
const READERS = 'access exists fstat lstat readFile readlink realpath stat'
const WRITERS = 'appendFile chmod fchmod ftruncate futimes truncate unlink utimes write writeFile writev'
/** These also make or replace the file in their second argument. */
const COPIERS = 'copyFile cp link rename symlink'

/** Tells `onUse` of each file that the thread reads or writes through a `Sync` call, whether or not that throws. */
export function watchFiles(patches: Patches, onUse: (use: Use) => void): void {
  const fs = createRequire(import.meta.url)('node:fs') as typeof import('node:fs')
  /** The path of each descriptor that this thread has opened. */
  const opened = new Map<unknown, string>()

  function locate(file: unknown): string | undefined {
    // The standard streams carry nothing from one thread to another.
    if (typeof file === 'number') return file > 2 ? (opened.get(file) ?? `descriptor ${file}`) : undefined
    const named = typeof file === 'string' || Buffer.isBuffer(file) || file instanceof URL
    return named ? resolve(pathOf(String(file))) : undefined
  }
  function use(file: unknown, write: boolean): void {
    const path = locate(file)
    if (path) onUse({ kind: 'file', owner: dirname(path), key: basename(path), write })
  }
  function useFolder(folder: unknown, write: boolean): void {
    const owner = locate(folder)
    if (owner) onUse({ kind: 'file', owner, write })
  }
  /** The order of two writes shows in the file, so a write counts as a read too. */
  function change(file: unknown): void {
    use(file, false)
    use(file, true)
  }
  function watch(names: string, listener: (args: unknown[]) => void): void {
    for (const name of names.split(' ')) {
      patches.intercept(fs, `${name}Sync`, (real, self, args) => {
        listener(args)
        return Reflect.apply(real, self, args)
      })
    }
  }

  watch(READERS, ([file]) => use(file, false))
  watch(WRITERS, ([file]) => change(file))
  watch(COPIERS, ([source, target]) => (use(source, false), change(target)))
  watch('opendir readdir', ([folder]) => useFolder(folder, false))
  watch('rename rm rmdir', ([file]) => (change(file), useFolder(file, true)))
  // With `recursive`, it is all one which thread comes first.
  watch('mkdir', ([folder, options]) => (Object(options).recursive ? use(folder, true) : change(folder)))
  // A read moves the position of its descriptor, which is shared unless this thread opened it.
  watch('read readv', ([file]) => (opened.has(file) ? use(file, false) : change(file)))
  watch('open', ([file, flags]) => {
    const creates = typeof flags === 'number' ? flags & fs.constants.O_CREAT : /[wa]/.test(String(flags))
    if (creates) change(file)
    else use(file, false)
  })
  watch('close', ([descriptor]) => opened.delete(descriptor))
  patches.after(fs, 'openSync', (descriptor, _, [file]) => opened.set(descriptor, locate(file)!))
}
