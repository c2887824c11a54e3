import assert from 'node:assert/strict'
import { Tokens, blocking } from '@ring/core'
import { attachReceiver, attachSender, sharedEventChannel } from '@ring/threads'
import { attempt, chosen } from './cases.js'

function setUp(...pending) {
  const { sender, receiver } = sharedEventChannel(2)
  for (const token of pending) sender.notify(token)
  return {
    sender: sender.share(),
    receiver: receiver.transfer(),
    data: new Int32Array(new SharedArrayBuffer(8)),
  }
}

const receiverOf = (state) => attachReceiver(state.receiver, { waitStrategy: blocking() })

function take(receiver) {
  const tokens = new Tokens()
  receiver.tryRecv(tokens)
  return [...tokens]
}

/** Each sender writes plainly and then notifies, so the race detector checks what a token makes visible. */
const writeAndNotify = (token) => (state) => {
  state.data[token] = 1
  attachSender(state.sender).notify(token)
}

const parking = (form, senders, timeout) => ({
  setup: () => setUp(),
  threads: {
    ...Object.fromEntries(senders.map((token) => [`sender${token}`, writeAndNotify(token)])),
    async receiver(state) {
      const [receiver, tokens, seen] = [receiverOf(state), new Tokens(), []]
      // A receive that times out gives false, and the next must then miss nothing.
      const receive = async () =>
        (await receiver[form](tokens, { timeout })) || (timeout && receiver[form](tokens))
      while (seen.length < senders.length && (await receive())) {
        for (const token of tokens) seen.push([token, state.data[token]])
      }
      return seen.sort()
    },
  },
  check: (_, { receiver }) =>
    assert.deepEqual(
      receiver,
      senders.map((token) => [token, 1]),
    ),
})

export default chosen(import.meta.url, {
  'notify against receive': {
    setup: () => setUp(0),
    threads: {
      sender(state) {
        const sender = attachSender(state.sender)
        sender.notify(1)
        sender.notify(0)
      },
      receiver(state) {
        const receiver = receiverOf(state)
        return { first: take(receiver), ticket: receiver.transfer() }
      },
    },
    check(_, { receiver: { first, ticket } }) {
      const rest = take(attachReceiver(ticket))
      assert(['0', '0,1'].includes(`${first}`), `one receive gave ${first}`)
      assert(['0,1', '0,1,0'].includes(`${[...first, ...rest]}`), `${first} and then ${rest}`)
    },
  },

  // The notify is over before the receive starts, yet only the channel orders the write before the read.
  'a conflated notify shows what was written before it': {
    setup: () => setUp(0),
    threads: {
      sender: writeAndNotify(0),
      async receiver(state) {
        await new Promise((resolve) => setTimeout(resolve, 1000))
        return [take(receiverOf(state)), state.data[0]]
      },
    },
    check: (_, { receiver }) => assert.deepEqual(receiver, [[0], 1]),
  },

  'notify against a blocked receiver': parking('recvSync', [0]),
  'notify against an awaiting receiver': parking('recv', [0]),
  'notify against a blocked receiver that times out': parking('recvSync', [0], 10),
  'notify against an awaiting receiver that times out': parking('recv', [0], 10),
  'two notifies against a blocked receiver': parking('recvSync', [0, 1]),

  'notify and its repeat against close': {
    setup: () => setUp(),
    threads: {
      first: (state) => attempt(() => attachSender(state.sender).notify(0)),
      second: (state) => attempt(() => attachSender(state.sender).notify(0)),
      receiver(state) {
        const [receiver, seen] = [receiverOf(state), []]
        attachSender(state.sender).close()
        while (attempt(() => seen.push(...take(receiver))));
        return seen
      },
    },
    check: (_, { first, second, receiver }) => assert.deepEqual(receiver, first || second ? [0] : []),
  },

  'close against a blocked receiver': {
    setup: () => setUp(),
    threads: {
      closer: (state) => attachSender(state.sender).close(),
      receiver: (state) => attempt(() => receiverOf(state).recvSync(new Tokens())),
    },
    check: (_, { receiver }) => assert.equal(receiver, false),
  },
})
