import { syncBuiltinESMExports } from 'node:module'

/** Any function of the host. */
export type Method = (this: unknown, ...args: unknown[]) => unknown

/** Runs in place of a function. It gets the real function, and the `this` and arguments of the call. */
export type Interceptor = (real: Method, self: unknown, args: unknown[]) => unknown

/** A set of changes to the host's objects, which can be undone. */
export class Patches {
  /** The members that could not be replaced, because their owner is frozen. */
  readonly refused: string[] = []
  private readonly undoers: (() => void)[] = []

  /** Replaces a member, however it was defined. */
  replace(owner: object, key: string | symbol, value: unknown): void {
    const before = Object.getOwnPropertyDescriptor(owner, key)
    const { enumerable = false, configurable = true } = before ?? {}
    if (!Reflect.defineProperty(owner, key, { value, writable: true, enumerable, configurable })) {
      this.refused.push(String(key))
      return
    }
    this.undoers.push(() => {
      // Something else, such as a test runner's fake timers, has replaced the member since.
      if (Reflect.get(owner, key) !== value) return
      if (before) Reflect.defineProperty(owner, key, before)
      else Reflect.deleteProperty(owner, key)
    })
  }

  /** Sends the calls of a function through `interceptor`. Does nothing if this host lacks the function. */
  intercept(owner: object, key: string | symbol, interceptor: Interceptor): void {
    const real: unknown = Reflect.get(owner, key)
    if (typeof real === 'function')
      this.replace(owner, key, new Proxy(real as Method, { apply: interceptor }))
  }

  /** Calls `listener` after each call of a function that does not throw. */
  after(
    owner: object,
    key: string,
    listener: (result: unknown, self: unknown, args: unknown[]) => void,
  ): void {
    this.intercept(owner, key, (real, self, args) => {
      const result: unknown = Reflect.apply(real, self, args)
      listener(result, self, args)
      return result
    })
  }

  /** Puts a proxy in the place of a class, such that `instance.constructor === Class` still holds. */
  interceptClass<Class extends { prototype: object }>(
    owner: object,
    key: string,
    handler: ProxyHandler<Class>,
  ): Class {
    const real = Reflect.get(owner, key) as Class
    const proxy = new Proxy(real, handler)
    this.replace(owner, key, proxy)
    this.replace(real.prototype, 'constructor', proxy)
    return proxy
  }

  /** Makes the changes show in named imports, such as `import { setTimeout } from 'node:timers'`. */
  publish(): void {
    syncBuiltinESMExports()
  }

  undo(): void {
    for (const undo of this.undoers.splice(0).reverse()) undo()
    this.publish()
  }
}
