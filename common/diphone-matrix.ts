// The state of every pair of phones.
import type { DiphoneInventory, PhonePair } from './api/diphones.ts'
import { PAUSE_SYMBOL } from './phone-set.ts'

/** A pair that is `unwanted` is neither recorded nor in the catalogue. */
export const CELL_STATES = ['confirmed', 'automatic', 'borrowed', 'missing', 'unwanted'] as const
export type CellState = (typeof CELL_STATES)[number]

export interface Cell extends PhonePair {
  state: CellState
  /** Of its own instances. */
  count: number
  lender?: PhonePair
}

export const pairKey = ({ left, right }: PhonePair): string => `${left}\0${right}`

/** Every voice makes its own silence. */
export const isSilence = ({ left, right }: PhonePair): boolean =>
  left === PAUSE_SYMBOL && right === PAUSE_SYMBOL

/** A row for each left phone, and in it a cell for each right one. */
export function matrixOf({ phones, types, borrowings, wanted }: DiphoneInventory): Cell[][] {
  const recorded = new Map(types.map((type) => [pairKey(type), type]))
  const lenders = new Map(borrowings.map(({ from, to }) => [pairKey(to), from]))
  const wantedKeys = wanted && new Set(wanted.map(pairKey))
  function cellOf(pair: PhonePair): Cell {
    const key = pairKey(pair)
    const [type, lender] = [recorded.get(key), lenders.get(key)]
    if (type) return { ...pair, state: type.chosenByHand ? 'confirmed' : 'automatic', count: type.count }
    if (lender) return { ...pair, state: 'borrowed', count: 0, lender }
    const isWanted = !isSilence(pair) && (wantedKeys?.has(key) ?? true)
    return { ...pair, state: isWanted ? 'missing' : 'unwanted', count: 0 }
  }
  return phones.map(({ symbol: left }) => phones.map(({ symbol: right }) => cellOf({ left, right })))
}
