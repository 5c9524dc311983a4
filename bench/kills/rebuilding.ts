import { deepStrictEqual, notDeepStrictEqual, ok } from 'node:assert'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Project } from '../../main/corpus/project.ts'
import { quietJob } from '../../main/jobs/job.ts'
import { buildVoice } from '../../main/voice/build-voice.ts'
import { contentOfVoice } from '../../main/voice/test-support.ts'
import { leftoversIn, oneOf, projectIn, soundStateIn, type Scenario } from './scenario.ts'
import { OUT, writingArgs } from './writing.ts'

function halvesIn(folder: string) {
  const entries = Object.entries(contentOfVoice(join(folder, OUT)))
  return Object.groupBy(entries, ([name]) => (name.includes('.') ? 'files' : 'tables'))
}

/** A build over the one in `start`, since which one utterance has been corrected. It changes `units.db` in place. */
export function rebuilding(start: string): Scenario {
  const [old, state] = [halvesIn(start), soundStateIn(start)]
  return {
    start,
    args: writingArgs(['build']),
    async judge(folder, finished) {
      const [voice, next] = [join(folder, OUT), halvesIn(finished)]
      notDeepStrictEqual(old.tables, next.tables, 'the two voices cannot be told apart')
      ok(existsSync(join(voice, 'units.db')), 'units.db has gone')
      oneOf(soundStateIn(folder), [state], 'the project has changed')
      deepStrictEqual(leftoversIn(voice), [], 'opening the project left the staging folder')
      const left = halvesIn(folder)
      const isNew = oneOf(left.tables, [old.tables, next.tables], 'units.db is neither the old nor the new')
      const isMixed =
        oneOf(left.files, [old.files, next.files], 'the other files are of two builds') !== isNew

      const project = Project.open(projectIn(folder))
      const { fullBecause } = await buildVoice(project, voice, quietJob).finally(() => project.close())
      deepStrictEqual(
        fullBecause,
        isMixed ? 'interrupted' : null,
        'the next build does not say what it found',
      )
      deepStrictEqual(halvesIn(folder), next, 'the next build did not give the new voice')
      return isMixed
        ? 'between the commit and the renames, then mended'
        : `${isNew ? 'after' : 'before'} the commit`
    },
  }
}
