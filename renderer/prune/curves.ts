// The experiment's rows as the paper's figure 4 has them.
import type { EvaluationRow } from '../../common/api/evaluation.ts'
import { PRUNING_METHODS, type PruningMethod } from '../../common/pruning.ts'

export type Measure = 'cepstrum' | 'pitch'

export const MEASURES = {
  cepstrum: { title: 'Cepstral distortion at a join', decimals: 3 },
  pitch: { title: 'Pitch jump at a join, Hz', decimals: 2 },
} as const

export const unprunedOf = (rows: EvaluationRow[]): EvaluationRow => rows.find((row) => row.method === 'none')!

/** Each starts from no pruning. */
export const curveOf = (rows: EvaluationRow[], method: PruningMethod): EvaluationRow[] =>
  rows.filter((row) => row.method === 'none' || row.method === method)

/** "+4.2%" against no pruning, and nothing where that has no distortion. */
export function describeRise(value: number, unpruned: number): string {
  if (unpruned === 0) return ''
  const tenths = Math.round(1000 * (value / unpruned - 1))
  return `${tenths < 0 ? '−' : '+'}${(Math.abs(tenths) / 10).toFixed(1)}%`
}

/** A line for each rate above 0, with a cell for each method. None is the lowest where all are alike. */
export function tableOf(rows: EvaluationRow[], measure: Measure) {
  const unpruned = unprunedOf(rows)[measure]
  const curves = PRUNING_METHODS.map((method) => rows.filter((row) => row.method === method))
  return curves[0]!.map(({ rate }, at) => {
    const values = curves.map((curve) => curve[at]![measure])
    const cells = values.map((value, column) => ({
      method: PRUNING_METHODS[column]!,
      value: value.toFixed(MEASURES[measure].decimals),
      rise: describeRise(value, unpruned),
      isLowest: value === Math.min(...values) && value < Math.max(...values),
    }))
    return { rate, cells }
  })
}
