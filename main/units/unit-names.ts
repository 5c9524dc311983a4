import type { Annotation, BreakLevel, Span } from '../../common/annotation.ts'
import { EDGE_LEVEL, joinsOf, levelOf } from '../../common/joins.ts'
import { classOf, type PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'

const PAUSE_CONTEXT = '#'
const LEAST_PAUSE_LEVEL = 2

/** A triphone with the break levels on both sides (Kim, Lee and Hirose 2001, section III). */
export interface UnitType {
  leftContext: string
  leftBreak: BreakLevel
  phone: string
  rightBreak: BreakLevel
  rightContext: string
}

export interface LabelledUnit extends UnitType, Span {
  pauseAfterMs: number
}

/** For reading. It cannot be split again, since symbols may hold digits. */
export function unitName({ leftContext, leftBreak, phone, rightBreak, rightContext }: UnitType): string {
  return `${leftContext}${leftBreak}${phone}${rightBreak}${rightContext}`
}

export function unitsOf(
  annotation: Annotation,
  thresholdsMs: ThresholdsMs,
  phoneSet: PhoneSet,
): LabelledUnit[] {
  const joins = joinsOf(annotation)
  const levels = joins.map((join) => levelOf(join, thresholdsMs))
  const contextAcross = (join: number, phone: number) =>
    joins[phone] && joins[join]!.pauseMs === 0 && levels[join]! < LEAST_PAUSE_LEVEL
      ? joins[phone].phone.symbol
      : PAUSE_CONTEXT

  const units = joins.map(({ phone, pauseMs }, position): LabelledUnit => ({
    leftContext: contextAcross(position - 1, position - 1),
    leftBreak: levels[position - 1] ?? EDGE_LEVEL,
    phone: phone.symbol,
    rightBreak: levels[position]!,
    rightContext: contextAcross(position, position + 1),
    startSample: phone.startSample,
    endSample: phone.endSample,
    pauseAfterMs: pauseMs,
  }))
  markFinalRhymes(units, phoneSet)
  return units
}

/** The whole rhyme lengthens before a pause, so the vowel of a closed syllable there takes right break 1. */
function markFinalRhymes(units: LabelledUnit[], phoneSet: PhoneSet): void {
  const isVowel = (unit: LabelledUnit) => classOf(phoneSet, unit.phone) === 'vowel'
  units.forEach((last, position) => {
    if (last.rightBreak < LEAST_PAUSE_LEVEL || isVowel(last)) return
    for (let at = position - 1; units[at]?.rightBreak === 0; at--) {
      if (isVowel(units[at]!)) units[at]!.rightBreak = 1
      if (units[at]!.rightBreak === 1) return
    }
  })
}
