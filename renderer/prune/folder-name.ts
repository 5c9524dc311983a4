import type { PruningChoice } from '../../common/api/prune.ts'
import { BUILT_FORMAT, type AudioFormat } from '../../common/audio-format.ts'

/** Beside the source, and named for what sets it apart, so that one trial does not replace another. */
export function prunedFolder(
  { voice, method, rate, dropsOutliers }: PruningChoice,
  { encoding, sampleRate }: AudioFormat,
  countsOnText: boolean,
): string {
  const parts = [
    rate > 0 && `${method}${Math.round(100 * rate)}`,
    rate > 0 && method === 'wvq' && countsOnText && 'text',
    dropsOutliers && 'clean',
    encoding !== BUILT_FORMAT.encoding && encoding,
    sampleRate !== BUILT_FORMAT.sampleRate && `${Math.round(sampleRate / 1000)}k`,
  ].filter(Boolean)
  return `${voice.replace(/[/\\]+$/, '')}-${parts.join('-') || 'copy'}`
}
