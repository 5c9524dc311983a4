import { percent } from '../run-madi.ts'

interface Pair {
  article: string
  spelling: string
  /** With a slash between the readings that the standard allows. */
  listed: string
  said: string
}

const TARGET = 0.97
const NEED_WORD_KNOWLEDGE = [26, 28, 29]

/** Spaces are not said, and the list does not keep those of the spelling. */
const isRight = ({ listed, said }: Pair) =>
  listed.replaceAll(' ', '').split('/').includes(said.replaceAll(' ', ''))
const shareRight = (pairs: Pair[]) => pairs.filter(isRight).length / pairs.length
const score = (pairs: Pair[]) => `${pairs.filter(isRight).length} of ${pairs.length}`

export function judgeStandardPairs(pairs: Pair[]): boolean {
  const byArticle = Map.groupBy(pairs, ({ article }) => parseInt(article))
  for (const [article, own] of byArticle) {
    const misses = own
      .filter((pair) => !isRight(pair))
      .map(({ spelling, said, listed }) => `${spelling} [${said}], listed [${listed}]`)
    console.log([`  Article ${article}: ${score(own)}`, ...misses].join('\n      '))
  }
  const [apart, judged] = [true, false].map((isApart) =>
    pairs.filter(({ article }) => NEED_WORD_KNOWLEDGE.includes(parseInt(article)) === isApart),
  ) as [Pair[], Pair[]]
  const isMet = shareRight(judged) >= TARGET
  console.log(`  Articles ${NEED_WORD_KNOWLEDGE.join(', ')}: ${score(apart)}, ${percent(shareRight(apart))}`)
  console.log(`  The others: ${score(judged)}, ${percent(shareRight(judged))}`)
  console.log(`Target, ${100 * TARGET}% of the others: ${isMet ? 'met' : 'MISSED'}`)
  return isMet
}
