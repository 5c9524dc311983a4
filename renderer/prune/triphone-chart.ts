// The paper's figure 3: a triphone's instances, how often each was selected, and the codewords.
import type { ChartConfiguration, ChartDataset, Plugin, PointElement } from 'chart.js'
import type { TriphoneFigure, TriphoneInstance, TriphonePoint } from '../../common/api/evaluation.ts'
import { t } from '../app/i18n.ts'
import { font, theme } from '../widgets/theme.ts'
import { describePlace, FATE_NAMES } from './describe.ts'
import { radiusOf, spokesOf, withoutOverlaps } from './instance-marks.ts'
import { LEGEND } from './legend.ts'

type Fate = TriphoneInstance['fate']

const COLOURS: Record<Fate, string> = { kept: 'accent', pruned: 'muted', outlier: 'suspect', banned: 'bad' }
const LABEL_PX = 11

const placeOf = ({ pitchHz, cepstrum }: TriphonePoint) => ({ x: pitchHz, y: cepstrum })

/** Draws the spokes under the points, and over them the counts that have room and a ring on the current one. */
function annotations(figure: TriphoneFigure, groups: TriphoneInstance[][], current?: TriphoneInstance) {
  return {
    id: 'annotations',
    beforeDatasetsDraw({ ctx, scales }) {
      const pixelsOf = ({ pitchHz, cepstrum }: TriphonePoint) =>
        [scales.x!.getPixelForValue(pitchHz), scales.y!.getPixelForValue(cepstrum)] as const
      ctx.save()
      ctx.beginPath()
      for (const [instance, codeword] of spokesOf(figure)) {
        ctx.moveTo(...pixelsOf(instance))
        ctx.lineTo(...pixelsOf(codeword))
      }
      ctx.strokeStyle = `${theme('hand')}50`
      ctx.stroke()
      ctx.restore()
    },
    afterDatasetsDraw(chart) {
      const { ctx } = chart
      ctx.save()
      Object.assign(ctx, { font: font(LABEL_PX), textBaseline: 'top', fillStyle: theme('ink'), lineWidth: 2 })
      const marks = groups.flatMap((instances, group) =>
        chart.isDatasetVisible(group)
          ? instances.map((instance, at) => {
              const { x, y, options } = chart.getDatasetMeta(group).data[at] as PointElement
              return { instance, x, y, radius: options.radius }
            })
          : [],
      )
      const labels = marks
        .filter(({ instance }) => instance.selections > 0)
        .sort((a, b) => b.instance.selections - a.instance.selections)
        .map(({ instance, x, y, radius }) => {
          const text = String(instance.selections)
          const { width } = ctx.measureText(text)
          return { text, left: x + radius + 2, top: y - LABEL_PX / 2, width, height: LABEL_PX }
        })
      for (const { text, left, top } of withoutOverlaps(labels)) ctx.fillText(text, left, top)
      const ringed = marks.find(({ instance }) => instance === current)
      ctx.beginPath()
      if (ringed) ctx.arc(ringed.x, ringed.y, ringed.radius + 4, 0, 2 * Math.PI)
      ctx.strokeStyle = theme('cursor')
      ctx.stroke()
      ctx.restore()
    },
  } satisfies Plugin<'scatter'>
}

export function triphoneChart(
  figure: TriphoneFigure,
  current: TriphoneInstance | undefined,
  onPick: (instance: TriphoneInstance) => void,
): ChartConfiguration<'scatter'> {
  const fates = (Object.keys(COLOURS) as Fate[]).filter((fate) =>
    figure.instances.some((it) => it.fate === fate),
  )
  const groups = fates.map((fate) => figure.instances.filter((instance) => instance.fate === fate))
  const most = Math.max(...figure.instances.map(({ selections }) => selections))
  const points = fates.map((fate, at): ChartDataset<'scatter'> => {
    const radii = groups[at]!.map(({ selections }) => radiusOf(selections, most))
    return {
      label: t(FATE_NAMES[fate]),
      data: groups[at]!.map(placeOf),
      pointStyle: fate === 'outlier' ? 'triangle' : fate === 'banned' ? 'rect' : 'circle',
      ...{ pointRadius: radii, pointHoverRadius: radii, pointHoverBorderWidth: 3, pointHitRadius: 4 },
      borderColor: theme(COLOURS[fate]),
      backgroundColor: `${theme(COLOURS[fate])}${fate === 'kept' ? '70' : '00'}`,
    }
  })
  const codewords: ChartDataset<'scatter'> = {
    label: t('codeword'),
    data: figure.codewords.map(placeOf),
    ...{
      pointStyle: 'crossRot',
      pointRadius: 4,
      pointHoverRadius: 4,
      borderWidth: 1.5,
      pointHoverBorderWidth: 1.5,
    },
    ...{ borderColor: theme('hand'), order: -1 },
  }

  return {
    type: 'scatter',
    data: { datasets: [...points, codewords] },
    plugins: [annotations(figure, groups, current)],
    options: {
      interaction: { mode: 'point', intersect: true },
      onClick: (_, hits) => {
        const instance = hits.map(({ datasetIndex, index }) => groups[datasetIndex]?.[index]).find(Boolean)
        // Picking draws the chart anew, and it is still handling the click.
        if (instance) setTimeout(onPick, 0, instance)
      },
      plugins: {
        legend: LEGEND,
        tooltip: {
          displayColors: false,
          filter: ({ datasetIndex }) => datasetIndex < groups.length,
          callbacks: {
            label: ({ datasetIndex, dataIndex }) => {
              const instance = groups[datasetIndex]![dataIndex]!
              const count = instance.selections
              return `${describePlace(instance)}: ${t('selected {count} time | selected {count} times', { count })}`
            },
          },
        },
      },
      scales: {
        x: { grace: '6%', title: { display: true, text: t('Pitch, Hz') } },
        y: { grace: '6%', title: { display: true, text: t('First cepstral coefficient') } },
      },
    },
  }
}
