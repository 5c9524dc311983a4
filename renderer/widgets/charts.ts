import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js'
import { language } from '../app/i18n.ts'
import { isDark, theme } from './theme.ts'

/** A chart takes its colours and words once. With this as its `key`, it is made again when they change. */
export const chartLook = (): string => `${language()} ${isDark.value}`

/** Chart.js with only the parts in use, in the studio's look. */
export function styledChart(): typeof Chart {
  Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip)
  Chart.defaults.font.family = theme('font')
  Chart.defaults.color = theme('muted')
  Chart.defaults.borderColor = theme('hover')
  Chart.defaults.scale.grid.color = theme('hover')
  Chart.defaults.animation = false
  Chart.defaults.maintainAspectRatio = false
  Chart.defaults.interaction.mode = 'index'
  Chart.defaults.interaction.intersect = false
  return Chart
}
