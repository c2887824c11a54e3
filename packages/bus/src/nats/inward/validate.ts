import { refuse } from '@ring/core/internal'
import type { Schema } from '../link/types.js'
import { Refusal } from './sink.js'

export function checkSchema(name: string, schema: Schema<unknown> | undefined): void {
  if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function') {
    refuse(name, 'a Standard Schema validator', schema)
  }
}

/** The validator's output. Throws a `Refusal` if it finds a fault, or throws itself. */
export async function validate<T>(schema: Schema<T>, value: unknown): Promise<T> {
  try {
    return await outputOf(schema, value)
  } catch (error) {
    throw new Refusal(error)
  }
}

/** The validator's issues are the cause of the error. */
async function outputOf<T>(schema: Schema<T>, value: unknown): Promise<T> {
  const result = await schema['~standard'].validate(value)
  if (!result.issues) return result.value
  const faults = result.issues.map(({ message, path = [] }) => {
    const place = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)).join('.')
    return place ? `${place}: ${message}` : message
  })
  throw new TypeError(`The message does not fit its schema: ${faults.join('; ')}`, { cause: result.issues })
}
