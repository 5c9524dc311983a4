// Errors of known place: boundaries of a labelled corpus that are moved on purpose.
import { mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { phoneItems } from '../../common/annotation.ts'
import { sum } from '../../common/numbers.ts'
import { stemOf } from '../../main/corpus/import/list-files.ts'
import { Project } from '../../main/corpus/project.ts'
import { listUtterances, loadUtterance } from '../../main/corpus/utterances.ts'
import { writeTextGrid } from '../../main/labels/textgrid-writer.ts'
import { checkProject, importCorpus, importToScratch } from '../run-madi.ts'
import { printEachCue } from './each-cue.ts'
import { figuresOf, foundInTop, placeName, RANDOM_ORDER, type Queue } from './figures.ts'
import { moveBoundaries, type PhoneTier } from './move-boundaries.ts'

const TARGET = { top: 0.1, share: 0.9 }
/** In a smaller corpus, too few would move for their share to mean much. */
const FEWEST_BOUNDARIES = 1000
/** With 30 ms left, no phone is shorter than an aligner would make it. */
const TRIALS = [
  { name: 'leaving 30 ms', leftMs: 30, utterances: Infinity },
  { name: 'leaving 2 ms', leftMs: 2, utterances: Infinity },
  { name: 'leaving 30 ms, 100 utterances', leftMs: 30, utterances: 100 },
]

function readTiers(folder: string): (PhoneTier & { stem: string })[] {
  const project = Project.open(folder)
  const utterances = listUtterances(project).flatMap(({ id, phones }) =>
    phones > 0 ? [loadUtterance(project, id)] : [],
  )
  project.close()
  return utterances.map(({ stem, annotation }) => ({ ...annotation, stem, items: phoneItems(annotation) }))
}

function textGridOf({ items, sampleRate, sampleCount }: PhoneTier): string {
  const intervals = items.map(({ label, sample }, at) => ({
    label,
    start: sample / sampleRate,
    end: (items[at + 1]?.sample ?? sampleCount) / sampleRate,
  }))
  return writeTextGrid([{ name: 'phones', kind: 'interval', items: intervals }], sampleCount / sampleRate)
}

export async function judgeMoved(paths: string[], seeds: number, showsCues: boolean): Promise<boolean> {
  const { scratch, project: original, recordings } = importToScratch(paths)
  const all = readTiers(original)
  if (sum(all.map(({ items }) => items.length - 1)) < FEWEST_BOUNDARIES) {
    console.log(
      `No boundary was moved: that needs a corpus of ${FEWEST_BOUNDARIES} labelled boundaries or more.`,
    )
    return true
  }
  const table: Record<string, object> = {}
  let isMet = true
  for (const trial of TRIALS.filter(({ utterances }) => utterances === Infinity || utterances < all.length)) {
    for (let seed = 1; seed <= seeds; seed++) {
      // Each seed has another run of utterances.
      const size = Math.min(trial.utterances, all.length)
      const tiers = Array.from({ length: size }, (_, at) =>
        structuredClone(all[((seed - 1) * size + at) % all.length]!),
      )
      const moved = moveBoundaries(tiers, trial.leftMs, seed)
      const places = new Set(
        tiers.flatMap(({ stem, items, sampleRate }) =>
          items.filter((item) => moved.has(item)).map(({ sample }) => placeName(stem, sample / sampleRate)),
        ),
      )
      const hitsOf = (queue: Queue) =>
        queue.map(({ utterance, time }) => places.has(placeName(utterance, time)))

      const labels = mkdtempSync(join(scratch, 'labels-'))
      for (const tier of tiers) writeFileSync(join(labels, `${tier.stem}.TextGrid`), textGridOf(tier))
      const [stems, project] = [new Set(tiers.map(({ stem }) => stem)), `${labels}-project`]
      importCorpus(project, [labels, ...recordings.filter((file) => stems.has(stemOf(file)))])
      const { result, seconds, peakBytes } = checkProject(project)

      const hits = hitsOf(result.suspects)
      const cost = { seconds: Math.round(seconds), 'peak MB': Math.round(peakBytes / 1e6) }
      table[`${trial.name}, seed ${seed}`] = { ...figuresOf(hits, moved.size), ...cost }
      isMet &&= foundInTop(hits, TARGET.top, moved.size) >= TARGET.share
      if (showsCues && trial === TRIALS[0] && seed === 1) await printEachCue(project, hitsOf)
    }
  }
  console.log('3% of the boundaries, moved by 40 to 80 ms:')
  console.table({ ...table, 'random order': RANDOM_ORDER })
  console.log(
    `Target, ${100 * TARGET.share}% of them in the top ${100 * TARGET.top}%: ${isMet ? 'met' : 'MISSED'}`,
  )
  return isMet
}
