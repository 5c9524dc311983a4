import { josa } from 'es-hangul'

const PAIRS = ['을/를', '은/는', '이/가', '와/과', '으로/로'] as const
const PARTICLE = `(${PAIRS.join('|').replaceAll('/', '|')})`
/** The word joiner, which `unifyCharacters` has taken out of the text. */
const MARK = '\u2060'
/** After a bracket, an amount of money or a fraction, what is said last is not what the writer matched. */
const LOOSE = new RegExp(
  String.raw`(?<=[)\]]|[$₩€¥£] ?[\d,.십백천만억]{1,20}|\d/\d{1,9})${PARTICLE}(?![가-힣])`,
  'g',
)
const MARKED = new RegExp(`([가-힣])${PARTICLE}${MARK}`, 'g')

export const markLooseParticles = (text: string): string => text.replace(LOOSE, `$&${MARK}`)

/** 기금(IMF)과 is 기금 아이엠에프와, and $100을 is 백 달러를. */
export const matchLooseParticles = (text: string): string =>
  text.replace(MARKED, (_, host: string, particle: string) =>
    josa(
      host,
      PAIRS.find((pair) => pair.split('/').includes(particle))!,
    ),
  )
