import type { WordChoices } from '../../common/pronunciation.ts'
import type { Project } from '../corpus/project.ts'
import { editedCatalogue, editsOf } from './project-catalogue.ts'

export const promptTextsOf = (project: Project): Set<string> =>
  new Set(editedCatalogue(editsOf(project)).map(({ prompt }) => prompt))

/**
 * A nonsense word is read for its diphone, which a permitted variant would lose: 계 as 게, or 아하 with no ㅎ.
 * So only the standard readings are kept. A pause between words can still be found.
 */
export const asPrompted = (words: WordChoices[]): WordChoices[] =>
  words.map((word) => ({
    ...word,
    variants: [...Map.groupBy(word.variants, (way) => `${way.linksBefore} ${way.linksAfter}`).values()].map(
      ([standard]) => standard!,
    ),
  }))
