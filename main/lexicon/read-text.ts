// Decides, word by word, whether the dictionary or the Korean rules say a text.
import { hasHangul, isHangulWord } from '../../common/lexicon.ts'
import type { WordChoices } from '../../common/pronunciation.ts'
import type { Queries } from '../files/database.ts'
import type { Exceptions } from '../korean/exceptions.ts'
import { prepareKorean } from './exceptions.ts'
import { fitsSet, type Language } from './language.ts'
import { lookUp, wholeWord, type Dictionary } from './look-up.ts'
import { entriesFor, pronunciationsOf } from './store.ts'

/** Says a stretch of normalised Korean. */
export type Rules<Word> = (normalised: string, exceptions: Exceptions) => Word[]

export interface ReadText<Word> {
  /** Those that the rules did not say come from the dictionary, and have no variants if it lacks them. */
  words: (Word | WordChoices)[]
  unread: string[]
  isKorean: boolean
}

export const dictionaryOf =
  (lexicon: Queries): Dictionary =>
  (word) =>
    pronunciationsOf(entriesFor(lexicon, word, 'phones'))

/** `say` is given the stretches between the dictionary's words, so no rule runs into or out of those. */
function aroundListedWords<Word>(text: string, dictionary: Dictionary, say: (stretch: string) => Word[]) {
  const parts: (Word | WordChoices)[][] = []
  let stretch = ''
  for (const token of text.split(/\s+/)) {
    const word = wholeWord(token, dictionary)
    if (word?.variants.length) {
      parts.push(say(stretch), [word])
      stretch = ''
    } else stretch += ` ${token}`
  }
  return [...parts.flat(), ...say(stretch)]
}

export function textReader<Word>(
  lexicon: Queries,
  { isKorean, koreanSet, usesRules }: Language,
  rules: Rules<Word>,
  dictionary = dictionaryOf(lexicon),
): (text: string) => ReadText<Word> {
  const inKoreanSet: Dictionary = (word) => dictionary(word).filter((phones) => fitsSet(koreanSet, phones))
  const forKorean = usesRules ? inKoreanSet : dictionary
  // Hangul words wait until the normaliser has seen them, as a counter decides how its number is read.
  const lettersAndDigits: Dictionary = (word) => (isHangulWord(word) ? [] : forKorean(word))

  function readKorean(text: string, unread: string[]) {
    return aroundListedWords<Word | WordChoices>(text, lettersAndDigits, (written) => {
      const { normalised, exceptions } = prepareKorean(lexicon, written, (dropped) => unread.push(dropped))
      if (!usesRules) return lookUp(normalised, dictionary)
      return aroundListedWords(normalised, forKorean, (stretch) =>
        stretch ? rules(stretch, exceptions) : [],
      )
    })
  }

  /** A Korean word in a sentence of another language would bring a second set of symbols into it. */
  const isForeign = ({ spelling, variants }: WordChoices) =>
    !hasHangul(spelling) && variants.length > 0 && inKoreanSet(spelling).length === 0

  return (given) => {
    const text = given.normalize('NFC')
    const unread: string[] = []
    const asKorean = isKorean || (hasHangul(text) && !lookUp(text, dictionary).some(isForeign))
    return {
      words: asKorean ? readKorean(text, unread) : lookUp(text, dictionary),
      unread,
      isKorean: asKorean,
    }
  }
}
