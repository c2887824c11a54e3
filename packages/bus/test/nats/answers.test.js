// What a sender does with each answer that a server can give to a publish.
import { expect, test, vi } from 'vitest'
import { sending } from './graphs.js'
import { lossyProxy } from './lossy-proxy.js'
import { range, startNats, until } from './server.js'

const refusal = (code, err_code, description = 'refused') => ({
  error: { code, err_code, description },
  stream: 'EVENTS',
  seq: 0,
})
const FULL = refusal(503, 10077, 'maximum messages exceeded')
const NOTED = { stream: 'EVENTS', seq: 0, duplicate: true }
const SILENCE = Symbol()

/** Sends 0, 1 and 2. The first copies of 1 never reach the server, and get `answers` instead. */
async function sendAgainst(answers) {
  const nats = await startNats()
  const script = [...answers]
  const ids = []
  const address = await lossyProxy(nats.port, (command) => {
    if (!command.includes('{"n":1}')) return false
    ids.push(/Nats-Msg-Id: (\S+)/.exec(command)[1])
    const answer = script.shift()
    if (answer && answer !== SILENCE) nats.connection.publish(command.split(' ')[2], JSON.stringify(answer))
    return answer !== undefined
  })
  const onRetry = vi.fn()
  const { graph, publish } = await sending(await nats.open(address), { onRetry, id: ({ n }) => n })
  await publish(range(3))
  await graph.shutdown()
  expect((await nats.stored()).map((message) => message.json().n)).toEqual(range(3))
  return { ids, retries: onRetry.mock.calls.map(([error]) => error) }
}

test.each([
  ['a duplicate with no sequence', NOTED, 10158],
  ['an id in process', refusal(409, 10158), 10158],
  ['a full account', refusal(400, 10002), 10002],
  ['too many requests', refusal(429, 10167), 10167],
  ['a full server', refusal(503, 10023), 10023],
  ['an unknown error of the server', refusal(500, 19999), 19999],
])('after %s, the message is sent again under the same id', async (_name, answer, code) => {
  const { ids, retries } = await sendAgainst([answer, answer])
  expect(ids).toEqual(Array(3).fill('events:1'))
  expect(retries.map((error) => error.code)).toEqual([code, code])
})

test.each([
  ['a sealed stream', refusal(400, 10109, 'sealed')],
  ['an account without JetStream', refusal(503, 10039, 'not enabled')],
  ['an unknown error in the request', refusal(400, 19999, 'unknown')],
])('%s fails the graph', async (_name, answer) => {
  await expect(sendAgainst([answer])).rejects.toThrow(answer.error.description)
})

test('an id that a full stream has noted without its message is replaced', async () => {
  const { ids } = await sendAgainst([FULL, NOTED, FULL, NOTED])
  expect(ids).toEqual(['events:1', 'events:1', 'events:1~1', 'events:1~1', 'events:1~2'])
})

test('an id that stays in process, though the stream can store, is replaced', async () => {
  const { ids } = await sendAgainst(Array(10).fill(NOTED))
  expect(ids).toEqual([...Array(10).fill('events:1'), 'events:1~1'])
})

test.each([
  ['a copy is unanswered', [SILENCE, FULL, NOTED]],
  ['the store closed under a copy', [refusal(503, 10077, 'store is closed'), NOTED, NOTED]],
])('the id is kept if %s, since that copy may yet be stored', async (_name, answers) => {
  expect((await sendAgainst(answers)).ids).toEqual(Array(4).fill('events:1'))
})

test('what another subscriber of the subject replies is no proof', async () => {
  const nats = await startNats({ stream: { max_msgs: 1, discard: 'new' } })
  const replies = ['', 'ok', 'null', '{"seq":1}', '{"stream":"OTHER","seq":1}', '{"error":"no"}']
  nats.connection.subscribe('events', {
    callback: (_error, message) => replies.forEach((reply) => message.respond(reply)),
  })
  const onRetry = vi.fn()
  const { graph, publish } = await sending(nats.connection, { onRetry })
  await publish(range(2))
  await until(() => expect(onRetry.mock.calls.length).toBeGreaterThan(3))
  await nats.manager.streams.update('EVENTS', { max_msgs: -1 })
  await graph.shutdown()
  expect(await nats.count()).toBe(2)
})

test('a stream that is made anew under another name is followed without a retry', async () => {
  const nats = await startNats()
  const onRetry = vi.fn()
  const { graph, publish } = await sending(nats.connection, { onRetry })
  for (const [old, name] of [
    ['EVENTS', 'SECOND'],
    ['SECOND', 'EVENTS'],
  ]) {
    await nats.manager.streams.delete(old)
    await nats.manager.streams.add({ name, subjects: ['events'] })
    await publish(range(3))
    await graph.flush()
    expect((await nats.manager.streams.info(name)).state.messages).toBe(3)
  }
  await graph.shutdown()
  expect(onRetry).not.toHaveBeenCalled()
})

test('a refusal by a stream of a new name is heard as well', async () => {
  const nats = await startNats()
  const { graph, publish, aside } = await sending(nats.connection, { onRetry: (error) => expect.fail(error) })
  await nats.manager.streams.delete('EVENTS')
  await nats.manager.streams.add({ name: 'SECOND', subjects: ['events'], max_msg_size: 200 })
  await publish(['x'.repeat(200), 1])
  await graph.shutdown()
  expect(aside.map(({ error }) => error.code)).toEqual([10054])
})

test('a full account holds the ring back', async () => {
  const nats = await startNats({
    settings: 'accounts { A { jetstream { max_file: 20000 }, users: [{ user: u }] } }\nno_auth_user: u',
  })
  const onRetry = vi.fn()
  const { graph, publish } = await sending(nats.connection, { onRetry })
  await publish([...range(3).map(() => 'x'.repeat(6000)), 'y'.repeat(6000)])
  await until(() => expect(onRetry).toHaveBeenCalledWith(expect.objectContaining({ code: 10002 })))
  await nats.manager.streams.purge('EVENTS', { seq: 3 })
  await graph.shutdown()
  expect((await nats.stored()).map((message) => message.json().n[0])).toEqual(['x', 'y'])
})

test('a stream that never acknowledges is refused', async () => {
  const nats = await startNats({ stream: { no_ack: true } })
  await expect(sending(nats.connection)).rejects.toThrow('has no_ack')
})

test('messages carry no condition that a stream which copies them could check again', async () => {
  const nats = await startNats()
  const { graph, publish } = await sending(nats.connection)
  await publish(range(50))
  await graph.shutdown()
  const names = (await nats.stored()).flatMap(({ headers }) => headers.keys())
  expect(new Set(names)).toEqual(new Set(['Ring-Version', 'Nats-Msg-Id']))
})
