import { serve } from '@ring/threads'
import { TradeEvent } from './ring-schema.js'
import { validator } from './stages/validator.js'

await serve(TradeEvent, validator())
