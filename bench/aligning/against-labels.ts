import type { Edit } from '../../common/api/edit.ts'
import { editUtterance } from '../../main/corpus/history.ts'
import { utteranceExtent } from '../../main/corpus/utterances.ts'
import { alignProject, percent } from '../run-madi.ts'
import { copyOf, labelsOf, type Corpus, type Labels } from './project-labels.ts'

const DONE_UTTERANCES = 30

interface Trial {
  name: string
  /** What a person has said of each utterance's imported labels. */
  editOf(labels: Labels, position: number): Edit | undefined
  /** The share within 20 ms. */
  target?: number
}

const TRIALS: Trial[] = [
  { name: 'From scratch', editOf: () => undefined, target: 0.7 },
  {
    name: 'One boundary confirmed in every other utterance',
    editOf: ({ segments }, position) =>
      position % 2 === 0 && segments.length > 1
        ? { type: 'confirm', tier: 0, index: segments[1 + (position % (segments.length - 1))]!.firstIndex }
        : undefined,
  },
  {
    name: `The first ${DONE_UTTERANCES} utterances done`,
    editOf: (_, position) => (position < DONE_UTTERANCES ? { type: 'setDone', done: true } : undefined),
    target: 0.88,
  },
]

/** An utterance that was not aligned still has the reference's times, so all its boundaries count as missed. */
function errorsMsOf(reference: Labels[], project: string, failed: string[]): number[] {
  const aligned = new Map(labelsOf(project).map(({ stem, segments }) => [stem, segments]))
  return reference.flatMap(({ stem, segments }) =>
    segments
      .slice(1)
      .map(({ start }, at) =>
        failed.includes(stem) ? Infinity : 1000 * Math.abs(aligned.get(stem)![at + 1]!.start - start),
      ),
  )
}

/** Each trial ignores the imported times but for those that it gives, and is judged on the utterances that it left alone. */
export function judgeAgainstLabels(corpus: Corpus): boolean {
  const reference = labelsOf(corpus.project).filter(({ hasPhones }) => hasPhones)
  const rows: Record<string, object> = {}
  let isMet = true
  for (const { name, editOf, target } of TRIALS) {
    const edits = reference.map(editOf)
    const judged = reference.filter((_, position) => !edits[position])
    if (judged.length === 0) continue
    const project = copyOf(corpus, (copy) =>
      reference.forEach(
        ({ id }, at) => edits[at] && editUtterance(copy, id, utteranceExtent(copy, id).revision, edits[at]),
      ),
    )
    const { failed, doubtful } = alignProject(project, '--from-scratch').result
    const errorsMs = errorsMsOf(
      judged,
      project,
      failed.map(({ utterance }) => utterance),
    )
    const within = (ms: number) => errorsMs.filter((errorMs) => errorMs <= ms + 1e-6).length / errorsMs.length
    isMet &&= within(20) >= (target ?? 0)
    rows[name] = {
      boundaries: errorsMs.length,
      ...Object.fromEntries([10, 20, 50].map((ms) => [`${ms} ms`, percent(within(ms))])),
      refused: failed.length,
      doubtful: doubtful.length,
      ...(target && { 'target, 20 ms': `${100 * target}%: ${within(20) >= target ? 'met' : 'MISSED'}` }),
    }
  }
  console.table(rows)
  return isMet
}
