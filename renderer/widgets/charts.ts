import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js'
import { theme } from './theme.ts'

/** Chart.js with only the parts in use, in the studio's look. */
export function styledChart(): typeof Chart {
  Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip)
  Chart.defaults.font.family = theme('font')
  Chart.defaults.color = theme('muted')
  Chart.defaults.borderColor = theme('hover')
  Chart.defaults.animation = false
  Chart.defaults.maintainAspectRatio = false
  Chart.defaults.interaction.mode = 'index'
  Chart.defaults.interaction.intersect = false
  return Chart
}
