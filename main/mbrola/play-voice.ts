// Madi's own player of MBROLA voices: a pulse of two periods for each period of the speech, added where it falls.
import { clamp, sum } from '../../common/numbers.ts'
import type { PhoLine } from '../labels/pho-writer.ts'
import { overlapAdd, type Grain } from '../signal/overlap-add.ts'
import { contourAt, type PitchPoint } from '../signal/pitch-contour.ts'
import { VOICED, type DiphoneVoice, type VoiceDiphone } from './voice-format.ts'
import { indexOfVoice } from './voice-index.ts'

const SMOOTHED_PULSES = 5
const FULL_SCALE = 32_768

interface Frame {
  type: number
  /** Two periods: a voiced block twice, or an unvoiced one and the next. */
  wave: Float32Array
}

interface Pulse extends Frame {
  atSample: number
}

/** The part of a diphone that lies in one phone. */
interface Half {
  frames: Frame[]
  startSample: number
  sampleCount: number
}

function framesOf({ frameTypes, samples }: VoiceDiphone, periodSamples: number): Frame[] {
  let block = 0
  return Array.from(frameTypes, (type, frame) => {
    const [start, wave] = [block++ * periodSamples, new Float32Array(2 * periodSamples)]
    const cycle = type & VOICED ? periodSamples : wave.length
    for (let at = 0; at < wave.length; at++) wave[at] = (samples[start + (at % cycle)] ?? 0) / FULL_SCALE
    // A run of unvoiced frames ends on a block that is no frame's own.
    if (!(type & VOICED) && frameTypes[frame + 1]! & VOICED) block++
    return { type, wave }
  })
}

/** Gives the two halves of a phone between its neighbours. Half of a missing diphone has no frames. */
function halvesIn(voice: DiphoneVoice) {
  const { find, silence } = indexOfVoice(voice)
  const framed = new Map<VoiceDiphone, Frame[]>()
  function halfOf(diphone: VoiceDiphone | undefined, side: 'left' | 'right'): Half | undefined {
    if (!diphone) return undefined
    if (!framed.has(diphone)) framed.set(diphone, framesOf(diphone, voice.periodSamples))
    const frames = framed.get(diphone)!
    const length = frames.length * voice.periodSamples
    const boundary = clamp(diphone.boundarySample, 1, length - 1)
    return side === 'left'
      ? { frames, startSample: 0, sampleCount: boundary }
      : { frames, startSample: boundary, sampleCount: length - boundary }
  }
  return (before = silence, phone: string, after = silence): [Half, Half] => {
    const [first, second] = [halfOf(find(before, phone), 'right'), halfOf(find(phone, after), 'left')]
    const silent = { frames: [], startSample: 0, sampleCount: (first ?? second)?.sampleCount ?? 1 }
    return [first ?? silent, second ?? silent]
  }
}

/** It starts and ends at the voice's own pitch. */
function contourOf(lines: PhoLine[], { sampleRate, periodSamples }: DiphoneVoice): PitchPoint[] {
  const [ownHz, samplesPerMs] = [sampleRate / periodSamples, sampleRate / 1000]
  const contour = [{ sample: 0, hz: ownHz }]
  let elapsedMs = 0
  for (const { durationMs, points } of lines) {
    for (const { percent, hz } of points)
      contour.push({ sample: (elapsedMs + (durationMs * percent) / 100) * samplesPerMs, hz })
    elapsedMs += durationMs
  }
  return [...contour, { sample: elapsedMs * samplesPerMs, hz: ownHz }]
}

/** Where steady voiced pulses meet, each side goes half way to the other. Both lists run away from the join. */
function smoothJoin(before: Pulse[], after: Pulse[]): void {
  if (before[0]?.type !== VOICED || after[0]?.type !== VOICED) return
  const [last, first] = [before[0].wave, after[0].wave]
  for (const side of [before, after]) {
    const near = side.slice(0, SMOOTHED_PULSES)
    const unsteady = near.findIndex(({ type }) => type !== VOICED)
    const steady = unsteady < 0 ? near : near.slice(0, unsteady)
    steady.forEach((pulse, away) => {
      const share = ((side === before ? 0.5 : -0.5) * (steady.length - away)) / (steady.length + 0.5)
      pulse.wave = pulse.wave.map((value, at) => value + share * (first[at]! - last[at]!))
    })
  }
}

/** The speech is as long as the lines, to the sample. A missing diphone is silence. */
export function playVoice(voice: DiphoneVoice, lines: PhoLine[]): Float32Array {
  const { sampleRate, periodSamples } = voice
  const [halvesOf, contour] = [halvesIn(voice), contourOf(lines, voice)]
  const pulses: Pulse[] = []
  let [atSample, startSample] = [0, 0]
  let previous: Frame | undefined

  function fill({ frames, ...half }: Half, stretch: number): Pulse[] {
    const [made, endSample]: [Pulse[], number] = [[], startSample + half.sampleCount * stretch]
    while (atSample < endSample) {
      const recordedSample = half.startSample + (atSample - startSample) / stretch
      const frame = frames[Math.min(frames.length - 1, Math.floor(recordedSample / periodSamples))]
      const isVoiced = frame !== undefined && frame.type >= VOICED
      // Noise that came again a period later would be heard as a pitch, so it comes again backwards.
      const isEcho = !isVoiced && frame === previous
      const wave = frame && isEcho ? frame.wave.toReversed() : frame?.wave
      if (frame && wave) made.push({ type: frame.type, wave, atSample: Math.round(atSample) })
      previous = isEcho ? undefined : frame
      const periodAt = (sample: number) => sampleRate / contourAt(contour, sample)
      atSample += isVoiced ? periodAt(atSample + periodAt(atSample) / 2) : periodSamples
    }
    startSample = endSample
    for (const pulse of made) pulses.push(pulse)
    return made
  }

  lines.forEach(({ symbol, durationMs }, at) => {
    const [first, second] = halvesOf(lines[at - 1]?.symbol, symbol, lines[at + 1]?.symbol)
    const stretch = (durationMs * sampleRate) / 1000 / (first.sampleCount + second.sampleCount)
    smoothJoin(fill(first, stretch).reverse(), fill(second, stretch))
  })

  const window = {
    startSample: periodSamples,
    endSample: periodSamples,
    riseSamples: periodSamples,
    fallSamples: periodSamples,
  }
  const grains = pulses.map(({ wave, atSample }): Grain => ({ ...window, source: wave, atSample }))
  return overlapAdd(grains, Math.round((sum(lines.map(({ durationMs }) => durationMs)) * sampleRate) / 1000))
}
