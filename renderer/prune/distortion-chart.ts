import type { ChartConfiguration, ChartDataset, PointStyle } from 'chart.js'
import type { EvaluationRow } from '../../common/api/evaluation.ts'
import { formatPercent } from '../../common/numbers.ts'
import { METHOD_NAMES, PRUNING_METHODS, type PruningMethod } from '../../common/pruning.ts'
import { t } from '../app/i18n.ts'
import { theme } from '../widgets/theme.ts'
import { curveOf, describeRise, MEASURES, unprunedOf, type Measure } from './curves.ts'
import { LEGEND } from './legend.ts'

/** Shapes tell the curves apart where colours do not. */
const LOOKS: Record<PruningMethod, [colour: string, shape: PointStyle]> = {
  limit: ['hand', 'triangle'],
  vq: ['level-2', 'rect'],
  wvq: ['suspect', 'circle'],
}

export function distortionChart(
  rows: EvaluationRow[],
  measure: Measure,
  onPick: (method: PruningMethod, rate: number) => void,
): ChartConfiguration<'scatter'> {
  const curves = PRUNING_METHODS.map((method) => curveOf(rows, method))
  const unpruned = unprunedOf(rows)[measure]
  const endPercent = Math.max(10, 10 * Math.ceil(10 * Math.max(...rows.map(({ rate }) => rate)) - 0.01))
  const lines = PRUNING_METHODS.map((method, at): ChartDataset<'scatter'> => {
    const [colour, pointStyle] = LOOKS[method]
    return {
      label: METHOD_NAMES[method],
      data: curves[at]!.map((row) => ({ x: 100 * row.rate, y: row[measure] })),
      ...{ showLine: true, clip: false, borderWidth: 1.5, pointStyle, pointRadius: 3.5, pointHoverRadius: 6 },
      ...{ borderColor: theme(colour), backgroundColor: theme(colour), order: -at },
    }
  })
  const level: ChartDataset<'scatter'> = {
    label: t('No pruning'),
    data: [0, endPercent].map((x) => ({ x, y: unpruned })),
    ...{ showLine: true, borderDash: [4, 4], borderWidth: 1, borderColor: theme('muted') },
    ...{ pointStyle: 'line', pointRadius: 0, pointHoverRadius: 0, order: 1 },
  }
  const fixed = (value: number) => value.toFixed(MEASURES[measure].decimals)

  return {
    type: 'scatter',
    data: { datasets: [...lines, level] },
    options: {
      layout: { padding: { right: 6 } },
      interaction: { mode: 'nearest', intersect: false },
      onClick: (_, [point]) => {
        const row = point && curves[point.datasetIndex]?.[point.index]
        // The chart is still handling the click, so it must not be unmounted yet.
        if (row && row.method !== 'none') setTimeout(onPick, 0, row.method, row.rate)
      },
      plugins: {
        legend: LEGEND,
        tooltip: {
          displayColors: false,
          filter: ({ datasetIndex }) => datasetIndex < curves.length,
          callbacks: {
            label: ({ datasetIndex, dataIndex }) => {
              const row = curves[datasetIndex]![dataIndex]!
              const figure = `${fixed(row[measure])} ± ${fixed(row[`${measure}Error`])}`
              const name = `${METHOD_NAMES[PRUNING_METHODS[datasetIndex]!]} ${formatPercent(row.rate)}`
              return `${name}: ${figure}  ${describeRise(row[measure], unpruned)}`
            },
          },
        },
      },
      scales: {
        x: {
          ...{ min: 0, max: endPercent, title: { display: true, text: t('Units removed') } },
          ticks: { stepSize: 10, callback: (value) => `${value}%` },
        },
        y: { grace: '5%', ticks: { maxTicksLimit: 7 } },
      },
    },
  }
}
