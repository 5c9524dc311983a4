import { formatRate, JOIN_SIDES, type ToleranceMs } from '../../common/agreement.ts'
import { BREAK_LEVELS } from '../../common/annotation.ts'
import type { Agreement } from '../../common/api/team.ts'
import { formatCount } from '../app/format.ts'
import { t } from '../app/i18n.ts'
import { describeSelection, formatOffset, joinSideName } from './describe.ts'
import type { MatrixCell } from './FigureMatrix.vue'

/** The more boundaries of a kind lie beyond the tolerance, the stronger its tint. */
export function joinMatrix(agreement: Agreement, toleranceMs: ToleranceMs) {
  const { byJoin } = agreement
  const used = (end: 'left' | 'right') =>
    JOIN_SIDES.filter((side) => byJoin.some((join) => join[end] === side))
  const rows = used('left').map((left) => ({
    name: joinSideName(left),
    cells: used('right').map((right): MatrixCell | undefined => {
      const join = byJoin.find((each) => each.left === left && each.right === right)
      if (!join) return undefined
      const [rate, selection] = [join[`within${toleranceMs}ms`]!, { of: 'boundaries', left, right } as const]
      const mean = t('mean offset {offset}', { offset: formatOffset(1000 * join.meanSignedOffset!) })
      return {
        ...{
          selection,
          text: formatRate(rate),
          detail: formatCount(join.count),
          colour: 'hand',
          strength: 1 - rate,
        },
        title: `${describeSelection(agreement, selection)}, ${mean}`,
      }
    }),
  }))
  return { corner: t('Left ↓ Right →'), columns: used('right').map(joinSideName), rows }
}

export function levelMatrix(agreement: Agreement) {
  const { confusion } = agreement.breaks
  const most = Math.max(...confusion.flat())
  const names = BREAK_LEVELS.map((level) => t('Level {level}', { level }))
  const rows = confusion.map((counts, ours) => ({
    name: names[ours]!,
    cells: counts.map((count, theirs): MatrixCell | undefined => {
      if (count === 0) return undefined
      const selection = { of: 'breaks' as const, levels: [ours, theirs] as [number, number] }
      return {
        ...{ selection, text: formatCount(count), title: describeSelection(agreement, selection) },
        ...{ colour: ours === theirs ? 'good' : 'hand', strength: 0.2 + 0.8 * Math.sqrt(count / most) },
      }
    }),
  }))
  return { corner: t('Here ↓ There →'), columns: names, rows }
}
