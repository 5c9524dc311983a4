// The edits that record a person's decision on the phone tier: break levels, chosen diphones and bans.
import { PHONE_TIER, phoneItems, spanOf, type Annotation, type Span } from '../annotation.ts'
import { UserError } from '../errors.ts'
import type { Splice } from '../patch.ts'
import { diphoneName, segmentsOf } from '../segments.ts'
import { amend, tierAt, type EditOf } from './amend.ts'

function segmentAround(annotation: Annotation, index: number) {
  const span = spanOf(tierAt(annotation, PHONE_TIER, index), index, annotation.sampleCount)
  const segments = segmentsOf(annotation, span)
  const at = segments.findIndex((segment) => segment.endSample > span.startSample)
  return { before: segments[at - 1], segment: segments[at]!, after: segments[at + 1] }
}

export function setBreak(annotation: Annotation, { index, level }: EditOf<'setBreak'>): Splice[] {
  const { segment, after } = segmentAround(annotation, index)
  if (segment.isPause) throw new UserError('A break level belongs to the phone before the pause.')
  const splices = amend(annotation, PHONE_TIER, index, { breakAfter: level ?? undefined })
  // A level can end up on the pause itself when a boundary is inserted; it would hide this one.
  const lastIndex = after?.isPause ? after.lastIndex : index
  for (let other = index + 1; other <= lastIndex; other++) {
    splices.push(...amend(annotation, PHONE_TIER, other, { breakAfter: undefined }))
  }
  return splices
}

export function choose(annotation: Annotation, { index, chosen }: EditOf<'choose'>): Splice[] {
  if (!chosen) return amend(annotation, PHONE_TIER, index, { chosenAs: undefined })
  const { before, segment } = segmentAround(annotation, index)
  if (!before || phoneItems(annotation)[index]!.sample !== segment.startSample) {
    throw new UserError('There is no diphone at this boundary.')
  }
  return amend(annotation, PHONE_TIER, index, { chosenAs: diphoneName(before.symbol, segment.symbol) })
}

export function ban(annotation: Annotation, { index, isBanned }: EditOf<'ban'>): Splice[] {
  if (isBanned && segmentAround(annotation, index).segment.isPause)
    throw new UserError('A pause is not a unit, so it cannot be banned.')
  return amend(annotation, PHONE_TIER, index, { isBanned: isBanned || undefined })
}

/** Left standing, a choice would come back with its old label, beside one made since. */
export function dropLapsedChoices(annotation: Annotation, around: Span): Splice[] {
  const [items, segments] = [phoneItems(annotation), segmentsOf(annotation, around)]
  return segments.flatMap(({ symbol, firstIndex, lastIndex }, at) => {
    const before = segments[at - 1]
    // What lies before an excerpt is not known, and has not changed.
    if (!before && firstIndex > 0) return []
    return items.slice(firstIndex, lastIndex + 1).flatMap(({ chosenAs }, offset) => {
      const stands = before && offset === 0 && chosenAs === diphoneName(before.symbol, symbol)
      return stands ? [] : amend(annotation, PHONE_TIER, firstIndex + offset, { chosenAs: undefined })
    })
  })
}
