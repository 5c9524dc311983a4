import { startsWithParticle } from './counters.ts'
import { rewrite } from './patterns.ts'

/** Hanja in brackets repeat the word before them, as in 학교(學校). */
const HANJA_GLOSS = / ?[([]\p{Script=Han}[\p{Script=Han} ,·]{0,40}[)\]]/gu
/** And the other way round: 學校(학교). */
const GLOSSED_HANJA = /(?<!\p{Script=Han})\p{Script=Han}+\(([가-힣 ]{1,40})\)/gu
const COMPANY = /\(주\)/g
const APOSTROPHE = /(?<=[A-Za-z])'(?=[a-z])/g
/** `<` and `>` between numbers compare them. */
const ENCLOSING = /(?!(?<=\d ?)[<>] ?\d)[\p{Ps}\p{Pe}\p{Pi}\p{Pf}"'`<>]+/gu

/** What stands in brackets or quotes is read. A particle after them joins the last word inside. */
export function removeBrackets(text: string): string {
  const unglossed = text
    .replace(HANJA_GLOSS, '')
    .replace(GLOSSED_HANJA, '$1')
    .replace(COMPANY, ' 주식회사 ')
    .replace(APOSTROPHE, '')
  return rewrite(unglossed, ENCLOSING, (_, { after }) => (startsWithParticle(after) ? '' : ' ')).replace(
    / {2,}/g,
    ' ',
  )
}
