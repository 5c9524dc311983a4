import type { PhoLine } from '../labels/pho-writer.ts'
import { readPhoLines } from '../labels/rows/pho-reader.ts'
import { VOICED, type DiphoneVoice } from './voice-format.ts'

const FRAMES = 8

/** Lines parted by commas. */
export const phoOf = (lines: string): PhoLine[] => readPhoLines(lines.replaceAll(',', '\n')).lines

/** Each block of a phone is one click, of the height that `heightOf` gives it. `pairs` is "_-a a-_". */
export function clickingVoice(
  pairs: string,
  heightOf: (phone: string, pair: string) => number = () => 16_384,
  { sampleRate, periodSamples } = { sampleRate: 16_000, periodSamples: 100 },
): DiphoneVoice {
  const diphones = [...pairs.split(' '), '_-_'].map((pair) => {
    const [left, right] = pair.split('-') as [string, string]
    const samples = new Int16Array(FRAMES * periodSamples)
    for (let frame = 0; frame < FRAMES; frame++) {
      const phone = frame < FRAMES / 2 ? left : right
      samples[frame * periodSamples] = phone === '_' ? 0 : heightOf(phone, pair)
    }
    return {
      left,
      right,
      boundarySample: samples.length / 2,
      frameTypes: new Uint8Array(FRAMES).fill(VOICED),
      samples,
    }
  })
  return { sampleRate, periodSamples, diphones, copies: [], notes: [] }
}
