import { hasHangul } from '../../common/lexicon.ts'
import type { WordChoices } from '../../common/pronunciation.ts'
import type { Project } from '../corpus/project.ts'
import { loadFrontEnd, type KoreanSymbols } from '../korean/front-end.ts'
import { prepareKorean } from './exceptions.ts'
import { fitsSet, languageOf } from './language.ts'
import { lookUp, variantsOf, wholeWord, type Dictionary } from './look-up.ts'
import { entriesFor, pronunciationsOf } from './store.ts'

export interface Transcription {
  words: WordChoices[]
  /** The words that neither the lexicon nor the Korean rules can say. They are not among `words`. */
  unknown: string[]
  /** The letters and signs of a Korean text that could not be read. The words around them are said. */
  unread: string[]
}

/** Says a text in the project's phone symbols, by its lexicon and, for Korean, by the rules. */
export type Transcriber = (text: string) => Transcription

/** The rules cannot run into or out of a word that the dictionary says. */
function unlinkedAround(words: WordChoices[], isListed: boolean[]): WordChoices[] {
  return words.map((word, index) => ({
    ...word,
    variants: word.variants.filter(
      ({ linksBefore, linksAfter }) =>
        !(linksBefore && isListed[index - 1]) && !(linksAfter && isListed[index + 1]),
    ),
  }))
}

function preferDictionary(words: WordChoices[], dictionary: Dictionary): WordChoices[] {
  const listed = words.map(({ spelling }) => variantsOf(dictionary(spelling)))
  const isListed = listed.map((variants) => variants.length > 0)
  return unlinkedAround(words, isListed).map((word, index) =>
    isListed[index] ? { ...word, variants: listed[index]! } : word,
  )
}

/** Takes the dictionary's words in letters or digits out before `say` can spell them in Hangul. */
function aroundListedWords(text: string, dictionary: Dictionary, say: (stretch: string) => WordChoices[]) {
  const words: WordChoices[] = []
  let stretch = ''
  for (const token of text.split(/\s+/)) {
    const word = wholeWord(token, dictionary)
    if (word?.variants.length && /[^가-힣]/.test(word.spelling)) {
      words.push(...say(stretch), word)
      stretch = ''
    } else stretch += ` ${token}`
  }
  return [...words, ...say(stretch)]
}

/** `symbols` names a Korean phone set to use in place of the project's. */
export async function transcriberOf(project: Project, symbols?: KoreanSymbols): Promise<Transcriber> {
  const { isKorean, koreanSet, usesRules } = languageOf(project, symbols)
  const frontEnd = await loadFrontEnd()
  const dictionary: Dictionary = (word) => pronunciationsOf(entriesFor(project, word, 'phones'))
  const inKoreanSet: Dictionary = (word) => dictionary(word).filter((phones) => fitsSet(koreanSet, phones))

  function sayKorean(text: string, unread: string[]): WordChoices[] {
    return aroundListedWords(text, usesRules ? inKoreanSet : dictionary, (stretch) => {
      const { normalised, exceptions } = prepareKorean(project, stretch, (dropped) => unread.push(dropped))
      if (!usesRules) return lookUp(normalised, dictionary)
      const words = frontEnd.choices(normalised, { symbols: koreanSet.name, exceptions })
      return preferDictionary(words, inKoreanSet)
    })
  }

  /** A Korean word in a sentence of another language would bring a second set of symbols into it. */
  const readsAsKorean = (text: string) =>
    isKorean ||
    (hasHangul(text) &&
      lookUp(text, dictionary).every(
        ({ spelling, variants }) =>
          hasHangul(spelling) || variants.length === 0 || inKoreanSet(spelling).length > 0,
      ))

  return (given) => {
    const text = given.normalize('NFC')
    const unread: string[] = []
    const found = readsAsKorean(text) ? sayKorean(text, unread) : lookUp(text, dictionary)
    return {
      words: found.filter(({ variants }) => variants.length > 0),
      unknown: found.filter(({ variants }) => variants.length === 0).map(({ spelling }) => spelling),
      unread,
    }
  }
}
