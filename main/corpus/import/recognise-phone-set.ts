import { firstFew } from '../../../common/first-few.ts'
import { counted } from '../../../common/numbers.ts'
import { DRAFTED, isKnownLabel, symbolsOf } from '../../../common/phone-set.ts'
import { KNOWN_SETS, phoneInventory, phoneSetOf } from '../phone-inventory.ts'
import type { Project } from '../project.ts'
import type { Ledger } from './ledger.ts'

const NAMED_LABELS = 12

/** Names the set that the project's phones are in, and warns of labels that are not. */
export function recognisePhoneSet(project: Project, ledger: Ledger): string | null {
  const symbols = phoneInventory(project).map(({ symbol }) => symbol)
  if (symbols.length === 0) return null
  const phoneSet = phoneSetOf(project)
  const unknown = symbols.filter((symbol) => !isKnownLabel(phoneSet, symbol))
  if (unknown.length > 0) {
    const named = firstFew(unknown, NAMED_LABELS, ' ')
    ledger.warnings.add(
      `The phone set, ${phoneSet.name}, lacks ${counted(unknown.length, 'label')}: ${named}. Add or replace them under Phone set.`,
    )
  }

  const mixed = phoneSet.name === DRAFTED ? setsInUse(new Set(symbols)) : []
  if (mixed.length > 1) {
    ledger.warnings.add(
      `The phones mix the symbols of ${mixed.join(' and ')}, so one sound has several names and a build keeps them apart.`,
    )
  }
  return phoneSet.name
}

/** The known sets of which the corpus uses most of the symbols that no other set has. */
function setsInUse(symbols: Set<string>): string[] {
  const all = KNOWN_SETS.flatMap(symbolsOf)
  return KNOWN_SETS.filter((phoneSet) => {
    const own = symbolsOf(phoneSet).filter((symbol) => all.indexOf(symbol) === all.lastIndexOf(symbol))
    return own.filter((symbol) => symbols.has(symbol)).length > own.length / 2
  }).map(({ name }) => name)
}
