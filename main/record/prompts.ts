// The project's list of what is to be recorded.
import type { NewPrompt, PromptDiphone, PromptsAdded } from '../../common/api/record.ts'
import type { Project } from '../corpus/project.ts'

const tidied = (text: string) => text.normalize('NFC').replace(/\s+/g, ' ').trim()

/** Appends those that the list does not have yet. */
export function addPrompts(project: Project, prompts: NewPrompt[]): PromptsAdded {
  return project.transaction(() => {
    const counts = { added: 0, known: 0 }
    for (const { text, diphone } of prompts) {
      const values = [tidied(text), diphone?.left ?? '', diphone?.right ?? '']
      if (!values[0]) continue
      // An insert that is ignored would still use up a number.
      if (
        project.one('SELECT 1 FROM prompts WHERE text = ? AND left_phone = ? AND right_phone = ?', ...values)
      )
        counts.known++
      else {
        project.run('INSERT INTO prompts (text, left_phone, right_phone) VALUES (?, ?, ?)', ...values)
        counts.added++
      }
    }
    return counts
  })
}

/** The diphone that an utterance was recorded for, in the symbols of the catalogue that gave its prompt. */
export function promptedDiphone(project: Project, utteranceId: number): PromptDiphone | undefined {
  return project.one(
    `SELECT left_phone AS "left", right_phone AS "right" FROM prompts WHERE utterance_id = ? AND left_phone != ''`,
    utteranceId,
  )
}
