import type { ChartConfiguration, ChartDataset } from 'chart.js'
import type { CurvePoint, Script } from '../../common/api/script.ts'
import { formatPercent } from '../../common/numbers.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { LEGEND } from '../prune/legend.ts'
import { theme } from '../widgets/theme.ts'

export function coverageChart(
  { curve, randomCurve, textUnits }: Script,
  axis: 'sentences' | 'phones',
): ChartConfiguration<'scatter'> {
  const line = (
    label: string,
    points: CurvePoint[],
    colour: string,
    borderDash: number[],
  ): ChartDataset<'scatter'> => ({
    label,
    data: points.map((point) => ({ x: point[axis], y: (100 * point.covered) / textUnits })),
    ...{ showLine: true, clip: false, borderWidth: 2, borderDash, pointRadius: 0, pointStyle: 'line' },
    borderColor: theme(colour),
  })
  return {
    type: 'scatter',
    data: {
      datasets: [
        line(t('Script'), curve, 'accent', []),
        line(t('Random choice'), randomCurve, 'muted', [4, 4]),
      ],
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      plugins: {
        legend: LEGEND,
        tooltip: {
          displayColors: false,
          callbacks: {
            label: ({ dataset, parsed: { x, y } }) =>
              `${dataset.label}, ${formatCount(Math.round(x!))}: ${formatPercent(y! / 100)}`,
          },
        },
      },
      scales: {
        x: { min: 0, ticks: { precision: 0, maxTicksLimit: 6, maxRotation: 0 } },
        y: { min: 0, max: 100, ticks: { stepSize: 25, callback: (value) => `${value}%` } },
      },
    },
  }
}
