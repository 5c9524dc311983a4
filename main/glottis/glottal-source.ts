import type { ClosureCorrections } from '../../common/closures.ts'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import type { Recording } from '../corpus/recordings.ts'
import { readFact } from '../corpus/utterance-facts.ts'

/** All that a worker needs to find an utterance's closures. */
export interface GlottalSource {
  recording: Recording
  sampleRate: number
  sampleCount: number
  corrections: ClosureCorrections
}

/** It leaves the tiers unread, which in a long recording take longer to load than a block to analyse. */
export function utteranceExtent(project: Project, id: number) {
  const row = project.one<{ stem: string; sampleRate: number; sampleCount: number }>(
    'SELECT stem, sample_rate AS sampleRate, sample_count AS sampleCount FROM utterances WHERE id = ?',
    id,
  )
  if (!row) throw new UserError(`The project has no utterance number ${id}.`)
  return row
}

export function glottalSourceOf(project: Project, id: number, recording: Recording): GlottalSource {
  const { sampleRate, sampleCount } = utteranceExtent(project, id)
  return { recording, sampleRate, sampleCount, corrections: readFact(project, id, 'closureCorrections') }
}
