// Every change to a cell leaves a stamp. A copy whose cell has all the stamps of another's has seen
// that one's decision, so its own is the later. If each has a stamp that the other lacks, they parted.
import { createHash } from 'node:crypto'
import type { Value } from './cells.ts'

const STAMP_CHARS = 8

export interface Trace {
  stamps: string[]
  /** Who made the last change. */
  by: string
}

export function stampOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, STAMP_CHARS)
}

export const united = (a: string[], b: string[]): string[] => [...new Set([...a, ...b])].sort()

export function hasSeen(stamps: string[], others: string[]): boolean {
  if (others.length === 0) return true
  const seen = new Set(stamps)
  return others.every((stamp) => seen.has(stamp))
}

/** For a change that is no step of the log. Copies that make the same one get the same stamp. */
export const withNewStamp = (stamps: string[], value: Value): string[] =>
  united(stamps, [stampOf(stamps, value)])
