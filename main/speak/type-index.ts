// A `.pho` knows no word edges, and a phone string no pause lengths. So that such a source still finds the
// units that it describes, each unit is filed under the type that the same source would give it.
import type { BreakLevel } from '../../common/annotation.ts'
import { pauseLevel, type ThresholdsMs } from '../../common/thresholds.ts'
import type { Inventory } from '../units/inventory.ts'
import { TypeMap } from '../units/type-map.ts'
import { typesOf, type UnitType } from '../units/unit-names.ts'
import { recordedSentence, UNKNOWN_PAUSE_LEVEL, type BreakDetail, type SentencePhone } from './sentence.ts'

export interface FiledType {
  type: UnitType
  units: number[]
}

export interface TypeIndex {
  byType: TypeMap<FiledType>
  /** Each phone's types, by their left context. */
  byPhone: Map<string, Map<string, FiledType[]>>
}

export function byPhoneAndLeft(filed: FiledType[]): TypeIndex['byPhone'] {
  const byPhone = Map.groupBy(filed, ({ type }) => type.phone)
  return new Map(
    [...byPhone].map(([phone, own]) => [phone, Map.groupBy(own, ({ type }) => type.leftContext)]),
  )
}

/** A `.pho` has whole milliseconds, so a pause this near a threshold may fall on either side. */
const ROUNDING_MS = 1

function levelIn(
  phone: SentencePhone,
  detail: BreakDetail,
  thresholdsMs: ThresholdsMs,
  errorMs: number,
): BreakLevel {
  const { breakAfter, hasPauseAfter, pauseAfterMs = 0 } = phone
  if (detail.pauses === 'graded') return breakAfter === 1 && !detail.hasWordEdges ? 0 : breakAfter
  if (!hasPauseAfter) return detail.hasWordEdges && breakAfter > 0 ? 1 : 0
  return detail.pauses === 'timed' ? pauseLevel(pauseAfterMs + errorMs, thresholdsMs) : UNKNOWN_PAUSE_LEVEL
}

/** The phones with the breaks that `detail` leaves of theirs. Those that keep theirs are the same objects. */
export function inDetail(
  phones: SentencePhone[],
  detail: BreakDetail,
  thresholdsMs: ThresholdsMs,
  errorMs = 0,
): SentencePhone[] {
  return phones.map((phone, at) => {
    const breakAfter =
      at === phones.length - 1 ? phone.breakAfter : levelIn(phone, detail, thresholdsMs, errorMs)
    return breakAfter === phone.breakAfter ? phone : { ...phone, breakAfter }
  })
}

const hasSameEdges = (a: UnitType, b: UnitType) =>
  a.leftBreak === b.leftBreak &&
  a.rightBreak === b.rightBreak &&
  a.leftContext === b.leftContext &&
  a.rightContext === b.rightContext

export function indexTypes(inventory: Inventory, detail: BreakDetail): TypeIndex {
  const [byType, all] = [new TypeMap<FiledType>(), [] as FiledType[]]
  function filedAs(type: UnitType): FiledType {
    let filed = byType.get(type)
    if (!filed) {
      byType.set(type, (filed = { type, units: [] }))
      all.push(filed)
    }
    return filed
  }
  const own = inventory.types.map(filedAs)
  const errorsMs = detail.pauses === 'timed' ? [-ROUNDING_MS, ROUNDING_MS] : [0]
  let unit = 0
  inventory.utterances.forEach((recorded, utterance) => {
    const { phones } = recordedSentence(recorded)
    const readings = errorsMs.map((errorMs) => {
      const seen = inDetail(phones, detail, inventory.thresholdsMs, errorMs)
      return seen.every((phone, at) => phone === phones[at]) ? undefined : typesOf(seen, inventory.phoneSet)
    })
    for (; inventory.utterance[unit] === utterance; unit++) {
      for (const types of readings) {
        const filed = own[inventory.type[unit]!]!
        const seen = types?.[inventory.position[unit]!]
        const { units } = seen && !hasSameEdges(seen, filed.type) ? filedAs(seen) : filed
        if (units.at(-1) !== unit) units.push(unit)
      }
    }
  })
  return { byType, byPhone: byPhoneAndLeft(all) }
}
