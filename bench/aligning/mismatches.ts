import { storeText } from '../../main/corpus/utterances.ts'
import { alignProject } from '../run-madi.ts'
import { copyOf, labelsOf, type Corpus } from './project-labels.ts'

/** Each fault goes into one transcript in so many. */
const EVERY = 25
const middleOf = (words: string[]) => words.length >> 1

const FAULTS: Record<string, (own: string[], other: string[]) => string[]> = {
  'Another sentence': (_, other) => other,
  'Second half missing': (own) => own.slice(0, middleOf(own)),
  'A word missing': (own) => own.toSpliced(middleOf(own), 1),
  'A word added': (own, other) => own.toSpliced(middleOf(own), 0, other[middleOf(other)]!),
  'A word replaced': (own, other) => own.toSpliced(middleOf(own), 1, other[middleOf(other)]!),
}

/** Spoils a fifth of the transcripts, and counts what the aligner says of them. */
export function reportMismatches(corpus: Corpus): void {
  const utterances = labelsOf(corpus.project)
  const faults = Object.entries(FAULTS)
  const faultAt = (at: number) =>
    at % (EVERY / faults.length) === 0 ? faults[(at % EVERY) / (EVERY / faults.length)] : undefined
  const wordsAt = (at: number) => utterances[at % utterances.length]!.text.split(/\s+/)
  const project = copyOf(corpus, (copy) =>
    utterances.forEach(
      ({ id }, at) =>
        faultAt(at) &&
        storeText(copy, id, faultAt(at)![1](wordsAt(at), wordsAt(at + (utterances.length >> 1))).join(' ')),
    ),
  )
  const { failed, doubtful } = alignProject(project).result
  const rows = [...Map.groupBy(utterances, (_, at) => faultAt(at)?.[0] ?? 'As given')].map(([name, own]) => {
    const among = (reported: typeof failed) =>
      own.filter(({ id }) => reported.some(({ utteranceId }) => utteranceId === id)).length
    return [name, { utterances: own.length, refused: among(failed), doubtful: among(doubtful) }]
  })
  console.table(Object.fromEntries(rows))
}
