// The releases whose tests must go on passing, unchanged, against today's build. Add each release here.

/**
 * `leftOut` names the files that do not keep to the public API, and the tests that cannot pass. Each needs a reason,
 * and "the behaviour changed" is not one: programs that were written against a release keep working.
 */
export const RELEASES = [
  {
    commit: 'a13058c',
    leftOut: [
      { file: 'core/test/unit/internal-names.test.js', why: "It tests the build's own settings." },
      { file: 'threads/test/unit/error-codec.test.ts', why: 'It imports the source.' },
      { file: 'threads/test/unit/schema-fields.test.ts', why: 'It imports the source.' },
      { file: 'threads/test/unit/schema-slots.test.ts', why: 'It imports the source.' },
      { file: 'threads/test/unit/schema-text.test.ts', why: 'It imports the source.' },
      { file: 'threads/test/unit/schema-types.test.ts', why: 'It imports the source.' },
      {
        test: 'the built entries import only their peers',
        why: 'It reads the import lines of the built files.',
      },
      {
        test: 'a worker that has left its pool and hangs in onShutdown is named, and ended by halt',
        why: 'It pins a fault: haltTimeout did not apply to a member that was detached.',
      },
      {
        test: 'a wait under [Function busySpin] that nothing ends is a livelock',
        why: 'It pins a fault: a local ring spun, though no other thread could reach it.',
      },
      {
        test: 'a message that is delivered again while it is held enters the ring once',
        why: 'The test has a race of its own, and fails now and then on its own release too.',
      },
      {
        test: 'handlers wired after 6 events each start at 5',
        why: 'It pins that a stage in graph.stats() has only three fields.',
      },
      {
        test: 'gives each event to its handlers in turn, as one stage',
        why: 'It pins that a stage in graph.stats() has only three fields.',
      },
      {
        test: 'notify wakes as many as it is told to, the earliest first',
        why: 'It pins a fault: a search was complete though the scenario fails if a timeout fires early.',
      },
      {
        test: 'a conflated notify shows what was written before it, in every schedule',
        why: 'It pins a fault: a search was complete though the scenario fails if a timer fires early.',
      },
      ...[
        '"producers":"single","waiter":"producer"}',
        '"producers":"multi","waiter":"producer"}',
        '"waiter":"consumer","awaited":false}',
        '"waiter":"consumer","awaited":true}',
      ].map((ending) => ({
        test: ending,
        why: 'It pins a fault: a search was complete though its timeouts never fired while a thread could run.',
      })),
    ],
  },
]
