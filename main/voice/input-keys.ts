// Keys are digests of content. A revision would not do: two copies of a project count alike, and an undo counts on.
import { segmentsOf } from '../../common/segments.ts'
import type { Project } from '../corpus/project.ts'
import { digestOf, digestOfBytes } from '../files/digest.ts'
import type { AnalysisRequest } from './analyse-utterance.ts'

/** Of an utterance's labels, corrected closures and the diphone that it was recorded for, without parsing them. */
export function labelsKeyOf(project: Project, id: number): string {
  const { stored } = project.one<{ stored: Buffer }>(
    `SELECT CAST(concat_ws(' ', status, sample_rate, sample_count,
       (SELECT group_concat(items, ' ') FROM tiers WHERE utterance_id = id),
       (SELECT value FROM facts WHERE utterance_id = id AND key = 'closureCorrections'),
       (SELECT left_phone || ' ' || right_phone FROM prompts WHERE utterance_id = utterances.id)) AS BLOB) AS stored
     FROM utterances WHERE id = ?`,
    id,
  )!
  return digestOfBytes(stored)
}

/** Of all that `analyseUtterance` makes units and a `.pho` from, but the sound. */
export function requestKeyOf({
  annotation,
  corrections,
  pitchRange,
  units,
  obstruents,
}: AnalysisRequest): string {
  const segments = segmentsOf(annotation).map(({ symbol, isPause, startSample }) => [
    symbol,
    isPause,
    startSample,
  ])
  return digestOf(
    annotation.sampleRate,
    annotation.sampleCount,
    segments,
    corrections,
    pitchRange,
    units,
    obstruents,
  )
}

export function lexiconKeyOf(project: Project): string {
  const { entries } = project.one<{ entries: Buffer }>(
    'SELECT CAST(json_group_array(json_array(spelling, kind, pronunciations)) AS BLOB) AS entries FROM lexicon NOT INDEXED',
  )!
  return digestOfBytes(entries)
}
