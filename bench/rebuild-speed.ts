import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { phoneItems, type Annotation } from '../common/annotation.ts'
import type { Edit } from '../common/api/edit.ts'
import { joinsOf } from '../common/joins.ts'
import { roundTo } from '../common/numbers.ts'
import { editUtterance } from '../main/corpus/history.ts'
import { Project } from '../main/corpus/project.ts'
import { listUtterances, loadUtterance } from '../main/corpus/utterances.ts'
import { quietJob } from '../main/jobs/job.ts'
import { quantile } from '../main/signal/numeric.ts'
import { buildVoice } from '../main/voice/build-voice.ts'
import { contentOfVoice } from '../main/voice/test-support.ts'
import { voiceOfCorpus } from './corpus-voice.ts'
import { buildProject, importAndBuild, percent } from './run-madi.ts'

const TARGET_SHARE = 0.05
const ROUNDS = 3

/** Each is made to the middle phone of an utterance. */
const EDITS: Record<string, (annotation: Annotation, index: number) => Edit> = {
  'a moved boundary'(annotation, index) {
    const [start, end] = [index, index + 1].map(
      (at) => phoneItems(annotation)[at]?.sample ?? annotation.sampleCount,
    )
    return { type: 'move', tier: 0, index, sample: Math.round(start! + (end! - start!) / 4) }
  },
  'a changed label'(annotation, index) {
    const own = phoneItems(annotation)[index]!.label
    const other = joinsOf(annotation).find(({ phone }) => phone.symbol !== own)
    return { type: 'relabel', tier: 0, index, label: other?.phone.symbol ?? `${own}2` }
  },
  'a ban': (_, index) => ({ type: 'ban', index, isBanned: true }),
}

/** Edits the utterance that lies `share` of the way through the corpus. */
function editOne(folder: string, share: number, editOf: (typeof EDITS)[string]): void {
  const project = Project.open(folder)
  const labelled = listUtterances(project).filter(({ phones }) => phones > 0)
  const { id, revision, annotation } = loadUtterance(
    project,
    labelled[Math.floor(share * labelled.length)]!.id,
  )
  const joins = joinsOf(annotation)
  editUtterance(project, id, revision, editOf(annotation, joins[joins.length >> 1]!.phone.firstIndex))
  project.close()
}

/** As the studio does it, in a process that is already running. */
async function secondsToRebuildHere(folder: string, voice: string): Promise<number> {
  const project = Project.open(folder)
  const startedAt = performance.now()
  await buildVoice(project, voice, quietJob).finally(() => project.close())
  return (performance.now() - startedAt) / 1000
}

/** `madi build` after one edit, beside a full build, each from the start of its process. Tells whether the target is met. */
export async function benchRebuild(paths: string[]): Promise<boolean> {
  const { scratch, project, voice } =
    (paths.length === 1 && voiceOfCorpus(paths[0]!)) || importAndBuild(paths)
  const edits = Object.entries(EDITS).map(([name, editOf]) => ({ name, editOf, runs: [] as number[] }))
  const [fullRuns, studioRuns]: [number[], number[]] = [[], []]
  let isRight = true
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, { editOf, runs }] of edits.entries()) {
      editOne(project, (round * edits.length + at) / (ROUNDS * edits.length), editOf)
      const { result, seconds } = buildProject(project, voice)
      runs.push(seconds)
      isRight &&= result.redone > 0
      editOne(project, (round * edits.length + at + 0.5) / (ROUNDS * edits.length), editOf)
      studioRuns.push(await secondsToRebuildHere(project, voice))
    }
    const fresh = join(scratch, `full ${round}`)
    fullRuns.push(buildProject(project, fresh).seconds)
    isRight &&= isDeepStrictEqual(contentOfVoice(voice), contentOfVoice(fresh))
  }

  const fullSeconds = quantile(fullRuns, 0.5)
  const rows = [
    { name: 'a full build', runs: fullRuns },
    ...edits,
    { name: 'any of those, with no start-up', runs: studioRuns },
  ].map(({ name, runs }) => [
    name,
    {
      'median s': roundTo(quantile(runs, 0.5), 2),
      'slowest s': roundTo(Math.max(...runs), 2),
      'of a full build': percent(quantile(runs, 0.5) / fullSeconds),
    },
  ])
  console.log(`Rebuilding after one edit, ${ROUNDS} times each, start-up included but in the last row`)
  console.table(Object.fromEntries(rows))
  console.log(`The rebuilt voice ${isRight ? 'has' : 'DOES NOT HAVE'} the content of a full build.`)
  const isMet = edits.every(({ runs }) => quantile(runs, 0.5) < TARGET_SHARE * fullSeconds)
  console.log(
    `Target for a rebuild, under ${100 * TARGET_SHARE}% of a full build: ${isMet ? 'met' : 'MISSED'}`,
  )
  return isMet && isRight
}
