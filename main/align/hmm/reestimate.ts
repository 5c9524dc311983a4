import { clamp, sum } from '../../../common/numbers.ts'
import { DIMENSIONS } from './features.ts'
import { packModel, PAUSE, STATES_PER_PHONE, type Gaussian, type Model, type State } from './model.ts'
import type { Statistics } from './statistics.ts'

/** A state is drawn toward the same state of its class as by this many frames, so a rare or unseen phone has a model. */
const PRIOR_FRAMES = 20
/** Variances need more data than means. */
const VARIANCE_PRIOR_FRAMES = 60
/** No variance falls below this share of the whole corpus's. */
const VARIANCE_FLOOR = 0.02
const FRAMES_PER_GAUSSIAN = 300
/** The halves of a split Gaussian start this many standard deviations from its mean. */
const SPLIT_DEVIATIONS = 0.2
const USUAL_STATE_FRAMES = 20 / STATES_PER_PHONE
const STAY_CHANCES = { least: 0.2, most: 0.99 }

export interface Growth {
  /** The most Gaussians in a state of a phone, and of the pause, which takes in breaths and clicks. */
  gaussians: number
  pauseGaussians: number
  /** Whether the phones of a class share one model. */
  byClass?: boolean
}

/** The Gaussian of the frames that some Gaussians have counted, drawn toward `prior`. Its weight is their number. */
export function pooled(statistics: Statistics, members: number[], prior?: Gaussian): Gaussian {
  const frames = sum(members.map((member) => statistics.frames[member]!))
  const [means, variances] = [new Float64Array(DIMENSIONS), new Float64Array(DIMENSIONS)]
  for (let at = 0; at < DIMENSIONS; at++) {
    let [total, squares] = [0, 0]
    for (const member of members) {
      total += statistics.sums[member * DIMENSIONS + at]!
      squares += statistics.squares[member * DIMENSIONS + at]!
    }
    const mean = prior ? (total + PRIOR_FRAMES * prior.means[at]!) / (frames + PRIOR_FRAMES) : total / frames
    const scatter = Math.max(0, squares - 2 * mean * total + frames * mean ** 2)
    means[at] = mean
    variances[at] = prior
      ? (scatter + VARIANCE_PRIOR_FRAMES * prior.variances[at]!) / (frames + VARIANCE_PRIOR_FRAMES)
      : scatter / frames + 1e-6
  }
  return { weight: frames, means, variances }
}

function split(gaussians: Gaussian[], most: number): Gaussian[] {
  let room = most - gaussians.length
  return gaussians
    .toSorted((a, b) => b.weight - a.weight)
    .flatMap((gaussian) => {
      if (room-- <= 0 || gaussian.weight < 2 * FRAMES_PER_GAUSSIAN) return [gaussian]
      return [-SPLIT_DEVIATIONS, SPLIT_DEVIATIONS].map((deviations) => ({
        ...gaussian,
        weight: gaussian.weight / 2,
        means: gaussian.means.map((mean, at) => mean + deviations * Math.sqrt(gaussian.variances[at]!)),
      }))
    })
}

/** The next model, from what a round has counted with this one. */
export function reestimate(model: Model, statistics: Statistics, growth: Growth): Model {
  const states = [...model.stayChances.keys()]
  const membersOf = (state: number) =>
    Array.from(
      { length: model.firstGaussians[state + 1]! - model.firstGaussians[state]! },
      (_, at) => model.firstGaussians[state]! + at,
    )
  const soundOf = (state: number) => Math.floor(state / STATES_PER_PHONE)
  const groupOf = (state: number) => `${model.sounds[soundOf(state)]!.class} ${state % STATES_PER_PHONE}`
  const corpus = pooled(statistics, [...statistics.frames.keys()])
  const groups = new Map(
    [...Map.groupBy(states, groupOf)].map(([group, own]) => [
      group,
      pooled(statistics, own.flatMap(membersOf), corpus),
    ]),
  )

  return packModel(
    model.sounds,
    states.map((state): State => {
      const members = membersOf(state)
      const group = groups.get(groupOf(state))!
      const whole = growth.byClass ? group : pooled(statistics, members, group)
      const busy = members.filter((member) => statistics.frames[member]! >= FRAMES_PER_GAUSSIAN / 4)
      const most = soundOf(state) === PAUSE ? growth.pauseGaussians : growth.gaussians
      const gaussians = split(
        busy.length > 1 ? busy.map((member) => pooled(statistics, [member], whole)) : [whole],
        most,
      )
      const total = sum(gaussians.map(({ weight }) => weight))
      const frames = sum(members.map((member) => statistics.frames[member]!))
      const stayChance = 1 - (statistics.visits[state]! + 1) / (frames + USUAL_STATE_FRAMES)
      return {
        stayChance: clamp(stayChance, STAY_CHANCES.least, STAY_CHANCES.most),
        gaussians: gaussians.map(({ weight, means, variances }) => ({
          weight: gaussians.length > 1 ? weight / total : 1,
          means,
          variances: variances.map((variance, at) =>
            Math.max(variance, VARIANCE_FLOOR * corpus.variances[at]!),
          ),
        })),
      }
    }),
  )
}
