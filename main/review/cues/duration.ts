import { clamp } from '../../../common/numbers.ts'
import type { Cue } from '../cue.ts'
import { lengthMs, type Phone } from '../labelling.ts'
import { likelihood, Norms, type Norm } from '../norms.ts'

/** Durations are compared as logarithms, after this is added, so that a few ms do not count for much in a short phone. */
const PADDING_MS = 20
const scaled = (ms: number) => Math.log(Math.max(ms, 0) + PADDING_MS)
const ASSUMED: Norm = { centre: scaled(80), spread: 0.35 }
const LEAST_SPREAD = 0.1
/** The phone's other boundary may be wrong too, which leaves it any length. */
const STRAY_CHANCE = 0.01
/** In this share of errors the neighbouring boundaries are out by as much, and the lengths show nothing. */
const RUN_SHARE = 0.3
/** A length this far out is suspect even if no neighbour makes up for it, as where a word is missing from the labels. */
const GROSS = { fromSpreads: 3, doubtPerSpread: 0.7, mostDoubt: 4 }
/** A side is named in the reason if it lies this many spreads out. */
const NOTABLE_SPREADS = 1.5

function contextOf(phones: Phone[], at: number): string[] {
  const { symbol, phoneClass } = phones[at]!
  const [before, after] = [phones[at - 1]?.phoneClass ?? 'pause', phones[at + 1]?.phoneClass ?? 'pause']
  return [after === 'pause' ? 'final' : 'inner', phoneClass, symbol, after, before]
}

export function learnDurations(corpus: { phones: Phone[] }[]) {
  const norms = new Norms(ASSUMED, LEAST_SPREAD)
  for (const { phones } of corpus)
    phones.forEach((phone, at) => phone.isPause || norms.add(contextOf(phones, at), scaled(lengthMs(phone))))

  /** A pause may have any length. */
  return (phones: Phone[], at: number) => {
    const phone = phones[at]!
    if (phone.isPause) return undefined
    const [norm, ms] = [norms.of(contextOf(phones, at)), lengthMs(phone)]
    return {
      symbol: phone.symbol,
      ms: Math.round(ms),
      usualMs: Math.round(Math.exp(norm.centre) - PADDING_MS),
      spreads: (scaled(ms) - norm.centre) / norm.spread,
      chance: (gainedMs: number) => likelihood(scaled(ms + gainedMs), norm) + STRAY_CHANCE,
    }
  }
}

/** A misplaced boundary lengthens one phone by as much as it shortens the other. */
export const durationCue: Cue = (corpus) => {
  const durationOf = learnDurations(corpus)
  return ({ phones }, at) => {
    const [left, right] = [durationOf(phones, at - 1), durationOf(phones, at)]
    const chance = (shiftMs: number) => (left?.chance(shiftMs) ?? 1) * (right?.chance(-shiftMs) ?? 1)
    const [leftOut, rightOut] = [Math.abs(left?.spreads ?? 0), Math.abs(right?.spreads ?? 0)]
    const beyond = Math.max(leftOut, rightOut) - GROSS.fromSpreads
    const inRun = RUN_SHARE * chance(0)
    return {
      kind: 'duration',
      doubt: clamp(GROSS.doubtPerSpread * beyond, 0, GROSS.mostDoubt),
      chance: (shiftMs) => inRun + (1 - RUN_SHARE) * chance(shiftMs),
      explain() {
        if (
          left &&
          right &&
          Math.min(leftOut, rightOut) > NOTABLE_SPREADS &&
          left.spreads * right.spreads < 0
        )
          return `${left.symbol} lasts ${left.ms} ms and ${right.symbol} ${right.ms} ms, where ${left.usualMs} and ${right.usualMs} ms are usual.`
        const { symbol, ms, usualMs } = (leftOut > rightOut ? left : right) ?? left!
        return `${symbol} lasts ${ms} ms, where ${usualMs} ms is usual.`
      },
    }
  }
}
