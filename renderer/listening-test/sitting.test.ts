import { beforeEach, expect, test, vi } from 'vitest'
import { useSitting } from './sitting.ts'

const fake = vi.hoisted(() => ({ call: vi.fn(), playing: [] }))
vi.mock('../app/api.ts', () => ({ call: fake.call }))
vi.mock('../app/player.ts', () => ({ usePlayer: () => ({ stop: () => fake.playing.shift()?.end() }) }))
vi.mock('../app/writes.ts', () => ({ useWrites: () => ({ enqueue: (write) => write() }) }))
vi.mock('../app/timing.ts', async (original) => ({ ...(await original()), delay: async () => undefined }))
vi.mock('./stimulus.ts', () => ({
  decodeStimulus: async (name) => name,
  playStimulus: (name) => new Promise((end) => fake.playing.push({ name, end })),
}))

const settle = () => new Promise((resolve) => setTimeout(resolve))
const sent = () => fake.call.mock.calls.filter(([route]) => route === 'listening/answer').map(([, it]) => it)

/** Lets the stimulus that is playing reach its end, and names it. */
async function hear() {
  await settle()
  const { name, end } = fake.playing.shift()
  end()
  await settle()
  return name
}

function begun(answers) {
  const sitting = useSitting({ listenerId: 7, name: 'Mina', kind: 'preference', answers })
  void sitting.goTo(sitting.firstOpen.value)
  return sitting
}

beforeEach(() => {
  fake.playing.length = 0
  fake.call.mockReset().mockImplementation(async (_, { position }) => ({
    wavsBase64: [`${position}A`, `${position}B`],
  }))
})

test('it resumes at the first open trial, which is answered only when both sides were heard out', async () => {
  const sitting = begun([0, null, null])
  expect(await hear()).toBe('1A')
  // B is cut short.
  void sitting.play([0])
  expect(await hear()).toBe('1A')
  await sitting.give(1)
  expect(sent()).toEqual([])

  void sitting.play([1])
  expect(await hear()).toBe('1B')
  void sitting.give(2)
  void sitting.give(1)
  expect(await hear()).toBe('2A')
  expect(sent()).toEqual([{ listenerId: 7, position: 1, answer: 2 }])
  expect(sitting.canGoTo(3)).toBe(false)
})

test('an answer that was not stored leaves the listener on its trial, with the cause', async () => {
  const sitting = begun([null, null])
  expect([await hear(), await hear()]).toEqual(['0A', '0B'])
  fake.call.mockRejectedValueOnce(new Error('Refused.'))
  await sitting.give(1)
  expect([sitting.position.value, sitting.answers.value]).toEqual([0, [null, null]])
  expect(sitting.problem.value).toMatch(/Refused/)
})

test('nothing plays after the listener has left, though their last answer is still stored', async () => {
  const sitting = begun([null, null])
  await hear()
  await hear()
  void sitting.give(0)
  sitting.leave()
  await settle()
  expect([sent().length, fake.playing]).toEqual([1, []])
})
