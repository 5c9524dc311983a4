import { cpSync, mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { segmentsOf } from '../../common/segments.ts'
import { Project } from '../../main/corpus/project.ts'
import { storedRecording } from '../../main/corpus/recordings.ts'
import { listUtterances, loadUtterance } from '../../main/corpus/utterances.ts'
import type { importToScratch } from '../run-madi.ts'

export type Corpus = ReturnType<typeof importToScratch>
export type Labels = ReturnType<typeof labelsOf>[number]

export function within<Result>(folder: string, work: (project: Project) => Result): Result {
  const project = Project.open(folder)
  try {
    return work(project)
  } finally {
    project.close()
  }
}

/** Neighbouring silences are one pause. Times are seconds. */
export const labelsOf = (folder: string) =>
  within(folder, (project) =>
    listUtterances(project).map(({ id, stem, text, seconds, sampleRate, phones }) => ({
      ...{
        id,
        stem,
        text,
        seconds,
        hasPhones: phones > 0,
        path: storedRecording(project, id).recording.path,
      },
      segments: segmentsOf(loadUtterance(project, id).annotation).map(
        ({ symbol, firstIndex, startSample, endSample }) => ({
          symbol,
          firstIndex,
          start: startSample / sampleRate,
          end: endSample / sampleRate,
        }),
      ),
    })),
  )

/** A copy of the project as it was imported, after `prepare`. */
export function copyOf(
  { project, scratch }: Corpus,
  prepare: (copy: Project) => void = () => undefined,
): string {
  const copy = mkdtempSync(join(scratch, 'copy-'))
  cpSync(project, copy, { recursive: true })
  within(copy, prepare)
  return copy
}
