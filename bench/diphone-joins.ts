// npm run eval -- diphones FOLDER...
// The mismatch is measured by other means than fitness uses: mel cepstra, and the pitch track of the whole recording.
import { roundTo, sum } from '../common/numbers.ts'
import { soundOf } from '../common/phone-set.ts'
import { msToSamples } from '../common/time.ts'
import { phoneSetOf } from '../main/corpus/phone-inventory.ts'
import { Project } from '../main/corpus/project.ts'
import { readSpeech } from '../main/corpus/recordings.ts'
import { candidatesOf, listDiphoneTypes, usualDurationsMs } from '../main/diphones/instances.ts'
import { judgeOf, rankInstances } from '../main/diphones/rank-instances.ts'
import { energyDb } from '../main/signal/energy.ts'
import { mfccOf } from '../main/signal/mfcc.ts'
import { semitonesApart } from '../main/signal/numeric.ts'
import { pitchAt, trackPitch } from '../main/signal/pitch.ts'
import { voiceOfCorpus } from './corpus-voice.ts'
import { fail } from './run-madi.ts'

const FRAME_MS = 20
const RANKINGS = ['duration alone', 'fitness'] as const
const MEASURES = ['spectrum, dB', 'pitch, semitones', 'level, dB'] as const

interface End {
  mfcc: Float32Array
  hz: number
  levelDb: number
}

/** The two ends of each diphone's best instance, under the key `ranking left right`. */
async function chosenEnds(project: Project): Promise<Map<string, End[]>> {
  const [judge, typicalMs] = [judgeOf(project), usualDurationsMs(project)]
  const picks: { key: string; utteranceId: number; sampleRate: number; marks: number[] }[] = []
  for (const type of listDiphoneTypes(project)) {
    const byDuration = candidatesOf(project, type, typicalMs)[0]!
    const byFitness = (await rankInstances(project, type, judge, 1))[0]!
    for (const [at, best] of [{ ...byDuration, cut: judge.cutOf(byDuration) }, byFitness].entries()) {
      const key = `${RANKINGS[at]} ${type.left} ${type.right}`
      picks.push({ ...best, key, marks: [best.cut.startSample, best.cut.endSample] })
    }
  }
  const ends = new Map<string, End[]>()
  for (const [id, inOne] of Map.groupBy(picks, ({ utteranceId }) => utteranceId)) {
    const [speech, { sampleRate }] = [await readSpeech((await judge.recordingOf(id))!), inOne[0]!]
    const [track, half] = [trackPitch(speech, sampleRate), msToSamples(FRAME_MS / 2, sampleRate)]
    const endAt = (sample: number) => ({
      mfcc: mfccOf(
        speech.subarray(Math.max(0, sample - half), sample + half),
        sampleRate,
        2 * half,
        1,
      ).subarray(1),
      hz: pitchAt(track, sample),
      levelDb: energyDb(speech, sample - half, sample + half),
    })
    for (const { key, marks } of inOne) ends.set(key, marks.map(endAt))
  }
  return ends
}

/** A pitch is compared only where both sides have one. */
function mismatchOf(a: End, b: End): (number | undefined)[] {
  return [
    (10 / Math.LN10) * Math.sqrt(2 * sum(a.mfcc.map((value, at) => (value - b.mfcc[at]!) ** 2))),
    a.hz && b.hz ? semitonesApart(a.hz, b.hz) : undefined,
    Math.abs(a.levelDb - b.levelDb),
  ]
}

/** Over every join that the corpus's own phones would need, but for those in a pause or a closure. */
export async function compareRankings(project: Project): Promise<boolean> {
  const [ends, phoneSet] = [await chosenEnds(project), phoneSetOf(project)]
  const joins = project
    .all<{ before: string; phone: string; after: string }>(
      `SELECT a.left_phone AS before, a.right_phone AS phone, b.right_phone AS after FROM diphones a
       JOIN diphones b ON b.utterance_id = a.utterance_id AND b.boundary_sample = a.end_sample`,
    )
    .filter(({ phone }) => !['pause', 'stop', 'affricate'].includes(soundOf(phoneSet, phone)))
  const means = RANKINGS.map((ranking) => {
    const all = joins.map(({ before, phone, after }) =>
      mismatchOf(
        ends.get(`${ranking} ${before} ${phone}`)![1]!,
        ends.get(`${ranking} ${phone} ${after}`)![0]!,
      ),
    )
    return MEASURES.map((_, at) => all.flatMap((join) => join[at] ?? [])).map(
      (values) => sum(values) / values.length,
    )
  })
  console.log(`Mean mismatch at ${joins.length} joins`)
  const rowOf = (row: number[]) =>
    Object.fromEntries(MEASURES.map((name, at) => [name, roundTo(row[at]!, 2)]))
  console.table(Object.fromEntries(RANKINGS.map((ranking, at) => [ranking, rowOf(means[at]!)])))
  return MEASURES.every((_, at) => !(means[1]![at]! > means[0]![at]!))
}

export async function judgeDiphoneJoins(folders: string[]): Promise<boolean> {
  if (folders.length === 0) fail('Usage: npm run eval -- diphones FOLDER...')
  let isSmoother = true
  for (const folder of folders) {
    const corpus = voiceOfCorpus(folder)
    if (!corpus) continue
    const project = Project.open(corpus.project)
    isSmoother = (await compareRankings(project)) && isSmoother
    project.close()
  }
  return isSmoother
}
