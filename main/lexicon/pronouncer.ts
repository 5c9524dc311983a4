import type { WordChoices } from '../../common/pronunciation.ts'
import type { Project } from '../corpus/project.ts'
import { loadFrontEnd, type FrontEnd, type SpokenWord } from '../korean/front-end.ts'
import { languageOf } from './language.ts'
import { dictionaryOf, textReader } from './read-text.ts'

/** A word of the dictionary is said in its first way, and one that it lacks has no syllables. */
export function asSpoken(word: SpokenWord | WordChoices): SpokenWord {
  if ('syllables' in word) return word
  const { spelling, endsPhrase, variants } = word
  return { spelling, morphemes: [], syllables: variants[0]?.syllables ?? [], endsPhrase }
}

/**
 * The front end's standard reading, with a project's exceptions. Its entries in phones count only
 * where `symbols` names the set that they are in.
 */
export async function pronouncerOf(project: Project): Promise<Pick<FrontEnd, 'pronounce'>> {
  const frontEnd = await loadFrontEnd()
  const own = languageOf(project)
  const language = { ...own, isKorean: true, usesRules: true }
  return {
    pronounce(text, { symbols, onDropped } = {}) {
      const dictionary = own.usesRules && symbols === own.koreanSet.name ? dictionaryOf(project) : () => []
      const { words, unread } = textReader(
        project,
        language,
        (stretch, exceptions) => frontEnd.pronounce(stretch, { symbols, exceptions }),
        dictionary,
      )(text)
      for (const signs of unread) onDropped?.(signs)
      return words.map(asSpoken)
    },
  }
}
