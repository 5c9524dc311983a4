import type { DiphoneInventory, MatrixPhone, PhonePair } from '../../common/api/diphones.ts'
import { pairKey } from '../../common/diphone-matrix.ts'
import {
  DRAFTED,
  PAUSE_SYMBOL,
  PHONE_CLASSES,
  soundOf,
  symbolsOf,
  type PhoneSet,
} from '../../common/phone-set.ts'
import { catalogueDiphones } from '../catalogue/project-catalogue.ts'
import { storedBorrowings } from '../corpus/borrowings.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { listDiphoneTypes } from './instances.ts'

const SOUNDS = ['pause', ...PHONE_CLASSES]

/** Those of `pairs`, and all of a set that says what the language has. By class, then in the set's order. */
export function phonesOf(phoneSet: PhoneSet, pairs: PhonePair[]): MatrixPhone[] {
  const listed = phoneSet.name === DRAFTED ? [] : symbolsOf(phoneSet)
  const used = pairs.flatMap(({ left, right }) => [left, right])
  return [...new Set([PAUSE_SYMBOL, ...listed, ...[...new Set(used)].sort()])]
    .map((symbol) => ({ symbol, sound: soundOf(phoneSet, symbol) }))
    .sort((a, b) => SOUNDS.indexOf(a.sound) - SOUNDS.indexOf(b.sound))
}

export function diphoneInventory(project: Project): DiphoneInventory {
  const types = listDiphoneTypes(project)
  const recorded = new Set(types.map(pairKey))
  const borrowings = storedBorrowings(project).filter(
    ({ from, to }) => recorded.has(pairKey(from)) && !recorded.has(pairKey(to)),
  )
  const wanted = catalogueDiphones(project).map(({ left, right }) => ({ left, right }))
  const phones = phonesOf(phoneSetOf(project), [...types, ...wanted, ...borrowings.map(({ to }) => to)])
  return { phones, types, borrowings, wanted: wanted.length > 0 ? wanted : null }
}
