import type { Project } from './project.ts'

/** A window sends its writes one at a time, so only its last can come again. */
const RECEIPTS_KEPT = 100

/**
 * Runs `write`, unless one with this id has been stored: then it gives that one's answer. The
 * receipt is in the write's own transaction, so this holds across a kill. Work that goes on after
 * `write` returns gets no receipt.
 */
export function once<Answer>(project: Project, writeId: string | undefined, write: () => Answer): Answer {
  if (writeId === undefined) return write()
  return project.transaction(() => {
    const receipt = project.one<{ answer: string }>('SELECT answer FROM receipts WHERE write_id = ?', writeId)
    if (receipt) return { answer: JSON.parse(receipt.answer) as Answer }
    const answer = write()
    if (!(answer instanceof Promise)) {
      const kept = project.run('INSERT INTO receipts VALUES (?, ?)', writeId, JSON.stringify(answer))
      project.run('DELETE FROM receipts WHERE rowid <= ?', Number(kept.lastInsertRowid) - RECEIPTS_KEPT)
    }
    return { answer }
  }).answer
}
