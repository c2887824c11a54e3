import { library } from '../../tsup.base.js'

export default library({ index: 'src/index.ts', adapter: 'src/adapter.ts', internal: 'src/internal.ts' })
