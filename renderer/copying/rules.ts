import type { Span } from '../../common/annotation.ts'
import type { CopiedPhone } from '../../common/api/copying.ts'
import { secondsToSample } from '../../common/time.ts'

/** From the middle of one phone to that of the next. */
export interface CopiedDiphone extends Span {
  /** The corpus's labels. */
  left: string
  right: string
  /** In the voice's symbols. */
  name: string
  entry: CopiedPhone['entry']
}

/** The pause that MBROLA assumes before and after is left out, unless a phone meets it. */
export function diphonesOf(phones: CopiedPhone[], sampleRate: number): CopiedDiphone[] {
  const middleOf = ({ start, end }: CopiedPhone) => secondsToSample((start + end) / 2, sampleRate)
  const opening = { ...phones.at(-1)!, start: 0, end: 0 }
  return phones.flatMap((right, at) => {
    const left = phones[at - 1] ?? opening
    if (at === 0 && right.symbol === left.symbol) return []
    return {
      startSample: middleOf(left),
      endSample: middleOf(right),
      left: left.label,
      right: right.label,
      name: `${left.symbol}-${right.symbol}`,
      entry: right.entry,
    }
  })
}

/** The louder is turned down to the other's power, since the louder of two sounds is taken for the better. */
export function matchLevels(one: Float32Array, other: Float32Array): void {
  const powerOf = (samples: Float32Array) => samples.reduce((total, value) => total + value * value, 0)
  const ratio = Math.sqrt(powerOf(one) / powerOf(other))
  if (!(ratio > 0 && ratio < Infinity)) return
  const [louder, gain] = ratio > 1 ? [one, 1 / ratio] : [other, ratio]
  for (let at = 0; at < louder.length; at++) louder[at]! *= gain
}

/** Holds all but the stray few of the voiced frames, with a margin. */
export function pitchRangeOf(hz: number[]): [lowHz: number, highHz: number] {
  const voiced = hz.filter((value) => value > 0).sort((a, b) => a - b)
  const at = (share: number) => voiced[Math.round(share * (voiced.length - 1))]!
  return voiced.length === 0 ? [60, 400] : [0.85 * at(0.01), 1.15 * at(0.99)]
}
