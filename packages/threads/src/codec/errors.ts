/** What a message carries of an error. */
export interface ErrorParts {
  name: string
  message: string | undefined
  stack: string | undefined
  /** The keys and values, by turns, of the fields that may hold any value. */
  fields: unknown[]
}

export function partsOf(error: Error): ErrorParts {
  const { message, name: givenName = 'Error', cause } = error
  const name = `${givenName}`
  // Some libraries give their errors a method called `cause`.
  const hasCause = Object.hasOwn(error, 'cause') || ('cause' in error && typeof cause !== 'function')
  const fields: unknown[] = hasCause ? ['cause', cause] : []
  const { errors } = error as Partial<AggregateError>
  if (name === 'AggregateError' && Array.isArray(errors)) fields.push('errors', errors)
  return {
    name,
    message: message || Object.hasOwn(error, 'message') ? `${message}` : undefined,
    stack: stackOf(error),
    fields,
  }
}

function stackOf(error: Error): string | undefined {
  try {
    const { stack } = error
    return typeof stack === 'string' ? stack : undefined
  } catch {
    // A getter, or `Error.prepareStackTrace`, has thrown. The error is still worth carrying.
    return undefined
  }
}

/** An error of the built-in class that has a name, or else an `Error` with that name as a field. */
export function createError(name: string, message: string | undefined): Error {
  if (name === 'AggregateError') return new AggregateError([], message)
  const classes = [Error, EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]
  const Class = classes.find(({ prototype }) => prototype.name === name)
  return Class ? new Class(message) : defineField(new Error(message), 'name', name, true)
}

/** An assignment would throw where `Error.prototype` is frozen, and could not hide the field as the language does. */
export function defineField(error: Error, key: string, value: unknown, enumerable = false): Error {
  return Object.defineProperty(error, key, { value, enumerable, writable: true, configurable: true })
}
