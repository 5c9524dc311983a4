import type { LabelItem, LabelTier } from '../../main/labels/types.ts'
import type { Word } from './script.ts'

export const SAMPLE_RATE = 16_000
export const PAUSE = '_'

/** A phone or a pause, in samples at `SAMPLE_RATE`. */
export interface Segment {
  label: string
  start: number
  end: number
  /** Absent from a pause. */
  word?: Word
}

function item(label: string, start: number, end: number): LabelItem {
  return { label, start: start / SAMPLE_RATE, end: end / SAMPLE_RATE }
}

/** Words take their edges from their phones, so a planted error shows on both tiers. */
export function tiersOf(segments: Segment[]): LabelTier[] {
  const firsts = segments.filter(({ word }, i) => i === 0 || word !== segments[i - 1]!.word)
  const words = firsts.map(({ word, start }, i) =>
    item(word?.spelling ?? '', start, firsts[i + 1]?.start ?? segments.at(-1)!.end),
  )
  return [
    {
      name: 'phones',
      kind: 'interval',
      items: segments.map(({ label, start, end }) => item(label, start, end)),
    },
    { name: 'words', kind: 'interval', items: words },
  ]
}
