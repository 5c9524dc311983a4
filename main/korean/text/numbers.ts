import { seosusa } from 'es-hangul'
import { type Counter, counterAt, startsWithParticle } from './counters.ts'
import { nativeNumeral } from './native-or-sino.ts'
import { digitNames, MAX_CARDINAL_DIGITS, sinoCardinal } from './numerals.ts'
import { type Context, NUMBER, pattern, rewrite, SCALE } from './patterns.ts'

const SCALED_NUMBER = pattern(`(${NUMBER})((?<!(?<![가-힣])제 ?\\d{1,4})${SCALE})?`)
/** 제3 is "the third". With a space, as in 제 3살 아들, 제 may be "my". */
const ORDINAL_PREFIX = /(?<![가-힣])제$/
const SPACED_ORDINAL = /(?<![가-힣])제 (?=\d{1,4} ?(?:장|권|편|대|조|항|회|차|호|기|부)(?![가-힣]{3}))/g
const INSIDE_AMOUNT = new RegExp(`\\d${SCALE} ?$`)
const INSIDE_MYRIAD = /\d[십백천]$/
const SPACE_INSIDE_MYRIAD = /(?<=\d천) (?=\d백|\d{1,3}(?![\d,.]|[만천]))|(?<=\d백) (?=\d십)/g
/** The name of a month is one word. */
const SPACED_MONTH = /(?<=\d) (?=월(?!요|드|급|세))/g
const IRREGULAR_MONTHS: Record<number, string> = { 6: '유', 10: '시' }
/** Written on to the number, as particles are. */
const NUMBER_SUFFIX = /^(?:여(?![권행성자름학])|째|짜리)/
const APPROXIMATE = /(?<=\d[십백천만억조]{0,2}여)(?=[명개년곳건대원])/g
const MAX_UNGROUPED_DIGITS = 13

/** Spells out every number that is left, by the counter that follows it. */
export function readNumbers(text: string): string {
  const joined = text
    .replace(SPACED_ORDINAL, '제')
    .replace(SPACE_INSIDE_MYRIAD, '')
    .replace(SPACED_MONTH, '')
    .replace(APPROXIMATE, ' ')
  return rewrite(joined, SCALED_NUMBER, ([written, scale], context) => {
    const { before, after } = context
    const counter = counterAt(after)
    const lead = ORDINAL_PREFIX.test(before) || INSIDE_MYRIAD.test(before) ? '' : ' '
    const said = scale ? readScaled(written!, scale, before) : readCount(written!, counter, context)
    const isOneWord =
      (!scale && counter?.name === '월') ||
      /^\d/.test(after) ||
      NUMBER_SUFFIX.test(after) ||
      (!counter && startsWithParticle(after))
    return lead + said + (isOneWord ? '' : ' ')
  })
}

/** 1천 is 천 and 1만 is 만, but 1억 is 일억. */
function readScaled(written: string, scale: string, before: string): string {
  const dropsOne =
    written === '1' && !/^[억조]/.test(scale) && !(scale === '만' && INSIDE_AMOUNT.test(before))
  return (dropsOne ? '' : readSino(written)) + scale
}

function readCount(written: string, counter: Counter | undefined, { before, after }: Context): string {
  if (!/^\d{1,4}$/.test(written) || ORDINAL_PREFIX.test(before) || INSIDE_AMOUNT.test(before))
    return readSino(written)
  const value = Number(written)
  if (after.startsWith('째') && value > 0 && value < 100) return seosusa(value).slice(0, -1)
  if (!counter) return readSino(written)
  if (counter.name === '학번' && written.length === 2) return digitNames(written)
  if (counter.name === '월' && IRREGULAR_MONTHS[value]) return IRREGULAR_MONTHS[value]
  // The zero of 09시 only pads it.
  const unpadded = written.length === 2 ? String(value) : written
  return (unpadded.startsWith('0') ? undefined : nativeNumeral(value, counter, before)) ?? readSino(unpadded)
}

function readSino(written: string): string {
  const [whole, fraction] = written.split('.') as [string, string?]
  const digits = whole.replaceAll(',', '')
  const maxDigits = digits === whole ? MAX_UNGROUPED_DIGITS : MAX_CARDINAL_DIGITS
  const isCode = /^0\d/.test(whole) || digits.length > maxDigits
  const said = isCode ? digitNames(digits.replace(/\d{4}(?=\d)/g, '$& ')) : sinoCardinal(digits)
  return fraction ? `${said} 점 ${digitNames(fraction, '영')}` : said
}
