// From a diphone of a `.pho` to where it can be mended.
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { clamp } from '../../common/numbers.ts'
import { secondsToSample } from '../../common/time.ts'
import { useStudio } from '../app/studio.ts'
import { useDiphones } from '../diphones/diphones.ts'
import { openInLabel } from '../label/navigation.ts'

export function openSeconds(
  { id, seconds, sampleRate }: UtteranceRow,
  start: number,
  end: number,
): Promise<void> {
  const sampleAt = (time: number) => secondsToSample(clamp(time, 0, seconds), sampleRate)
  return openInLabel(id, { startSample: sampleAt(start), endSample: sampleAt(end) })
}

export function openCell({ left, right }: { left: string; right: string }): void {
  useDiphones().$patch({ query: '', current: { left, right }, shownView: 'matrix' })
  useStudio().workspace = 'Diphones'
}
