import type { Chart, ChartArea, Plugin } from 'chart.js'
import { BREAK_LEVELS } from '../../common/annotation.ts'
import { clamp } from '../../common/numbers.ts'
import { t } from '../app/i18n.ts'
import { styledChart } from '../widgets/charts.ts'
import { levelColour, theme } from '../widgets/theme.ts'
import { roundLengthsMs, type Bin } from './histogram.ts'
import { rangeTitle, type LengthRange } from './length-range.ts'

const HANDLE_ROOM_PX = 34

type Histogram = Chart<'bar', { x: number; y: number }[]>

interface Hooks {
  onPick(position: number): void
  /** The plot has been laid out, so what lies over it can follow. */
  onLayout(area: ChartArea): void
  picked(): LengthRange | null
}

/** Gives the function that shows a set of bins, and the one that disposes of the chart. */
export function createHistogram(canvas: HTMLCanvasElement, hooks: Hooks) {
  let bins: Bin[] = []
  const backdrop: Plugin<'bar'> = {
    id: 'backdrop',
    afterLayout: (chart) => hooks.onLayout({ ...chart.chartArea }),
    beforeDatasetsDraw({ ctx, chartArea, scales }) {
      const picked = hooks.picked()
      if (!picked || picked.fromMs === 0) return
      const xOf = (ms: number) =>
        clamp(scales.x!.getPixelForValue(Math.log10(ms)), chartArea.left, chartArea.right)
      ctx.fillStyle = theme('selection')
      ctx.fillRect(
        xOf(picked.fromMs),
        chartArea.top,
        xOf(picked.belowMs) - xOf(picked.fromMs),
        chartArea.height,
      )
    },
  }

  const chart: Histogram = new (styledChart())(canvas, {
    type: 'bar',
    data: {
      datasets: BREAK_LEVELS.map((level) => ({
        label: t('Level {level}', { level }),
        data: [],
        backgroundColor: levelColour(level),
      })),
    },
    plugins: [backdrop],
    options: {
      layout: { padding: { top: HANDLE_ROOM_PX, right: 8 } },
      datasets: { bar: { barPercentage: 0.94, categoryPercentage: 1 } },
      onClick: (_, [bar]) => bar && hooks.onPick(bar.index),
      plugins: {
        tooltip: {
          filter: ({ parsed }) => Boolean(parsed.y),
          callbacks: { title: ([bar]) => (bar ? rangeTitle(bins[bar.dataIndex]!) : '') },
        },
      },
      scales: {
        x: {
          type: 'linear',
          stacked: true,
          offset: false,
          grid: { offset: false },
          title: { display: true, text: t('Pause length in ms, on a log scale') },
          afterBuildTicks: (scale) => {
            scale.ticks = roundLengthsMs(10 ** scale.min, 10 ** scale.max).map((ms) => ({
              value: Math.log10(ms),
            }))
          },
          ticks: { callback: (value) => Number((10 ** Number(value)).toPrecision(1)) },
        },
        y: { stacked: true, ticks: { precision: 0 }, title: { display: true, text: t('Pauses') } },
      },
    },
  })

  function show(next: Bin[]): void {
    bins = next
    chart.data.datasets.forEach((dataset, level) => {
      dataset.data = bins.map(({ fromMs, belowMs, counts }) => ({
        x: Math.log10(fromMs * belowMs) / 2,
        y: counts[level]!,
      }))
    })
    Object.assign(chart.options.scales!.x!, {
      min: Math.log10(bins[0]!.fromMs),
      max: Math.log10(bins.at(-1)!.belowMs),
    })
    chart.update()
  }

  return { show, destroy: () => chart.destroy() }
}
