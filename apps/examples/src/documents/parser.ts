import { serve } from '@ring/threads'
import { Document, type Invoice } from './document.js'

await serve(
  Document,
  (document) => {
    const { id, items } = JSON.parse(document.json) as Invoice
    document.id = id
    document.total = items.reduce((total, { cents }) => total + cents, 0)
  },
  { mutable: true },
)
