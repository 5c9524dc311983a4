import { Chart, Filler, LineController, LineElement, PointElement } from 'chart.js'
import type { CurvePoint } from '../../common/api/review.ts'
import { t } from '../app/i18n.ts'
import { styledChart } from '../widgets/charts.ts'
import { theme } from '../widgets/theme.ts'
import { describeInterval, describeRate } from './describe.ts'

/** The axis is at least this long, so that the first few reviews do not fill it. */
const LEAST_REVIEWS_SHOWN = 20
/** Below the first, the advice is to stop. */
const TICK_PERCENTS = [10, 50, 100]
const RATE_SERIES = 2

/** Gives the function that shows a curve, and the one that disposes of the chart. */
export function createRateChart(canvas: HTMLCanvasElement, onPick: (point: CurvePoint) => void) {
  let curve: CurvePoint[] = []
  const edge = { data: [], borderWidth: 0, pointRadius: 0, pointHoverRadius: 0 }
  Chart.register(Filler, LineController, LineElement, PointElement)

  const chart: Chart<'line', { x: number; y: number }[]> = new (styledChart())(canvas, {
    type: 'line',
    data: {
      datasets: [
        { ...edge },
        { ...edge, fill: '-1', backgroundColor: `${theme('accent')}30` },
        {
          data: [],
          order: -1,
          clip: false,
          borderColor: theme('accent'),
          borderWidth: 1.5,
          pointBorderWidth: 0,
          pointBackgroundColor: ({ dataIndex }) => theme(curve[dataIndex]?.isError ? 'hand' : 'accent'),
          pointRadius: ({ dataIndex }) => (curve[dataIndex]?.isError || curve.length === 1 ? 2 : 0),
          pointHoverRadius: 4,
        },
      ],
    },
    options: {
      layout: { padding: { top: 4, right: 4 } },
      onClick: (_, [point]) => point && onPick(curve[point.index]!),
      plugins: {
        tooltip: {
          displayColors: false,
          filter: ({ datasetIndex }) => datasetIndex === RATE_SERIES,
          callbacks: {
            title: ([item]) => item && describeRate(curve[item.dataIndex]!),
            label: ({ dataIndex }) => describeInterval(curve[dataIndex]!),
            footer: ([item]) =>
              item && t(curve[item.dataIndex]!.isError ? 'Click to see the error' : 'Click to see the entry'),
          },
        },
      },
      scales: {
        x: {
          type: 'linear',
          min: 0,
          grid: { display: false },
          ticks: { precision: 0, maxTicksLimit: 5, includeBounds: false, font: { size: 11 } },
        },
        y: {
          min: 0,
          max: 100,
          afterBuildTicks: (scale) => (scale.ticks = TICK_PERCENTS.map((value) => ({ value }))),
          grid: { color: ({ index }) => theme(index === 0 ? 'line-strong' : 'line') },
          ticks: { autoSkip: false, callback: (value) => `${value}%`, font: { size: 11 } },
        },
      },
    },
  })

  function show(next: CurvePoint[]): void {
    curve = next
    const series = (share: (point: CurvePoint) => number) =>
      curve.map((point) => ({ x: point.position, y: 100 * share(point) }))
    const shares = [
      series(({ low }) => low),
      series(({ high }) => high),
      series(({ errors, count }) => errors / count),
    ]
    shares.forEach((data, at) => (chart.data.datasets[at]!.data = data))
    chart.options.scales!.x!.max = Math.max(LEAST_REVIEWS_SHOWN, curve.at(-1)?.position ?? 0)
    chart.update()
  }

  return { show, destroy: () => chart.destroy() }
}
