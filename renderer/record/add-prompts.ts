import type { NewPrompt, PromptsAdded } from '../../common/api/record.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { fromServer } from '../app/server-text.ts'
import { useWrites } from '../app/writes.ts'

/** Appends to the project's prompt list, and says how many were new. */
export async function addPrompts(prompts: NewPrompt[], notes: string[] = []): Promise<PromptsAdded> {
  const counts = await useWrites().change(() => call('prompts/add', { prompts }))
  const added = t('{count} prompt added. | {count} prompts added.', { count: counts.added })
  const known = t('{count} was in the list already. | {count} were in the list already.', {
    count: counts.known,
  })
  useNotices().tell([added, ...(counts.known > 0 ? [known] : []), ...notes.map(fromServer)].join(' '))
  return counts
}
