// The project's list of what is to be recorded.
import type { NewPrompt, PromptDiphone, PromptsAdded } from '../../common/api/record.ts'
import { UserError } from '../../common/errors.ts'
import { MAX_PROMPTS } from '../../common/prompts.ts'
import type { Project } from '../corpus/project.ts'

const tidied = (text: string) => text.normalize('NFC').replace(/\s+/g, ' ').trim()

export function refuseTooMany(count: number): void {
  if (count > MAX_PROMPTS)
    throw new UserError(`The list holds at most ${MAX_PROMPTS} prompts. Choose among them in Script first.`)
}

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
    refuseTooMany(project.one<{ count: number }>('SELECT count(*) AS count FROM prompts')!.count)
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

export function storedPrompt(project: Project, id: number): { text: string; utteranceId: number | null } {
  const sql = 'SELECT text, utterance_id AS utteranceId FROM prompts WHERE id = ?'
  const prompt = project.one<{ text: string; utteranceId: number | null }>(sql, id)
  if (!prompt) throw new UserError(`The list has no prompt number ${id}.`)
  return prompt
}

export function skipPrompt(project: Project, id: number, isSkipped: boolean): void {
  project.transaction(() => {
    storedPrompt(project, id)
    project.run('UPDATE prompts SET is_skipped = ? WHERE id = ?', Number(isSkipped), id)
  })
}

/** One with a take stays. Gives how many went. */
export function removePrompts(project: Project, ids: number[]): number {
  const sql =
    'DELETE FROM prompts WHERE id IN (SELECT value FROM json_each(?)) AND id NOT IN (SELECT prompt_id FROM takes)'
  return project.transaction(() => project.run(sql, JSON.stringify(ids)).changes)
}
