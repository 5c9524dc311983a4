import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decode } from './decode.ts'
import { DIMENSIONS } from './features.ts'
import { chainOf, START, stretchesOf } from './lattice.ts'
import { packModel, Scorer, STATES_PER_PHONE } from './model.ts'
import { networkOf } from './network.ts'
import { runBackward, runForward, traceBack } from './trellis.ts'

const STAY = 0.6
const sounds = ['_', 'a', 'b', 'c'].map((symbol) => ({ symbol, class: 'vowel' }))
const vectorOf = (value) => new Float64Array(DIMENSIONS).fill(value, 0, 1)
/** Only the first number of a frame matters, and each state has its own mean. */
const modelOf = (meanOf) =>
  packModel(
    sounds,
    Array.from({ length: sounds.length * STATES_PER_PHONE }, (_, state) => ({
      stayChance: STAY,
      gaussians: [
        { weight: 1, means: vectorOf(meanOf(state)), variances: new Float64Array(DIMENSIONS).fill(1) },
      ],
    })),
  )
const scorerOf = (model, values) =>
  new Scorer(model, Float32Array.from(values.flatMap((value) => [...vectorOf(value)])))

/** Every way to share the frames among the states, each getting at least one. */
function* sharings(frames, states) {
  if (states === 1) return yield [frames]
  for (let own = 1; own <= frames - states + 1; own++)
    for (const rest of sharings(frames - own, states - 1)) yield [own, ...rest]
}

test('the search equals a count of every path, through a lattice with a choice and an optional sound', () => {
  const lattice = {
    nodes: [
      { sound: 1, arcs: [{ from: START, cost: 0 }] },
      { sound: 2, arcs: [{ from: START, cost: 0.5 }] },
      { sound: 3, arcs: [0, 1].map((from) => ({ from, cost: 1 })) },
    ],
    ends: [0, 2].map((from) => ({ from, cost: 0 })),
    pins: [],
  }
  const ways = [
    [[1], 0],
    [[1, 3], 1],
    [[2, 3], 1.5],
  ]
  const model = modelOf((state) => Math.sin(state * 2.3))
  const frames = fc.array(
    fc.integer({ min: -20, max: 20 }).map((tenths) => tenths / 10),
    { minLength: 8, maxLength: 13 },
  )
  fc.assert(
    fc.property(frames, (values) => {
      const scorer = scorerOf(model, values)
      const paths = ways.flatMap(([said, cost]) => {
        const states = said.flatMap((sound) =>
          Array.from({ length: STATES_PER_PHONE }, (_, at) => sound * STATES_PER_PHONE + at),
        )
        return [...sharings(values.length, states.length)].map((lengths) => {
          const path = states.flatMap((state, at) => Array(lengths[at]).fill(state))
          const moves =
            (states.length - 1) * Math.log(1 - STAY) + (path.length - states.length) * Math.log(STAY)
          const log = path.reduce(
            (total, state, t) => total - (values[t] - Math.sin(state * 2.3)) ** 2 / 2,
            moves - cost,
          )
          return { path, log }
        })
      })
      const constant = (-values.length * DIMENSIONS * Math.log(2 * Math.PI)) / 2
      const total = paths.reduce((sum, { log }) => sum + Math.exp(log), 0)
      const [stretch] = stretchesOf(lattice, values.length)
      const network = networkOf(model, lattice, stretch)
      const run = (sums) => runForward(network, scorer, stretch, { acousticWeight: 1, beam: 1000, sums })

      const best = Math.max(...paths.map(({ log }) => log))
      expect(run(false).total - constant).toBeCloseTo(best, 3)
      const found = [...traceBack(network, run(false))].map((place) => network.states[place]).join()
      expect(paths.find(({ path }) => path.join() === found).log).toBeCloseTo(best, 3)

      expect(run(true).total - constant).toBeCloseTo(Math.log(total), 2)
      runBackward(network, run(true), (t, place, chance) => {
        const through = paths.filter(({ path }) => path[t] === network.states[place])
        expect(chance).toBeCloseTo(through.reduce((sum, { log }) => sum + Math.exp(log), 0) / total, 2)
      })
    }),
    { seed: 5, numRuns: 15 },
  )
})

const BY_SOUND = modelOf((state) => 20 * Math.floor(state / STATES_PER_PHONE))
const runOf = (...lengths) => lengths.flatMap((length, at) => Array(length).fill(20 * (at + 1)))

test('a frame that is half one sound and half the next puts the boundary in its middle', () => {
  const { steps } = decode(scorerOf(BY_SOUND, runOf(10, 10).toSpliced(10, 0, 30)), chainOf([1, 2]))
  expect(steps[1].startFrame).toBeCloseTo(10.5, 1)
  expect(steps[1].spreadFrames).toBeCloseTo(0.5, 1)
})

test('a pin holds against the sound, and a stretch with no room is left open', () => {
  const scorer = scorerOf(BY_SOUND, runOf(10, 10, 10))
  const starts = (pins) =>
    decode(scorer, chainOf([1, 2, 3], pins)).steps.map(({ startFrame }) => Math.round(startFrame))
  expect(starts([{ firstNode: 1, frame: 14 }])).toEqual([0, 14, 20])
  expect(starts([{ firstNode: 1, frame: 25 }])).toEqual([0, NaN, NaN])
})
