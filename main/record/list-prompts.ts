import type { Prompt, Take } from '../../common/api/record.ts'
import type { Project } from '../corpus/project.ts'

interface PromptRow extends Pick<Prompt, 'id' | 'text' | 'utteranceId'> {
  left: string
  right: string
  isSkipped: number
}

const PROMPTS = `
  SELECT id, text, utterance_id AS utteranceId, left_phone AS "left", right_phone AS "right", is_skipped AS isSkipped
  FROM prompts WHERE id BETWEEN ? AND ? ORDER BY id`

const TAKES = `
  SELECT prompt_id AS promptId, number, sound, shelved IS NULL AS counts,
    ifnull(shelved ->> '$.annotation.status', status) != 'automatic' AS isCorrected
  FROM takes JOIN prompts ON prompts.id = prompt_id LEFT JOIN utterances ON utterances.id = utterance_id
  WHERE prompt_id BETWEEN ? AND ? ORDER BY prompt_id, number`

type TakeRow = Record<'promptId' | 'number' | 'counts' | 'isCorrected', number> & { sound: string }

const takeOf = ({ number, sound, counts, isCorrected }: TakeRow): Take => ({
  ...(JSON.parse(sound) as Take),
  number,
  counts: Boolean(counts),
  isCorrected: Boolean(isCorrected),
})

/** All of them, or the one with that id. */
export function listPrompts(project: Project, id?: number): Prompt[] {
  const range = [id ?? 0, id ?? Number.MAX_SAFE_INTEGER]
  const takes = Map.groupBy(project.all<TakeRow>(TAKES, ...range), ({ promptId }) => promptId)
  return project.all<PromptRow>(PROMPTS, ...range).map(({ left, right, isSkipped, ...prompt }) => ({
    ...prompt,
    diphone: left ? { left, right } : undefined,
    isSkipped: Boolean(isSkipped),
    takes: (takes.get(prompt.id) ?? []).map(takeOf),
  }))
}
