import type { Evaluation, EvaluationRow } from '../../common/api/evaluation.ts'
import { counted, formatPercent } from '../../common/numbers.ts'
import { METHOD_NAMES } from '../../common/pruning.ts'

const HEADINGS = ['method', 'rate', 'cepstrum', 'over None (%)', 'over WVQ (%)', 'pitch (Hz)', 'free joins']

const percent = (share: number) => (100 * share).toFixed(1)

function cellsOf(row: EvaluationRow, rows: EvaluationRow[]): string[] {
  const over = (other: EvaluationRow | undefined, error = 0) =>
    other && other !== row && other.cepstrum > 0
      ? `${percent(row.cepstrum / other.cepstrum - 1)} ± ${percent(error / other.cepstrum)}`
      : ''
  const wvq = rows.find(({ method, rate }) => method === 'wvq' && rate === row.rate)
  return [
    METHOD_NAMES[row.method],
    `${percent(row.rate)}%`,
    `${row.cepstrum.toFixed(4)} ± ${row.cepstrumError.toFixed(4)}`,
    over(rows[0], row.cepstrumRiseError),
    over(wvq, row.cepstrumGapError),
    `${row.pitch.toFixed(2)} ± ${row.pitchError.toFixed(2)}`,
    `${percent(row.freeJoins)}%`,
  ]
}

function tableOf(rows: EvaluationRow[]): string[] {
  const lines = [HEADINGS, ...rows.toSorted((a, b) => a.rate - b.rate).map((row) => cellsOf(row, rows))]
  const widths = HEADINGS.map((_, column) => Math.max(...lines.map((cells) => cells[column]!.length)))
  return lines.map((cells) =>
    cells.map((cell, at) => (at === 0 ? cell.padEnd(widths[0]!) : cell.padStart(widths[at]!))).join('  '),
  )
}

/** The experiment's result for a terminal, with the methods side by side at each rate. */
export function summaryOf(evaluation: Evaluation): string {
  const { units, triphones, countedSentences, countedOn, testStems, joins, unseen } = evaluation
  return [
    `${counted(units, 'unit')} of ${counted(triphones, 'triphone')}. Selections counted on ${counted(countedSentences, 'sentence')} of the ${countedOn}.`,
    `${counted(testStems.length, 'test sentence')} with ${counted(joins, 'join')}; ${formatPercent(unseen)} of their phones have an unseen triphone.`,
    'Means for each join, ± a standard error. A difference under two of its errors may be chance.',
    '',
    ...tableOf(evaluation.rows),
  ].join('\n')
}
