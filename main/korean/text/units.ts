import { AMOUNT, anyOf, pattern, rewrite } from './patterns.ts'
import { SPEEDS, UNITS } from './tables/units.ts'

const UNIT = String.raw`(${anyOf(UNITS.keys())})(?![A-Za-z]|(?<=[A-Za-z])\d(?!\d{0,2} ?[a-z]))`
/** A number that follows a letter is part of a name, as in A4 or PS5. */
const QUANTITY = String.raw`(?<![A-WYZa-wyz]|\d[,.])((?:(?<![\d가-힣])-)?${AMOUNT}(?: ?~ ?-?${AMOUNT})?여?) ?`
const SPEED = pattern('([시분초]속 ?)?', QUANTITY, UNIT, `/(${anyOf(SPEEDS.keys())})(?![A-Za-z\\d])`)
const TEMPERATURE = pattern('(영하 ?|화씨 ?)?', QUANTITY, '(?:° ?([CF])(?![A-Za-z]))')
const MEASURE = pattern(
  String.raw`(?<=\d[십백천만억조]{0,2}여?)(?<![A-WYZ]\d{1,4})(?!(?<=[가-힣]\d{1,2})s) ?`,
  UNIT,
)
const PER_UNIT = pattern(String.raw`(?<=\d[가-힣]{1,8})/`, UNIT)
/** As in kg당, with no number. */
const BARE_UNIT = pattern('(?<![A-Za-z])(?=[kcm][gml]|m[23]|ha|[lg]당)', UNIT, '(?=당| ?단위)')

export function expandUnits(text: string): string {
  let expanded = rewrite(text, SPEED, ([, quantity, unit, time]) =>
    /미터|마일/.test(UNITS.get(unit!)!) ? ` ${SPEEDS.get(time!)} ${quantity}${UNITS.get(unit!)}` : undefined,
  )
  expanded = rewrite(expanded, TEMPERATURE, ([said, quantity, scale]) => {
    const prefix = said || (scale === 'F' ? ' 화씨 ' : '')
    return `${prefix}${quantity!.replaceAll('-', said?.startsWith('영하') ? '' : ' 영하 ')}도`
  })
  expanded = rewrite(expanded, MEASURE, ([unit]) => UNITS.get(unit!))
  expanded = rewrite(expanded, PER_UNIT, ([unit]) => ` 퍼 ${UNITS.get(unit!)}`)
  return rewrite(expanded, BARE_UNIT, ([unit]) => ` ${UNITS.get(unit!)}`)
}
