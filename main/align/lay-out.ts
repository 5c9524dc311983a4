// Puts new phones, with their syllables and words, on the tiers.
import {
  indexAt,
  PHONE_TIER,
  SYLLABLE_TIER_NAME,
  WORD_TIER,
  type Annotation,
  type Item,
  type Span,
  type Tier,
} from '../../common/annotation.ts'
import { withoutUnset } from '../../common/edit-plans/amend.ts'
import type { WordChoices } from '../../common/pronunciation.ts'
import type { Token } from './passage.ts'
import { phonesOf } from './word-lattice.ts'

export interface Timed extends Token {
  sample: number
}

/** What a person has said of the span's two edges stays. */
function replaceSpan(tier: Tier, { startSample, endSample }: Span, added: Item[], sampleCount: number): Tier {
  const { items } = tier
  const [first, last] = [indexAt(items, startSample), indexAt(items, endSample - 1)]
  const startsOnEdge = items[first]!.sample === startSample
  const endsOnEdge = (items[last + 1]?.sample ?? sampleCount) === endSample
  const { by, machineSample, insertedSample } = startsOnEdge ? items[first]! : ({} as Item)
  const { breakAfter, label } = items[last]!
  const inside = added.map((item, at) =>
    withoutUnset({
      ...item,
      ...(at === 0 && { by, machineSample, insertedSample }),
      ...(at === added.length - 1 && endsOnEdge && { breakAfter }),
    }),
  )
  const rest = endsOnEdge ? [] : [withoutUnset({ sample: endSample, label, breakAfter })]
  return {
    ...tier,
    items: [
      ...items.slice(0, startsOnEdge ? first : first + 1),
      ...inside,
      ...rest,
      ...items.slice(last + 1),
    ],
  }
}

/** The phones of each word, and each pause on its own. */
function byWord(phones: Timed[]): Timed[][] {
  return [...Map.groupBy(phones, (phone) => phone.word ?? phone).values()]
}

function syllablesOf(phones: Timed[], { variants }: WordChoices): Item[] {
  const said = phones.map(({ label }) => label).join(' ')
  const { syllables } = variants.find((variant) => phonesOf(variant).join(' ') === said)!
  let next = 0
  return syllables.map(({ label, phones: own }) => ({
    sample: phones[(next += own.length) - own.length]!.sample,
    label,
  }))
}

export interface Layout extends Span {
  phones: Timed[]
  /** Those that the phones' numbers refer to. */
  words: WordChoices[]
  /** Otherwise the word tier is there already, or no words are known. */
  setsWords: boolean
}

export function laidOut(annotation: Annotation, layout: Layout): Annotation {
  const { phones, words, setsWords } = layout
  const tiers = [...annotation.tiers]
  const replace = (tier: number, added: Item[]) =>
    (tiers[tier] = replaceSpan(tiers[tier]!, layout, added, annotation.sampleCount))
  const itemsOf = (label: (word: WordChoices, own: Timed[]) => Item[]) =>
    byWord(phones).flatMap((own) => {
      const { word, sample } = own[0]!
      return word === undefined ? { sample, label: '' } : label(words[word]!, own)
    })

  replace(
    PHONE_TIER,
    phones.map(({ sample, label }) => ({ sample, label })),
  )
  if (setsWords)
    replace(
      WORD_TIER,
      itemsOf(({ spelling }, own) => [{ sample: own[0]!.sample, label: spelling }]),
    )
  const syllables = itemsOf((word, own) => syllablesOf(own, word))
  if (syllables.some(({ label }) => label !== '')) {
    let position = tiers.findIndex(
      ({ name, kind }, at) => at > WORD_TIER && name === SYLLABLE_TIER_NAME && kind === 'interval',
    )
    if (position < 0)
      position =
        tiers.push({ name: SYLLABLE_TIER_NAME, kind: 'interval', items: [{ sample: 0, label: '' }] }) - 1
    const isPlaced = ({ sample, by }: Item) =>
      by !== undefined && sample > layout.startSample && sample < layout.endSample
    if (!tiers[position]!.items.some(isPlaced)) replace(position, syllables)
  }
  return { ...annotation, tiers }
}
