import type { ListeningTest, Mean, SignTest } from '../../common/api/listening-test.ts'
import type { ResultTable } from '../../common/listening-test.ts'
import type { CsvCell, CsvTable } from '../labels/csv-writer.ts'
import { preferredIn, resultsOf } from './results.ts'
import type { Answered } from './sittings.ts'

const SIGNIFICANT_DIGITS = 4

const rounded = (value?: number | null) =>
  typeof value === 'number' ? Number(value.toPrecision(SIGNIFICANT_DIGITS)) : null
const meanCells = ({ n, mean, interval }: Mean) => [n, ...[mean, interval?.[0], interval?.[1]].map(rounded)]
const signCells = ({ forFirst, forSecond, p }: SignTest) => [forFirst, forSecond, rounded(p)]
const MEAN_COLUMNS = ['n', 'mean', 'low_95', 'high_95']
const SIGN_COLUMNS = ['sentences_for_voice', 'sentences_for_other', 'sign_test_p']

function answerTable({ kind, voices, sentences, listeners }: ListeningTest, answers: Answered[]): CsvTable {
  const names = new Map(listeners.map(({ id, name }) => [id, name]))
  const verdictOf = (trial: Answered): CsvCell =>
    kind === 'scores' ? trial.answer : (voices[preferredIn(trial) ?? -1] ?? null)
  return {
    columns: [
      ...['listener', 'trial', 'sentence', 'text'],
      ...(kind === 'scores' ? ['voice', 'score'] : ['voice_a', 'voice_b', 'preferred']),
      'answered_at',
    ],
    rows: answers.map((trial) => [
      ...[names.get(trial.listener)!, trial.position + 1, trial.sentence + 1, sentences[trial.sentence]!],
      ...trial.voices.map((voice) => voices[voice]!),
      ...[verdictOf(trial), trial.answeredAt],
    ]),
  }
}

function summaryTable(test: ListeningTest, answers: Answered[]): CsvTable {
  const results = resultsOf(test, answers)
  const columns = ['measure', 'voice', 'other_voice', ...MEAN_COLUMNS, ...SIGN_COLUMNS]
  const pairCells = (pair: (typeof results.pairs)[number]) => [
    ...[pair.first, pair.second],
    ...meanCells(pair),
    ...signCells(pair.signTest),
  ]
  if (results.kind === 'preference') {
    return {
      columns: [...columns, 'for_voice', 'no_preference', 'for_other'],
      rows: results.pairs.map((pair) => {
        const { first, neither, second } = pair.votes
        return ['share', ...pairCells(pair), first, neither, second]
      }),
    }
  }
  const noSignTest = SIGN_COLUMNS.map(() => null)
  return {
    columns,
    rows: [
      ...results.voices.map((scores) => ['score', scores.voice, null, ...meanCells(scores), ...noSignTest]),
      ...results.pairs.map((pair) => ['difference', ...pairCells(pair)]),
    ],
  }
}

export const TABLE_MAKERS: Record<ResultTable, typeof answerTable> = {
  answers: answerTable,
  summary: summaryTable,
}
