import { readLetters, readWord } from './latin.ts'
import { digitNames } from './numerals.ts'
import { pattern, readings, rewrite } from './patterns.ts'

const HOST = String.raw`[\w-]{1,63}(?:\.[\w-]{1,63}){0,5}`
const PATH = String.raw`(?::\d{1,5})?(?:[/?][\w./?=&%#~+-]{0,500}[\w/])?`
const COMMON_DOMAIN = String.raw`\.(?:com|net|org|edu|gov|info|io|kr|jp|cn|uk)(?![\w-])`
const ADDRESS = pattern(
  String.raw`(?<![\w.+-])(`,
  String.raw`[\w.+-]{1,64}@${HOST}\.[A-Za-z]{2,24}`,
  String.raw`|(?:(?:https?|ftp)://|www\.)${HOST}${PATH}`,
  `|${HOST}${COMMON_DOMAIN}${PATH})`,
)
const SIGNS = readings(
  '@:골뱅이 .:점 /:슬래시 -:하이픈 _:언더바 ?:물음표 =:이퀄 &:앤드 %:퍼센트 #:샵 ~:물결 +:플러스',
)
const MAX_SPELT_LETTERS = 2

/** E-mail and web addresses, part by part. As in speech, http:// is left out, and .com is 닷컴. */
export function readAddresses(text: string): string {
  return rewrite(text, ADDRESS, ([address]) => {
    const parts = address!
      .toLowerCase()
      .replace(/^https?:\/\/|\/$/g, '')
      .match(/\.(?:com|net)(?![a-z])|[a-z]+|\d+|./g)
    return ` ${parts?.map(readPart).join(' ') ?? ''}`
  })
}

function readPart(part: string): string {
  if (/^\.[a-z]/.test(part)) return `닷${readWord(part.slice(1))}`
  if (/^\d/.test(part)) return digitNames(part)
  if (/^[a-z]/.test(part)) return part.length <= MAX_SPELT_LETTERS ? readLetters(part) : readWord(part)
  return SIGNS.get(part) ?? '콜론'
}
