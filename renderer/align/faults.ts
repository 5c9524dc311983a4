import { ref } from 'vue'
import type { AlignmentFault } from '../../common/api/align.ts'
import { msToSamples } from '../../common/time.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { openInLabel } from '../label/navigation.ts'

/** About a word on either side of the worst place. */
const CONTEXT_MS = 400

/** The utterance that was last opened from the report. */
export const visitedId = ref<number | null>(null)

/** Opens the utterance in Label, with the stretch that fits worst selected. */
export function openFault({ utteranceId, time }: AlignmentFault): Promise<void> {
  const { sampleRate, seconds } = useCorpus().rowOf(utteranceId)!
  const sampleAt = (ms: number) => msToSamples(Math.min(Math.max(0, ms), 1000 * seconds), sampleRate)
  visitedId.value = utteranceId
  if (time === undefined) return openInLabel(utteranceId)
  return openInLabel(utteranceId, {
    startSample: sampleAt(1000 * time - CONTEXT_MS),
    endSample: sampleAt(1000 * time + CONTEXT_MS),
  })
}
