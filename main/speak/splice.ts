// Joins takes as they were recorded: only the period or the few milliseconds at each join are changed.
import type { Span } from '../../common/annotation.ts'
import { msToSamples } from '../../common/time.ts'
import { dotProduct } from '../signal/dot-product.ts'
import type { Grain } from '../signal/overlap-add.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import { edgeCycle, pauseFade, type Take } from './takes.ts'

const UNVOICED_FADE_SAMPLES = msToSamples(5, VOICE_RATE)
/** Pitch marks of two recordings can lie at other points of the cycle. So much of a period is searched each way. */
const PHASE_SEARCH_PERIODS = 0.15

/** The earlier take fades from `fallSample` on, while the later one fades in up to `riseSample`. */
interface Crossfade {
  fallSample: number
  riseSample: number
  samples: number
}

/** From the last pitch mark of one take to the first of the next, which comes one period later. */
function crossfadeOf(earlier: Take, later: Take): Crossfade {
  const [last, first] = [edgeCycle(earlier, 'end'), edgeCycle(later, 'start')]
  if (last && first) {
    const periodSamples = Math.round((last.periodSamples + first.periodSamples) / 2)
    const samples = inPhase(earlier.audio, last.mark, later.audio, first.mark, periodSamples)
    return { fallSample: last.mark, riseSample: first.mark, samples }
  }
  const lengths = [earlier.pieces.at(-1)!, later.pieces[0]!].map(
    (piece) => piece.endSample - piece.startSample,
  )
  const half = Math.min(UNVOICED_FADE_SAMPLES, ...lengths) >> 1
  return { fallSample: earlier.endSample - half, riseSample: later.startSample + half, samples: 2 * half }
}

/** The overlap, near to a period, over which what follows one mark is most like what precedes the other. */
function inPhase(a: Float32Array, aMark: number, b: Float32Array, bMark: number, period: number): number {
  const reach = Math.round(PHASE_SEARCH_PERIODS * period)
  const longest = Math.min(period + reach, a.length - aMark, bMark)
  let [best, bestLikeness] = [period, 0]
  for (let samples = period - reach; samples <= longest; samples++) {
    const bStart = bMark - samples
    const energies = dotProduct(a, aMark, a, aMark, samples) * dotProduct(b, bStart, b, bStart, samples)
    const likeness = dotProduct(a, aMark, b, bStart, samples) / Math.sqrt(energies)
    if (likeness > bestLikeness) [best, bestLikeness] = [samples, likeness]
  }
  return best
}

/** The takes of one stretch between pauses, from `startSample` on, and where each of their pieces then lies. */
export function spliceTakes(
  takes: Take[],
  startSample: number,
  pauseAfterSamples: number,
): { grains: Grain[]; spans: Span[] } {
  const [first, last] = [takes[0]!, takes.at(-1)!]
  const lead = pauseFade(first, 'start', first.pauseBeforeSamples)
  const tail = pauseFade(last, 'end', pauseAfterSamples)
  const fades: Crossfade[] = [
    { fallSample: 0, riseSample: first.startSample + lead.inside, samples: lead.samples },
    ...takes.slice(1).map((take, at) => crossfadeOf(takes[at]!, take)),
    { fallSample: last.endSample - tail.inside, riseSample: 0, samples: tail.samples },
  ]

  const [grains, spans]: [Grain[], Span[]] = [[], []]
  let [atSample, edge] = [startSample + lead.inside, startSample]
  takes.forEach((take, at) => {
    const [before, after] = [fades[at]!, fades[at + 1]!]
    const shift = atSample - before.riseSample
    // In a very short take the two fades would cross. The second then starts late, and the take gains as much.
    const endSample = Math.max(before.riseSample, after.fallSample)
    grains.push({
      source: take.audio,
      startSample: before.riseSample,
      endSample,
      riseSamples: before.samples,
      fallSamples: after.samples,
      atSample,
    })
    const ends = take.pieces.map((piece) => piece.endSample + shift)
    if (take !== last) ends[ends.length - 1] = endSample + shift + (after.samples >> 1)
    for (const end of ends) spans.push({ startSample: edge, endSample: (edge = end) })
    atSample = endSample + shift + after.samples
  })
  return { grains, spans }
}
