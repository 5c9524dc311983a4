import type { WordChoices } from '../../common/pronunciation.ts'
import type { Project } from '../corpus/project.ts'

export interface Transcription {
  words: WordChoices[]
  /** The words that neither the lexicon nor the Korean rules can say. They are not among `words`. */
  unknown: string[]
}

/** Says a text in the project's phone symbols, by its lexicon and, for Korean, by the rules. */
export type Transcriber = (text: string) => Transcription

export async function transcriberOf(project: Project): Promise<Transcriber> {
  return (text) => ({ words: [], unknown: project ? text.split(/\s+/) : [] })
}
