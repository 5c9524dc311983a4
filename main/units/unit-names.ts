import { phoneItems, type Annotation, type BreakLevel, type Span } from '../../common/annotation.ts'
import { EDGE_LEVEL, joinsOf, levelOf } from '../../common/joins.ts'
import { classOf, type PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'

export const PAUSE_CONTEXT = '#'
export const LEAST_PAUSE_LEVEL = 2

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
  isBanned: boolean
}

/** For reading. It cannot be split again, since symbols may hold digits. */
export function unitName({ leftContext, leftBreak, phone, rightBreak, rightContext }: UnitType): string {
  return `${leftContext}${leftBreak}${phone}${rightBreak}${rightContext}`
}

/** Tells types apart, whatever their symbols. */
export function typeKey({ leftContext, leftBreak, phone, rightBreak, rightContext }: UnitType): string {
  return `${leftContext}\0${leftBreak}${phone}\0${rightBreak}${rightContext}`
}

/** A phone of a sentence, and what follows it. */
export interface PhoneAndBreak {
  phone: string
  breakAfter: BreakLevel
  hasPauseAfter: boolean
}

export function typesOf(phones: PhoneAndBreak[], phoneSet: PhoneSet): UnitType[] {
  const contextAcross = (join: PhoneAndBreak | undefined, context: PhoneAndBreak | undefined) =>
    join && context && !join.hasPauseAfter && join.breakAfter < LEAST_PAUSE_LEVEL
      ? context.phone
      : PAUSE_CONTEXT
  const types = phones.map((own, position): UnitType => ({
    leftContext: contextAcross(phones[position - 1], phones[position - 1]),
    leftBreak: phones[position - 1]?.breakAfter ?? EDGE_LEVEL,
    phone: own.phone,
    rightBreak: own.breakAfter,
    rightContext: contextAcross(own, phones[position + 1]),
  }))
  markFinalRhymes(types, phoneSet)
  return types
}

export function unitsOf(
  annotation: Annotation,
  thresholdsMs: ThresholdsMs,
  phoneSet: PhoneSet,
): LabelledUnit[] {
  const joins = joinsOf(annotation)
  const phones = joins.map((join) => ({
    phone: join.phone.symbol,
    breakAfter: levelOf(join, thresholdsMs),
    hasPauseAfter: join.pauseMs !== 0,
  }))
  return typesOf(phones, phoneSet).map((type, position) => {
    const { phone, pauseMs } = joins[position]!
    const { startSample, endSample, firstIndex } = phone
    const isBanned = phoneItems(annotation)[firstIndex]!.isBanned ?? false
    return { ...type, startSample, endSample, pauseAfterMs: pauseMs, isBanned }
  })
}

/** The whole rhyme lengthens before a pause, so the vowel of a closed syllable there takes right break 1. */
function markFinalRhymes(units: UnitType[], phoneSet: PhoneSet): void {
  const isVowel = (unit: UnitType) => classOf(phoneSet, unit.phone) === 'vowel'
  units.forEach((last, position) => {
    if (last.rightBreak < LEAST_PAUSE_LEVEL || isVowel(last)) return
    for (let at = position - 1; units[at]?.rightBreak === 0; at--) {
      if (isVowel(units[at]!)) units[at]!.rightBreak = 1
      if (units[at]!.rightBreak === 1) return
    }
  })
}
