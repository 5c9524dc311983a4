import type { PhoneSetEdit } from './api/phones.ts'
import { UserError } from './errors.ts'
import { detailsOf, guessClass, isPause, listedClass, PHONE_CLASSES, PHONE_LISTS } from './phone-set.ts'
import { symbolsOf, type PhoneClass, type PhoneDetails, type PhoneSet } from './phone-set.ts'

const PROBLEMS = {
  empty: 'A symbol cannot be empty.',
  spaced: '“{label}” has white space in it, which most label formats cannot hold.',
  pause: '“{label}” is read as a pause, so it cannot be a phone.',
  repeated: '“{label}” is given twice.',
  listed: '“{label}” is in the set already.',
  alias: '“{label}” is an alias of “{symbol}” already.',
  missing: '“{label}” is not a symbol of the set.',
  itself: '“{label}” cannot stand in for itself.',
} as const

/** It keeps its wording apart from its values, so that the studio can translate it. */
export class PhoneSetError extends UserError {
  readonly wording: (typeof PROBLEMS)[keyof typeof PROBLEMS]
  readonly values: { label: string; symbol: string }

  constructor(problem: keyof typeof PROBLEMS, label: string, symbol = '') {
    super(PROBLEMS[problem].replace(/\{(label|symbol)\}/g, (_, name) => (name === 'label' ? label : symbol)))
    this.wording = PROBLEMS[problem]
    this.values = { label, symbol }
  }
}

export const isOneWord = (label: string): boolean => /^\S+$/.test(label)

function checkWords(labels: string[]): void {
  const seen = new Set<string>()
  for (const label of labels) {
    if (!isOneWord(label)) throw new PhoneSetError(label.trim() ? 'spaced' : 'empty', label)
    if (seen.has(label)) throw new PhoneSetError('repeated', label)
    seen.add(label)
  }
}

function checkIsFree(phoneSet: PhoneSet, label: string): void {
  if (isPause(label)) throw new PhoneSetError('pause', label)
  if (!listedClass(phoneSet, label)) return
  const owner = phoneSet.details?.find(({ aliases }) => aliases.includes(label))
  throw new PhoneSetError(owner ? 'alias' : 'listed', label, owner?.symbol)
}

function checkIsSymbol(phoneSet: PhoneSet, label: string): void {
  if (!symbolsOf(phoneSet).includes(label)) throw new PhoneSetError('missing', label)
}

function check(phoneSet: PhoneSet, edit: PhoneSetEdit): void {
  if (edit.type === 'add') {
    checkWords(edit.symbols)
    for (const symbol of edit.symbols) checkIsFree(phoneSet, symbol)
    return
  }
  checkIsSymbol(phoneSet, edit.symbol)
  if (edit.type !== 'setList') return
  checkWords(edit.values)
  const old = detailsOf(phoneSet, edit.symbol)[edit.list]
  for (const value of edit.values.filter((value) => !old.includes(value))) {
    if (edit.list === 'aliases') checkIsFree(phoneSet, value)
    if (edit.list !== 'similar') continue
    checkIsSymbol(phoneSet, value)
    if (value === edit.symbol) throw new PhoneSetError('itself', value)
  }
}

/** Throws a `PhoneSetError` rather than make a set in which a label would mean two things. */
export function editPhoneSet(phoneSet: PhoneSet, edit: PhoneSetEdit): PhoneSet {
  check(phoneSet, edit)
  const classes = new Map(symbolsOf(phoneSet).map((symbol) => [symbol, listedClass(phoneSet, symbol)!]))
  const details = new Map(phoneSet.details?.map((listed) => [listed.symbol, listed]))
  if (edit.type === 'add') for (const symbol of edit.symbols) classes.set(symbol, guessClass(symbol))
  if (edit.type === 'remove') classes.delete(edit.symbol)
  if (edit.type === 'setClass') classes.set(edit.symbol, edit.phoneClass)
  if (edit.type === 'setList')
    details.set(edit.symbol, { ...detailsOf(phoneSet, edit.symbol), [edit.list]: edit.values })
  return assemble(phoneSet.name, classes, [...details.values()])
}

/** Details that name a symbol that is gone are dropped with it. */
function assemble(name: string, classes: Map<string, PhoneClass>, details: PhoneDetails[]): PhoneSet {
  const members = Map.groupBy(classes.keys(), (symbol) => classes.get(symbol)!)
  return {
    name,
    classes: Object.fromEntries(
      PHONE_CLASSES.filter((name) => members.has(name)).map((name) => [name, members.get(name)]),
    ),
    details: details
      .map((listed) => ({ ...listed, similar: listed.similar.filter((symbol) => classes.has(symbol)) }))
      .filter((listed) => classes.has(listed.symbol) && PHONE_LISTS.some((list) => listed[list].length > 0)),
  }
}
