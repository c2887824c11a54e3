import { ALL } from '../bus/arguments.js'

/** Up to this many readers are found faster in a list than in a set. */
const FEW = 8

/** Some readers at one moment. It is never changed. */
class Readers {
  readonly list: readonly number[]
  private readonly set: ReadonlySet<number>

  constructor(readers: Iterable<number>) {
    this.set = new Set(readers)
    this.list = [...this.set]
  }

  has(reader: number): boolean {
    const { list } = this
    if (list.length > FEW) return this.set.has(reader)
    for (let index = 0; index < list.length; index++) if (list[index] === reader) return true
    return false
  }
}

const NOBODY = /* @__PURE__ */ new Readers([])

/** A topic, and the readers that followed it when a message was published. It is replaced and never changed. */
export class Route {
  readonly count: number
  /** The reader, if there is exactly one, which is the usual case and needs no counting. Otherwise -1. */
  readonly only: number

  constructor(
    readonly topic: string,
    /** Those that follow the topic and not all topics. */
    readonly named: Readers,
    /** Those that follow all topics. Routes share this, or many topics and many such readers would multiply. */
    readonly wildcards: Readers,
    /** Who follows the topic by name now, if anybody did then. */
    readonly followers?: Followers,
  ) {
    this.count = named.list.length + wildcards.list.length
    this.only = this.count === 1 ? (named.list[0] ?? wildcards.list[0]!) : -1
  }

  has(reader: number): boolean {
    return this.only >= 0 ? this.only === reader : this.named.has(reader) || this.wildcards.has(reader)
  }
}

/** The route of a slot that has never had a message. */
export const NOWHERE = /* @__PURE__ */ new Route(ALL, NOBODY, NOBODY)

/** The readers that follow one topic by name. */
export class Followers {
  readonly readers = new Set<number>()
  /** Whether one of them wants to be woken by the topic's next message. */
  flagged = false
  route: Route | undefined
}

/** Who follows what. A route is made only when a message needs it, so following costs the same with any number of readers. */
export class Routes {
  /** A topic that nobody names is not here. */
  private readonly byTopic = new Map<string, Followers>()
  private wildcards: Readers | undefined

  follow(reader: number, topic: string, follows: boolean): void {
    const followers = this.byTopic.get(topic) ?? new Followers()
    if (follows) followers.readers.add(reader)
    else followers.readers.delete(reader)
    if (followers.readers.size > 0) this.byTopic.set(topic, followers)
    else this.byTopic.delete(topic)
    followers.route = undefined
    if (topic === ALL) this.wildcards = undefined
  }

  followersOf(topic: string): Followers | undefined {
    return this.byTopic.get(topic)
  }

  routeOf(topic: string): Route {
    const wildcards = (this.wildcards ??= new Readers(this.byTopic.get(ALL)?.readers ?? []))
    const followers = this.byTopic.get(topic)
    if (!followers) return new Route(topic, NOBODY, wildcards)
    if (followers.route?.wildcards === wildcards) return followers.route
    const named = new Readers([...followers.readers].filter((reader) => !wildcards.has(reader)))
    return (followers.route = new Route(topic, named, wildcards, followers))
  }
}
