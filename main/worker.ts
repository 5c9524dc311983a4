// The entry of every worker thread. A function must be listed here to be run by `mapInWorkers` or `inWorker`.
import { countExamples } from './align/hmm/statistics.ts'
import { listen, measureFeatures } from './align/listen.ts'
import { screenExample } from './align/screen.ts'
import { pictureChannels } from './contours/channel-survey.ts'
import { measureFormants, measureIntensity } from './contours/measure-contours.ts'
import { outlineChunk } from './contours/outline.ts'
import { inspectFiles } from './corpus/import/inspect-files.ts'
import { measurePoints } from './diphones/measure-points.ts'
import { explain } from './files/explain.ts'
import { trackGlottis } from './glottis/glottal-track.ts'
import { surveyPitch } from './glottis/speaker-range.ts'
import type { Outcome, Task } from './jobs/pool.ts'
import { readDictionaryFile } from './lexicon/read/dictionary-file.ts'
import { hearCopy, hearProsody } from './mbrola/hear-prosody.ts'
import { frameCuts } from './mbrola/frame-cuts.ts'
import { recodeUnits } from './prune/recode-units.ts'
import { measureTake } from './record/measure-take.ts'
import { hearPiece } from './review/recordings/hear-piece.ts'
import { pronounceBatch } from './script/pronounce-batch.ts'
import { analyseUtterance } from './voice/analyse-utterance.ts'

const TASKS: Task<never, unknown>[] = [
  measureFeatures,
  countExamples,
  screenExample,
  listen,
  inspectFiles,
  readDictionaryFile,
  surveyPitch,
  analyseUtterance,
  trackGlottis,
  measureIntensity,
  measureFormants,
  outlineChunk,
  pictureChannels,
  measureTake,
  hearPiece,
  measurePoints,
  recodeUnits,
  pronounceBatch,
  frameCuts,
  hearProsody,
  hearCopy,
]

export default async function runTask({
  name,
  input,
}: {
  name: string
  input: never
}): Promise<Outcome<unknown>> {
  try {
    const task = TASKS.find((listed) => listed.name === name)
    if (!task) throw new Error(`${name} is not a worker task`)
    return { value: await task(input) }
  } catch (error) {
    return { fault: explain(error) }
  }
}
