// A missing diphone can be spoken with a recorded one. Each change is one step of the undo log.
import type { Borrowing, PhonePair } from '../../common/api/diphones.ts'
import { isSilence, matrixOf, pairKey } from '../../common/diphone-matrix.ts'
import { UserError } from '../../common/errors.ts'
import { storedBorrowings } from '../corpus/borrowings.ts'
import { commitStep } from '../corpus/history.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { listDiphoneTypes } from './instances.ts'
import { diphoneInventory } from './inventory.ts'
import { lenderProposer } from './propose-lender.ts'

const LENDERS_OFFERED = 6

const nameOf = ({ left, right }: PhonePair) => `${left}-${right}`

function commit(project: Project, step: string, ended: PhonePair[], added: Borrowing[]): void {
  const names = new Set(ended.map(pairKey))
  const from = storedBorrowings(project).filter(({ to }) => names.has(pairKey(to)))
  if (JSON.stringify(from) !== JSON.stringify(added))
    commitStep(project, step, [{ kind: 'borrowings', from, to: added }])
}

export function lendersFor(project: Project, wanted: PhonePair): PhonePair[] {
  return lenderProposer(listDiphoneTypes(project), phoneSetOf(project))(wanted, LENDERS_OFFERED)
}

/** With `null`, the diphone is missing again. */
export function borrow(project: Project, to: PhonePair, from: PhonePair | null): void {
  project.transaction(() => {
    if (!from) return commit(project, `stop borrowing for ${nameOf(to)}`, [to], [])
    const { types, phones } = diphoneInventory(project)
    const recorded = new Set(types.map(pairKey))
    const unknown = [to.left, to.right].find((side) => !phones.some(({ symbol }) => symbol === side))
    if (unknown) throw new UserError(`The project has no phone "${unknown}".`)
    if (recorded.has(pairKey(to)) || isSilence(to))
      throw new UserError(`The voice has ${nameOf(to)} already, so it need not be borrowed.`)
    if (!recorded.has(pairKey(from)))
      throw new UserError(`${nameOf(from)} is not recorded, so it cannot be lent.`)
    commit(project, `borrow ${nameOf(from)} for ${nameOf(to)}`, [to], [{ from, to }])
  })
}

/** Gives each missing diphone its proposed lender. Pairs that the catalogue does not want are left. */
export function borrowMissing(project: Project): void {
  project.transaction(() => {
    const inventory = diphoneInventory(project)
    const propose = lenderProposer(inventory.types, phoneSetOf(project))
    const missing = matrixOf(inventory)
      .flat()
      .filter(({ state }) => state === 'missing')
    const added = missing.flatMap(({ left, right }) =>
      propose({ left, right }).map((from) => ({ from, to: { left, right } })),
    )
    commit(project, 'borrow all missing diphones', missing, added)
  })
}

export function stopBorrowing(project: Project): void {
  project.transaction(() => {
    const all = storedBorrowings(project).map(({ to }) => to)
    commit(project, 'stop borrowing diphones', all, [])
  })
}
