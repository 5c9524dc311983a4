import type { Borrowing } from '../../common/api/diphones.ts'
import { pairKey } from '../../common/diphone-matrix.ts'
import type { Project } from './project.ts'
import { readSetting, writeSetting } from './settings.ts'

/** Those too whose diphone has since been recorded, or whose lender has gone. */
export const storedBorrowings = (project: Project): Borrowing[] => readSetting(project, 'borrowings') ?? []

export function replaceBorrowings(project: Project, removed: Borrowing[], added: Borrowing[]): void {
  const byName = new Map(storedBorrowings(project).map((borrowing) => [pairKey(borrowing.to), borrowing]))
  for (const { to } of removed) byName.delete(pairKey(to))
  for (const borrowing of added) byName.set(pairKey(borrowing.to), borrowing)
  const sorted = [...byName.keys()].sort().map((key) => byName.get(key)!)
  writeSetting(project, 'borrowings', sorted)
}
