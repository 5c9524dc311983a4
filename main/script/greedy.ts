import type { ScriptOptions } from '../../common/script.ts'
import { Heap } from './heap.ts'
import type { SaidSentences } from './phone-codes.ts'
import type { UnitCover } from './unit-cover.ts'

interface Entry {
  sentence: number
  phones: number
  gain: number
  /** How many sentences had been chosen when `gain` was worked out. */
  round: number
}

const isBetter = (a: Entry, b: Entry) =>
  (b.gain - a.gain || a.phones - b.phones || a.sentence - b.sentence) < 0

/**
 * Yields the sentence whose new units are worth most, until none has any. Of equals it takes the shorter,
 * then the earlier. A gain can only fall as more is covered, so an old one is an upper bound, and only the
 * heap's top is worked out again (Minoux's lazy greedy). The choice is that of plain greedy.
 */
export function* greedyOrder(
  said: SaidSentences,
  candidates: number[],
  start: UnitCover,
  { functionWeight, isPerPhone }: Pick<ScriptOptions, 'functionWeight' | 'isPerPhone'>,
): Generator<number> {
  const cover = start.copy()
  function gainOf(sentence: number, phones: number): number {
    const { inFunctionWords, others } = cover.newIn(said.codesOf(sentence))
    return (functionWeight * inFunctionWords.length + others.length) / (isPerPhone ? phones : 1)
  }
  const heap = new Heap(
    candidates.map((sentence) => {
      const phones = said.phoneCount(sentence)
      return { sentence, phones, gain: gainOf(sentence, phones), round: 0 }
    }),
    isBetter,
  )
  for (let round = 0; heap.top && heap.top.gain > 0;) {
    const best = heap.top
    if (best.round < round) {
      best.gain = gainOf(best.sentence, best.phones)
      best.round = round
      heap.settleTop()
      continue
    }
    heap.dropTop()
    cover.add(said.codesOf(best.sentence))
    round++
    yield best.sentence
  }
}
