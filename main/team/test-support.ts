import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished, vi } from 'vitest'
import type { Annotation } from '../../common/annotation.ts'
import type { Edit } from '../../common/api/edit.ts'
import type { Side } from '../../common/api/team.ts'
import { editUtterance } from '../corpus/history.ts'
import { addLabels } from '../corpus/labels-only.ts'
import { Project } from '../corpus/project.ts'
import { storeRecording } from '../corpus/recordings.ts'
import { scratchFolder } from '../corpus/test-support.ts'
import { readFact } from '../corpus/utterance-facts.ts'
import { findUtteranceId, listUtterances, loadUtterance } from '../corpus/utterances.ts'
import { quietJob } from '../jobs/job.ts'
import { exportCorrections } from './export-corrections.ts'
import { mergeCorrections, type MergeOptions } from './merge/merge-corrections.ts'

export type Annotator = ReturnType<typeof annotator>

/** One person with a copy of the project. Each stem is its own recording's hash. */
export function annotator(name: string, labels: Record<string, Annotation>, copyOf?: Project) {
  const root = scratchFolder()
  if (copyOf) cpSync(copyOf.folder, join(root, 'project'), { recursive: true })
  const project = Project.openOrCreate(join(root, 'project'))
  project.run('PRAGMA synchronous = OFF')
  onTestFinished(() => {
    project.close()
    vi.unstubAllEnvs()
  })
  for (const [stem, annotation] of Object.entries(labels)) {
    const recording = { path: join(root, stem), sha256: stem, bytes: 0, modifiedMs: 0 }
    storeRecording(project, addLabels(project, stem, annotation), {
      ...recording,
      ...{ channelCount: 1, lxFile: null, raw: null },
      speechChannel: 0,
      lxChannel: null,
    })
  }
  const idOf = (stem: string) => findUtteranceId(project, stem)!
  const annotation = (stem: string) => loadUtterance(project, idOf(stem)).annotation
  let fileCount = 0

  /** Does something to the project under this person's name. */
  function act<Result>(work: (project: Project) => Result): Result {
    vi.stubEnv('MADI_AUTHOR', name)
    return work(project)
  }

  return {
    ...{ project, idOf, annotation, act },
    edit(stem: string, ...edits: Edit[]): void {
      for (const edit of edits)
        act(() => editUtterance(project, idOf(stem), loadUtterance(project, idOf(stem)).revision, edit))
    },
    async send(author?: string): Promise<string> {
      return (await exportCorrections(project, join(root, `${++fileCount}.json`), author, quietJob)).file
    },
    merge: (file: string, prefer?: Side, options?: MergeOptions) =>
      act(() => mergeCorrections(project, file, { choose: () => prefer, ...options }, quietJob)),
    /** All that a person can have decided. */
    state: () =>
      listUtterances(project).map(({ id, stem, note, isFlagged }) => ({
        ...{ stem, note, isFlagged, ...annotation(stem) },
        closures: readFact(project, id, 'closureCorrections'),
      })),
  }
}
