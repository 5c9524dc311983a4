// `utterances.text` is the transcript in force. While a person's correction is, the imported one is set aside.
import { WORD_TIER, type Annotation } from '../../common/annotation.ts'
import { isPause } from '../../common/phone-set.ts'
import type { Project } from './project.ts'
import { readFact, writeFact } from './utterance-facts.ts'
import { storeText, utteranceRow } from './utterances.ts'

const isCorrected = (project: Project, id: number) => readFact(project, id, 'transcript') !== ''

export const importedText = (project: Project, id: number): string =>
  isCorrected(project, id) ? readFact(project, id, 'importedText') : utteranceRow(project, id).text

/** An empty correction brings the imported transcript back. */
export function storeCorrectedText(project: Project, id: number, corrected: string): void {
  const imported = importedText(project, id)
  writeFact(project, id, 'transcript', corrected)
  writeFact(project, id, 'importedText', corrected && imported)
  storeText(project, id, corrected || imported)
}

/** Gives whether the text is now in force, which it is not where a person has corrected it to another. */
export function storeImportedText(project: Project, id: number, text: string): boolean {
  if (isCorrected(project, id)) writeFact(project, id, 'importedText', text)
  else storeText(project, id, text)
  return utteranceRow(project, id).text === text
}

/** What stands in for a transcript where there is none. */
export const textOfWordTier = ({ tiers }: Annotation): string =>
  tiers[WORD_TIER]!.items.flatMap(({ label }) => (isPause(label) ? [] : label)).join(' ')
