import { expect, test } from 'vitest'
import { Tape } from './tape.ts'

/** At 1 kHz, in chunks of 64. Each sample is its own time in ms, negated on the second channel. */
function running() {
  const tape = new Tape(1000)
  let now = 0
  function run(chunks) {
    for (; chunks > 0; chunks--, now += 64) {
      const times = Float32Array.from({ length: 64 }, (_, at) => now + at)
      tape.add([times, times.map((time) => -time)])
    }
  }
  run(10)
  return { tape, run }
}

function expectSpan({ channels: [times, negated] }, fromMs, toMs) {
  expect([...times]).toEqual(Array.from({ length: toMs - fromMs }, (_, at) => fromMs + at))
  expect(negated).toEqual(times.map((time) => -time))
}

test('a take by key has every sample from a margin before one key to a margin after the next', async () => {
  const { tape, run } = running()
  const take = tape.record()
  run(10)
  tape.finish()
  run(2)
  tape.finish()
  run(10)
  expectSpan(await take, 640 - 250, 1280 + 250)
})

test('timed takes end by themselves, to the sample', async () => {
  const { tape, run } = running()
  for (const startMs of [640, 1920]) {
    const take = tape.record(1)
    run(20)
    expectSpan(await take, startMs - 250, startMs + 1000)
  }
})

test.each([true, false])(
  'a take that is broken off keeps what it has (ended by key: %s)',
  async (hasEnded) => {
    const { tape, run } = running()
    const take = tape.record()
    run(5)
    if (hasEnded) tape.finish()
    tape.breakOff()
    expectSpan(await take, 390, 960)
    expect((await take).isCutShort).toBe(!hasEnded)
  },
)
