import {
  endsVoiced,
  isAmong,
  isPalatal,
  isSyllable,
  lettersOf,
  type Letters,
} from '../../main/korean/hangul.ts'
import { percent } from '../run-madi.ts'
import { phonemesOfHangul, phonemesOfIpa } from './phonemes.ts'

interface Entry {
  spelling: string
  ipa: string
  said: string
}

interface Trial extends Entry {
  listedPhonemes: string
  saidPhonemes: string
}

interface Article {
  name: string
  /** Whether the spelling leaves room for it between two syllables. */
  mayApply(left: Letters, right: Letters): boolean
  /** What the consonants between their vowels are where it has applied. */
  applied: RegExp
}

const TENSE = /[ㄲㄸㅃㅆㅉ]$/
const isOf26 = ({ coda }: Letters, { onset }: Letters) => coda === 'ㄹ' && isAmong(onset, 'ㄷㅅㅈ')
const ARTICLES: Article[] = [
  { name: '26, ㄷ ㅅ ㅈ after ㄹ', mayApply: isOf26, applied: TENSE },
  {
    name: '28 and any other tensing after a voiced sound',
    mayApply: (left, right) =>
      endsVoiced(left.coda) && isAmong(right.onset, 'ㄱㄷㅂㅅㅈ') && !isOf26(left, right),
    applied: TENSE,
  },
  {
    name: '29, ㄴ insertion',
    mayApply: ({ coda }, { onset, vowel }) => coda !== '' && onset === '' && isPalatal(vowel),
    applied: /.[ㄴㄹ]$/,
  },
]

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, at) => at)
  for (const [i, letter] of [...a].entries()) {
    const next = [i + 1]
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(row[j]! + Number(letter !== b[j]), row[j + 1]! + 1, next[j]! + 1))
    row = next
  }
  return row.at(-1)!
}

/** Each join that the article may apply to, with whether it does in the list and in Madi. */
function joinsFor({ mayApply, applied }: Article, { spelling, listedPhonemes, saidPhonemes }: Trial) {
  const written = [...spelling].filter(isSyllable).map(lettersOf)
  const [listed, said] = [listedPhonemes, saidPhonemes].map((phonemes) => phonemes.split(/[jwɰ]?[ㅏ-ㅣ]/))
  if (listed!.length !== written.length + 1) return []
  return written.flatMap((right, at) =>
    at > 0 && mayApply(written[at - 1]!, right)
      ? { spelling, isListed: applied.test(listed![at]!), isSaid: applied.test(said![at] ?? '') }
      : [],
  )
}

function printAccuracy(name: string, trials: Trial[]): void {
  const errors = trials.map(({ listedPhonemes, saidPhonemes }) => editDistance(listedPhonemes, saidPhonemes))
  const phoneCount = trials.reduce((total, { listedPhonemes }) => total + listedPhonemes.length, 0)
  const words = errors.filter((count) => count === 0).length / trials.length
  const phones = 1 - errors.reduce((total, count) => total + count, 0) / phoneCount
  console.log(`  ${name}: ${trials.length} words, ${percent(words)} right; phones ${percent(phones)}`)
}

/** Prints the article's figures, and gives the words that it gets wrong. */
function printArticle(article: Article, trials: Trial[]): string[] {
  const joins = trials.flatMap((trial) => joinsFor(article, trial))
  const wordsWhere = (listed: boolean, said: boolean) =>
    joins
      .filter(({ isListed, isSaid }) => isListed === listed && isSaid === said)
      .map(({ spelling }) => spelling)
  const [found, missed, added] = [wordsWhere(true, true), wordsWhere(true, false), wordsWhere(false, true)]
  console.log(
    `  Article ${article.name}: listed at ${found.length + missed.length} of ${joins.length} joins, ${found.length} found`,
  )
  console.log(
    `      ${missed.length} missed: ${missed.join(' ')}\n      ${added.length} added: ${added.join(' ')}`,
  )
  return [...missed, ...added]
}

/** The rules were worked out on the odd lines, so the even ones are the measure. */
export function reportIpaList(entries: Entry[]): void {
  const trials = entries.map((entry) => ({
    ...entry,
    listedPhonemes: phonemesOfIpa(entry.ipa),
    saidPhonemes: phonemesOfHangul(entry.said),
  }))
  const heldOut = trials.filter((_, index) => index % 2 === 1)
  printAccuracy('All', trials)
  printAccuracy(
    'Odd lines',
    trials.filter((_, index) => index % 2 === 0),
  )
  printAccuracy('Even lines, held out', heldOut)
  const explained = new Set(ARTICLES.flatMap((article) => printArticle(article, heldOut)))
  const others = heldOut.filter(
    (trial) => trial.listedPhonemes !== trial.saidPhonemes && !explained.has(trial.spelling),
  )
  console.log(
    `  ${others.length} other misses: ${others.map(({ spelling, said }) => `${spelling} [${said}]`).join(', ')}`,
  )
}
