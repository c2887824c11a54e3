import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const PACKAGES = fileURLToPath(new URL('../../../../packages', import.meta.url))

/** Each name that a user can import, such as `@ring/core/adapter`, and the built file that declares it. */
export const entryPoints = readdirSync(PACKAGES)
  .flatMap((folder) => {
    const { name, exports } = JSON.parse(readFileSync(join(PACKAGES, folder, 'package.json'), 'utf8'))
    return Object.entries(exports)
      .filter(([path, target]) => target.types && path !== './internal')
      .map(([path, { types }]) => ({
        name: name + path.slice(1),
        file: join(PACKAGES, folder, types).replaceAll('\\', '/'),
      }))
  })
  .sort((a, b) => a.name.localeCompare(b.name))
