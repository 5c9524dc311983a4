import { editUtterance } from '../../main/corpus/history.ts'
import { utteranceExtent } from '../../main/corpus/utterances.ts'
import { alignProject, percent } from '../run-madi.ts'
import { copyOf, labelsOf, type Corpus, type Labels } from './project-labels.ts'

const CORRECTED = 30
const TARGETS = { fromScratch: 0.7, corrected: 0.88 }

/** An utterance that was not aligned still has the reference's times, so all its boundaries count as missed. */
function agreement(reference: Labels[], project: string, failed: string[]) {
  const aligned = new Map(labelsOf(project).map(({ stem, segments }) => [stem, segments]))
  const errorsMs = reference.flatMap(({ stem, segments }) =>
    segments
      .slice(1)
      .map(({ start }, at) =>
        failed.includes(stem) ? Infinity : 1000 * Math.abs(aligned.get(stem)![at + 1]!.start - start),
      ),
  )
  const within = (ms: number) => errorsMs.filter((errorMs) => errorMs <= ms + 1e-6).length / errorsMs.length
  return { boundaries: errorsMs.length, within }
}

/** From scratch, and again with the first utterances marked done and the times of the rest ignored. */
export function judgeAgainstLabels(corpus: Corpus): boolean {
  const reference = labelsOf(corpus.project).filter(({ hasPhones }) => hasPhones)
  const runs = [
    { name: 'From scratch', given: 0, target: TARGETS.fromScratch },
    { name: `With ${CORRECTED} corrected`, given: CORRECTED, target: TARGETS.corrected },
  ].filter(({ given }) => given < reference.length)
  const rows = runs.map(({ name, given, target }) => {
    const project = copyOf(corpus, (copy) => {
      for (const { id } of reference.slice(0, given))
        editUtterance(copy, id, utteranceExtent(copy, id).revision, { type: 'setDone', done: true })
    })
    const { failed, doubtful } = alignProject(project, '--from-scratch').result
    const { boundaries, within } = agreement(
      reference.slice(given),
      project,
      failed.map(({ utterance }) => utterance),
    )
    const shares = Object.fromEntries([10, 20, 50].map((ms) => [`${ms} ms`, percent(within(ms))]))
    const isMet = within(20) >= target
    return [
      name,
      {
        boundaries,
        ...shares,
        refused: failed.length,
        doubtful: doubtful.length,
        'target, 20 ms': `${100 * target}%: ${isMet ? 'met' : 'MISSED'}`,
      },
      isMet,
    ] as const
  })
  console.table(Object.fromEntries(rows.map(([name, row]) => [name, row])))
  return rows.every(([, , isMet]) => isMet)
}
