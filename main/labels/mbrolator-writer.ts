import { KR1_RATE } from './kr1-writer.ts'

/** A diphone that the voice lacks, and the recorded one that stands in for it. */
export interface DiphoneCopy {
  from: DiphoneName
  to: DiphoneName
}

export interface DiphoneName {
  left: string
  right: string
}

export function writeCopies(copies: DiphoneCopy[]): string {
  return copies.map(({ from, to }) => `${from.left} ${from.right} ${to.left} ${to.right}\n`).join('')
}

/** The settings of MBROLATOR's three analyses, by their files' extensions. It wants the keys in this order. */
export function writeParameters(
  periodSamples: number,
  voicedEnergy: number,
): Record<'f0' | 'mbe' | 'syn', string> {
  const lines = (settings: Record<string, number | string>) =>
    Object.entries(settings)
      .map(([key, value]) => `${key}=${value}\n`)
      .join('')
  const energy = voicedEnergy.toExponential(1).replace('+', '')
  return {
    f0: lines({ Freq: KR1_RATE, FrameLength: 512, FrameShift: 80 }),
    mbe: lines({ Nfft: 1024, Freq: KR1_RATE, FrameLength: 3 * periodSamples, FrameShift: periodSamples }),
    syn: lines({
      Freq: KR1_RATE,
      LastPhaseReset: 10,
      VUVLimTra: 0.55,
      VUVLimVoiced: 1.2,
      ElimTrans: energy,
      ElimVoiced: energy,
    }),
  }
}
