import { phoneItems, type Annotation, type Span } from '../../common/annotation.ts'

/** Where a person has put or confirmed a boundary, on any tier of intervals. */
export function anchorSamples({ tiers }: Annotation): Set<number> {
  const items = tiers.flatMap(({ kind, items }) => (kind === 'interval' ? items : []))
  return new Set(items.flatMap(({ sample, by }) => (by === undefined ? [] : sample)))
}

/** Whether new phones for this span would cost a boundary, a mark, a break level, a choice or a ban. Its edges stay. */
export function hasDecisionsIn(annotation: Annotation, { startSample, endSample }: Span): boolean {
  return phoneItems(annotation).some((item, at, items) => {
    const { sample, by, chosenAs, isBanned, midSample, leadSample, breakAfter } = item
    if (sample < startSample || sample > endSample) return false
    if (sample === endSample) return chosenAs !== undefined
    const isLast = (items[at + 1]?.sample ?? endSample) >= endSample
    return (
      (chosenAs ?? isBanned ?? midSample ?? leadSample) !== undefined ||
      (sample > startSample && by !== undefined) ||
      (!isLast && breakAfter !== undefined)
    )
  })
}
