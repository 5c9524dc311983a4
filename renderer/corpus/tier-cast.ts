import type { TierChoices, TierRole } from '../../common/api/import.ts'

/** The role of each tier of a file, in the file's order. */
export type Cast = (TierRole | null)[]

/** A role belongs to one tier, so the tier that had it gives it up. */
export function recast(cast: Cast, position: number, role: TierRole | null): Cast {
  return cast.map((had, at) => (at === position ? role : had === role ? null : had))
}

/** By number, since names may repeat. */
export function choicesOf(cast: Cast): TierChoices {
  const numberOf = (role: TierRole) => cast.indexOf(role) + 1 || 'none'
  return { phones: numberOf('phones'), words: numberOf('words'), breaks: numberOf('breaks') }
}
