import type { WordChoices } from '../../common/pronunciation.ts'
import type { Project } from '../corpus/project.ts'
import { loadFrontEnd, type KoreanSymbols } from '../korean/front-end.ts'
import { languageOf } from './language.ts'
import { textReader } from './read-text.ts'

export interface Transcription {
  words: WordChoices[]
  /** The words that neither the lexicon nor the Korean rules can say. They are not among `words`. */
  unknown: string[]
  /** The letters and signs of a Korean text that could not be read. The words around them are said. */
  unread: string[]
}

/** Says a text in the project's phone symbols, by its lexicon and, for Korean, by the rules. */
export type Transcriber = (text: string) => Transcription

/** `symbols` names a Korean phone set to use in place of the project's. */
export async function transcriberOf(project: Project, symbols?: KoreanSymbols): Promise<Transcriber> {
  const language = languageOf(project, symbols)
  const frontEnd = await loadFrontEnd()
  const read = textReader(project, language, (text, exceptions) =>
    frontEnd.choices(text, { symbols: language.koreanSet.name, exceptions }),
  )
  return (text) => {
    const { words, unread } = read(text)
    return {
      words: words.filter(({ variants }) => variants.length > 0),
      unknown: words.filter(({ variants }) => variants.length === 0).map(({ spelling }) => spelling),
      unread,
    }
  }
}
