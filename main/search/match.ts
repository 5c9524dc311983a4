import { indexAt, type Annotation, type Item, type Span } from '../../common/annotation.ts'
import type { Pattern, Query } from '../../common/api/search.ts'
import { roundTo } from '../../common/numbers.ts'
import { PAUSE_SYMBOL, type PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { samplesToMs } from '../../common/time.ts'
import type { PhoneString } from '../corpus/phone-string.ts'
import { phoneTest, wordTest, type LabelTest } from './patterns.ts'

/** `first` and `last` are its segments in the phone string. */
export interface Match extends Span {
  first: number
  last: number
  isPlaced: boolean
}

type SegmentTest = (at: number) => boolean

const ANY: SegmentTest = () => true

function segmentTest(pattern: Pattern | undefined, phoneSet: PhoneSet): (phones: PhoneString) => SegmentTest {
  if (pattern === undefined || pattern === 'anything') return () => ANY
  const test = phoneTest(pattern, phoneSet)
  const fitsBeyond = test(PAUSE_SYMBOL)
  return (phones) => {
    const fits = phones.spellings.map((spelling) =>
      typeof spelling === 'string' ? test(spelling) : spelling.some(test),
    )
    return (at) => (at < 0 || at >= phones.length ? fitsBeyond : fits[phones.code(at)]!)
  }
}

const centreSample = (phones: PhoneString, at: number) =>
  (phones.startSample(at) + phones.startSample(at + 1)) / 2

function phoneMatches(phones: PhoneString, isLeft: SegmentTest, isRight?: SegmentTest): Match[] {
  const matches: Match[] = []
  for (let first = 0, last = isRight ? 1 : 0; last < phones.length; first++, last++) {
    if (!isLeft(first) || (isRight && !isRight(last))) continue
    const isPlaced = phones.isPlaced(last) && (isRight !== undefined || phones.isPlaced(last + 1))
    matches.push({
      first,
      last,
      startSample: phones.startSample(first),
      endSample: phones.startSample(last + 1),
      isPlaced,
    })
  }
  return matches
}

/** A word's phones are those whose centres it holds, or else the one that it starts in. */
function wordMatches(phones: PhoneString, words: Item[], isWanted: LabelTest): Match[] {
  const matches: Match[] = []
  let at = 0
  words.forEach(({ sample: startSample, label, by }, index) => {
    if (!isWanted(label)) return
    const next = words[index + 1]
    const endSample = next?.sample ?? phones.startSample(phones.length)
    while (phones.startSample(at + 1) <= startSample) at++
    const holdsNext = (from: number) => from + 1 < phones.length && centreSample(phones, from + 1) < endSample
    const first = centreSample(phones, at) < startSample && holdsNext(at) ? at + 1 : at
    let last = first
    while (holdsNext(last)) last++
    const isPlaced = (index === 0 || by !== undefined) && (!next || next.by !== undefined)
    matches.push({ first, last, startSample, endSample, isPlaced })
  })
  return matches
}

/** Gives the matches in one utterance. Its words are read only if they are needed. */
export function matcherOf(query: Query, phoneSet: PhoneSet, thresholdsMs: ThresholdsMs) {
  const { target, levels, isConfirmed, leastMs = 0, mostMs = Infinity } = query
  const [left, right] = [segmentTest(query.phone, phoneSet), segmentTest(query.right, phoneSet)]
  const [before, after] = [segmentTest(query.before, phoneSet), segmentTest(query.after, phoneSet)]
  const isWanted = wordTest(query.word)

  return (
    { status, sampleRate }: Pick<Annotation, 'status' | 'sampleRate'>,
    phones: PhoneString,
    readWords: () => Item[],
  ): Match[] => {
    const candidates =
      target === 'word'
        ? wordMatches(phones, readWords(), isWanted)
        : phoneMatches(phones, left(phones), target === 'join' ? right(phones) : undefined)
    if (candidates.length === 0) return []

    const [isBefore, isAfter] = [before(phones), after(phones)]
    const matches = candidates.filter(({ first, last, startSample, endSample, isPlaced }) => {
      // As a pause is measured, so that 100 ms is 100 at any rate.
      const lengthMs = roundTo(samplesToMs(endSample - startSample, sampleRate), 1)
      return (
        lengthMs >= leastMs &&
        lengthMs <= mostMs &&
        isBefore(first - 1) &&
        isAfter(last + 1) &&
        (isConfirmed === undefined || isConfirmed === (isPlaced || status === 'done')) &&
        (!levels || levels.includes(phones.level(target === 'join' ? first : last, thresholdsMs)))
      )
    })
    if (target === 'word' || !query.word || matches.length === 0) return matches

    const words = readWords()
    const wanted = words.map(({ label }) => isWanted(label))
    if (!wanted.includes(true)) return []
    const isInWord = (at: number) => wanted[indexAt(words, centreSample(phones, at))]
    return matches.filter(({ first, last }) => isInWord(first) || isInWord(last))
  }
}
