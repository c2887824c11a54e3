import { f64, serve, struct, worker } from '@ring/threads'
import { expect, test } from 'vitest'

// Workers at work are tested with graphs, in @ring/dsl.

const Item = struct({ value: f64 })
const spawn = () => {}

test.each([
  [[{}], TypeError],
  [[spawn, null], TypeError],
  [[spawn, { name: 1 }], TypeError],
  [[spawn, { restart: true }], TypeError],
  [[spawn, { restart: -1 }], RangeError],
  [[spawn, { restart: 1.5 }], RangeError],
  [[spawn, { restartWindow: '1s' }], TypeError],
  [[spawn, { restartWindow: -1 }], RangeError],
  [[spawn, { restartWindow: NaN }], RangeError],
  [[spawn, { onRestart: 'skip' }], TypeError],
  [[spawn, { haltTimeout: NaN }], RangeError],
])('worker refuses %o', (args, type) => {
  expect(() => worker(...args)).toThrow(type)
})

test.each([[[{}, spawn]], [[Item, {}]], [[Item, spawn, { blocking: 1 }]], [[Item, spawn, null]]])(
  'serve refuses %o',
  async (args) => {
    await expect(serve(...args)).rejects.toThrow(TypeError)
  },
)

test('serve outside a worker says where it belongs', async () => {
  await expect(serve(Item, spawn)).rejects.toMatchObject({
    code: 'MISUSE',
    message: expect.stringMatching(/in a worker/),
  })
})
