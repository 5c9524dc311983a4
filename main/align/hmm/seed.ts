// A flat start that knows three things: pauses are quiet, sonorants are voiced, and obstruents are often not.
import { quantile } from '../../signal/numeric.ts'
import { DIMENSIONS, featureVectors, LEVEL, PERIODICITY, STATIC_COUNT } from './features.ts'
import { packModel, STATES_PER_PHONE, type Model, type Sound } from './model.ts'
import { pooled } from './reestimate.ts'
import { countFrame, emptyStatistics } from './statistics.ts'

const [QUIET, UNVOICED, VOICED] = [0, 1, 2]
const KINDS: Record<Sound['class'], number[]> = {
  pause: [QUIET],
  vowel: [VOICED],
  nasal: [VOICED],
  liquid: [VOICED],
  glide: [VOICED],
  stop: [QUIET, UNVOICED],
  affricate: [UNVOICED],
  fricative: [UNVOICED],
  other: [QUIET, UNVOICED, VOICED],
}
/** A frame is quiet in this share of the way from a recording's lowest levels to its highest. */
const QUIET_SHARE = 0.2
const VOICED_PERIODICITY = 0.6
const STAY_CHANCES = { phone: 1 - STATES_PER_PHONE / 18, pause: 0.9 }

export function seedModel(sounds: Sound[], recordings: Float32Array[]): Model {
  const statistics = emptyStatistics(3, 0)
  for (const statics of recordings) {
    const levels = statics.filter((_, at) => at % STATIC_COUNT === LEVEL)
    const [low, high] = [quantile(levels, 0.02), quantile(levels, 0.9)]
    const vectors = featureVectors(statics)
    for (const [frame, level] of levels.entries()) {
      const isVoiced = vectors[frame * DIMENSIONS + PERIODICITY]! > VOICED_PERIODICITY
      const kind = isVoiced ? VOICED : level < low + QUIET_SHARE * (high - low) ? QUIET : UNVOICED
      countFrame(statistics, kind, vectors, frame, 1)
    }
  }
  const corpus = pooled(statistics, KINDS.other)
  const states = sounds.flatMap((sound) => {
    const { means } = pooled(statistics, KINDS[sound.class], corpus)
    const stayChance = sound.class === 'pause' ? STAY_CHANCES.pause : STAY_CHANCES.phone
    const state = { gaussians: [{ weight: 1, means, variances: corpus.variances }], stayChance }
    return Array.from({ length: STATES_PER_PHONE }, () => state)
  })
  return packModel(sounds, states)
}
