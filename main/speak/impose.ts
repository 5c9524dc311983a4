// Gives takes the lengths and the pitch that a `.pho` asks for.
import type { Span } from '../../common/annotation.ts'
import type { Grain } from '../signal/overlap-add.ts'
import type { PitchPoint } from '../signal/pitch-contour.ts'
import { mapSample, psolaGrains, type Cycle, type Stretch } from '../signal/psola.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import { edgeCycle, LONGEST_PERIOD_SAMPLES, pauseFade, type Take } from './takes.ts'

/** Voicing runs on through a join whose two sides are voiced. A pitch mark by itself is no voicing. */
function voicingsOf(takes: Take[], stretchesOfTakes: Stretch[][]): Cycle[][] {
  const voicings: Cycle[][] = []
  takes.forEach((take, index) => {
    const stretches = stretchesOfTakes[index]!
    const [last, first] = [index > 0 && edgeCycle(takes[index - 1]!, 'end'), edgeCycle(take, 'start')]
    let piece = 0
    take.pitchMarks.forEach((mark, at) => {
      while (mark >= stretches[piece]!.from.endSample && piece < stretches.length - 1) piece++
      const { source, from, to } = stretches[piece]!
      const sample = Math.round(mapSample(mark, from, to))
      const cycle = { source, mark, sample, beforeSamples: Infinity, afterSamples: Infinity }
      const period = mark - (take.pitchMarks[at - 1] ?? -Infinity)
      const periods = at === 0 && last && first ? [last.periodSamples, first.periodSamples] : [period, period]
      if (periods[0]! > LONGEST_PERIOD_SAMPLES) return void voicings.push([cycle])
      voicings.at(-1)!.at(-1)!.afterSamples = periods[0]!
      cycle.beforeSamples = periods[1]!
      voicings.at(-1)!.push(cycle)
    })
  })
  return voicings.filter((cycles) => cycles.length > 1)
}

/** The takes of one stretch between pauses, with their pieces at `spans`. */
export function imposeOnTakes(
  takes: Take[],
  spans: Span[],
  pitch: PitchPoint[],
  pauseAfterSamples: number,
): Grain[] {
  let piece = 0
  const stretchesOfTakes = takes.map(({ audio, pieces }) =>
    pieces.map((from) => ({ source: audio, from, to: spans[piece++]! })),
  )
  const stretches = stretchesOfTakes.flat().filter(({ to }) => to.endSample > to.startSample)
  if (stretches.length === 0) return []

  const lead = pauseFade(takes[0]!, 'start', takes[0]!.pauseBeforeSamples)
  const tail = pauseFade(takes.at(-1)!, 'end', pauseAfterSamples)
  const { endSample } = spans.at(-1)!
  const startSample = Math.min(spans[0]!.startSample + lead.inside, endSample)
  const span = { startSample, endSample: Math.max(startSample, endSample - tail.inside) }
  const grains = psolaGrains(stretches, voicingsOf(takes, stretchesOfTakes), pitch, span, VOICE_RATE)
  grains[0]!.riseSamples = lead.samples
  grains.at(-1)!.fallSamples = tail.samples
  return grains
}
