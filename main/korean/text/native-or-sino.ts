import { type Counter, startsWithParticle } from './counters.ts'
import { nativeCardinal } from './numerals.ts'
import { NATIVE_COUNTERS, OLDER_NUMERALS } from './tables/counters.ts'

/** Speakers turn to Sino-Korean as counts grow: 마흔 개, but 오십 개. */
const MAX_NATIVE_COUNT = 49
const MAX_NATIVE: Record<string, number> = { 시: 12, 시간: 23, 살: 199, 번째: 9999 }

/** The next word looks like a verb, so the number counts and names nothing: 3번 읽었다, but 3번 버스. */
const VERB_FOLLOWS =
  /^ [가-힣]{1,6}(?:(?<![이니])다|[^입]니다|(?<![에예])요|고|(?<!에)서|면|며|[하보되]는|던|는데|까|어|해|봐|지만)(?![가-힣])/
const AMOUNT_FOLLOWS = /^ ?(?:씩|이나|만에|밖에|쯤|정도|가량|이상|이하|연속|반복|넘게|더(?![가-힣]))/
const AMOUNT_PRECEDES =
  /(?:(?:하루|매일|매주|매달|매년|평생|총|딱|단|무려|벌써|모두|겨우)|[루일주달월년]에) $/

const isAmount = (before: string, rest: string) =>
  AMOUNT_FOLLOWS.test(rest) || AMOUNT_PRECEDES.test(before) || VERB_FOLLOWS.test(rest)

/** Counters that also name a place in a series, and then take Sino-Korean numbers. */
const COUNTS_HERE: Record<string, (value: number, before: string, rest: string) => boolean> = {
  번: (_, before, rest) => isAmount(before, rest) || rest.startsWith('의'),
  // 20대 is an age, 2대 1 a score, and 3대 기업 a rank.
  대: (value, before, rest) =>
    value % 10 !== 0 &&
    !/^ ?\d/.test(rest) &&
    (isAmount(before, rest) || startsWithParticle(rest) || !/^ ?[가-힣]/.test(rest)),
  장: (_, __, rest) => !/^ ?\d{1,3} ?절/.test(rest),
}

/** The native numeral that this counter takes here, if it takes one. */
export function nativeNumeral(value: number, { name, rest }: Counter, before: string): string | undefined {
  if (!NATIVE_COUNTERS.includes(name) || value < 1 || value > (MAX_NATIVE[name] ?? MAX_NATIVE_COUNT))
    return undefined
  if (COUNTS_HERE[name]?.(value, before, rest) === false) return undefined
  if (name === '번째' && value === 1) return '첫'
  const older = OLDER_NUMERALS.find(({ counters }) => counters.includes(name))
  if (older && value === 3) return older.three
  if (older && value === 4) return older.four
  return nativeCardinal(value)
}
