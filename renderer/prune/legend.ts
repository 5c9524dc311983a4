import type { ChartOptions } from 'chart.js'

export const LEGEND: NonNullable<ChartOptions<'scatter'>['plugins']>['legend'] = {
  display: true,
  align: 'end',
  labels: {
    usePointStyle: true,
    boxHeight: 7,
    filter: ({ text }) => Boolean(text),
    sort: (a, b) => a.datasetIndex! - b.datasetIndex!,
  },
}
