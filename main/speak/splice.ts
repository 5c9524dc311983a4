// Joins takes as they were recorded: only the period or the few milliseconds at each join are changed.
import type { Span } from '../../common/annotation.ts'
import { msToSamples } from '../../common/time.ts'
import type { Grain } from '../signal/overlap-add.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import { edgeCycle, pauseFade, type EdgeCycle, type Take } from './takes.ts'

const UNVOICED_FADE_SAMPLES = msToSamples(5, VOICE_RATE)

/** A take's fade ends or begins at its sample `mark`. */
interface Fade {
  mark: number
  samples: number
}

/** The later take's mark comes `gapSamples` after the earlier one's. */
interface Crossfade {
  fall: Fade
  rise: Fade
  gapSamples: number
}

function crossfadeOf(earlier: Take, later: Take): Crossfade {
  const [last, first] = [edgeCycle(earlier, 'end'), edgeCycle(later, 'start')]
  if (last && first) {
    const gapSamples = Math.round((last.periodSamples + first.periodSamples) / 2)
    // A fade that outlasted its own period would let the margin's pulse through.
    const fade = ({ mark, periodSamples }: EdgeCycle) => ({
      mark,
      samples: Math.min(periodSamples, gapSamples),
    })
    return { fall: fade(last), rise: fade(first), gapSamples }
  }
  const lengths = [earlier.pieces.at(-1)!, later.pieces[0]!].map(
    (piece) => piece.endSample - piece.startSample,
  )
  const half = Math.min(UNVOICED_FADE_SAMPLES, ...lengths) >> 1
  return {
    fall: { mark: earlier.endSample - half, samples: 2 * half },
    rise: { mark: later.startSample + half, samples: 2 * half },
    gapSamples: 2 * half,
  }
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
  const joins = takes.slice(1).map((take, at) => crossfadeOf(takes[at]!, take))

  const [grains, spans]: [Grain[], Span[]] = [[], []]
  let [atSample, edge] = [startSample + lead.inside, startSample]
  takes.forEach((take, at) => {
    const next = joins[at]
    const rise = joins[at - 1]?.rise ?? { mark: take.startSample + lead.inside, samples: lead.samples }
    const fall = next?.fall ?? { mark: take.endSample - tail.inside, samples: tail.samples }
    const shift = atSample - rise.mark
    // In a very short take the two fades would cross, so the second starts late.
    const endSample = Math.max(rise.mark, fall.mark)
    grains.push({
      source: take.audio,
      startSample: rise.mark,
      endSample,
      riseSamples: rise.samples,
      fallSamples: fall.samples,
      atSample,
    })
    const ends = take.pieces.map((piece) => piece.endSample + shift)
    if (next) {
      ends[ends.length - 1] = endSample + shift + (next.gapSamples >> 1)
      atSample = endSample + shift + next.gapSamples
    }
    for (const end of ends) spans.push({ startSample: edge, endSample: (edge = end) })
  })
  return { grains, spans }
}
