import { describe, expect, test, vi } from 'vitest'
import { forms, turn, until } from './forms.js'

const cause = new Error('disk full')
const failure = { code: 'FAILED', cause, message: expect.stringContaining('disk full') }
const failureOf = async (call) => expect((async () => call())()).rejects.toMatchObject(failure)

describe.each(forms)('a $form bus that fails', ({ make }) => {
  test('delivers nothing more, not even what a subscriber had already found', async () => {
    const bus = make(8)
    const subscriber = bus.subscribe('a')
    for (const message of ['1', '2', '3']) bus.tryPublish('a', message)
    expect(subscriber.tryRecv()).toBe('1')
    bus.fail(cause)
    await failureOf(() => subscriber.tryRecv())
    await failureOf(() => subscriber.recv())
    await failureOf(() => subscriber[Symbol.asyncIterator]().next())
    await failureOf(() => bus.subscribe('a').recvSync())
    expect(bus.closed).toBe(true)
  })

  test('ends the calls that are waiting, and refuses new ones', async () => {
    const bus = make(2)
    const [, idle] = [bus.subscribe('a'), bus.subscribe('b')]
    while (bus.tryPublish('a', 'x'));
    const waiting = [bus.publish('a', 'x'), bus.flush(), idle.recv()].map((call) => failureOf(() => call))
    bus.fail(cause)
    await Promise.all(waiting)
    await failureOf(() => bus.tryPublish('a', 'x'))
    await failureOf(() => bus.flushSync())
    await failureOf(() => bus.publisher('a').feed('x'))
  })

  test('keeps its first cause, and can fail after a close', async () => {
    const bus = make(2)
    const subscriber = bus.subscribe('a')
    bus.tryPublish('a', 'x')
    bus.close()
    bus.fail(cause)
    bus.fail(new Error('another'))
    await failureOf(() => subscriber.recv())
  })

  test('stops its listeners, and tells onError once', async () => {
    const [onError, listener] = [vi.fn(), vi.fn()]
    const bus = make(8, { onError })
    bus.on('a', listener)
    bus.tryPublish('a', 'x')
    bus.fail(cause)
    await until(() => expect(onError).toHaveBeenCalled())
    await turn()
    expect(onError.mock.calls.map(([error]) => error.code)).toEqual(['FAILED'])
    expect(listener).not.toHaveBeenCalled()
  })
})
