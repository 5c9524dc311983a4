import type { UtteranceRow } from '../../common/api/outputs.ts'
import type { Message } from '../app/i18n.ts'

export interface Scope {
  title: Message
  rows: UtteranceRow[]
}

/** The whole corpus, then each part of it that is worth offering. */
export function scopesOf(rows: UtteranceRow[], shown: UtteranceRow[]): Scope[] {
  const parts: Scope[] = [
    { title: 'Only those without labels', rows: rows.filter(({ status }) => status === 'unlabelled') },
    { title: 'The filtered list', rows: shown },
  ]
  return [
    { title: 'The whole corpus', rows },
    ...parts.filter((part) => part.rows.length > 0 && part.rows.length < rows.length),
  ]
}
