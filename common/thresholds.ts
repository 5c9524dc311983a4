import type { BreakLevel } from './annotation.ts'

export type ThresholdsMs = [short: number, long: number]
export type PauseLevel = 2 | 3 | 4
export type LevelCounts = Record<PauseLevel, number>

/** How many pauses have one length, and the level that a person gave them, if any. */
export interface PauseGroup {
  pauseMs: number
  handLevel: BreakLevel | null
  count: number
}

/** For a corpus with too few pauses to propose from. */
export const DEFAULT_THRESHOLDS_MS: ThresholdsMs = [150, 400]

export function pauseLevel(pauseMs: number, [shortMs, longMs]: ThresholdsMs): PauseLevel {
  if (pauseMs < shortMs) return 2
  return pauseMs < longMs ? 3 : 4
}

/** A person's level stands, whatever the length. */
export function gradedLevel(
  { pauseMs, handLevel }: Pick<PauseGroup, 'pauseMs' | 'handLevel'>,
  thresholdsMs: ThresholdsMs,
): BreakLevel {
  return handLevel ?? pauseLevel(pauseMs, thresholdsMs)
}

export function countLevels(groups: PauseGroup[], thresholdsMs: ThresholdsMs): LevelCounts {
  const counts = { 2: 0, 3: 0, 4: 0 }
  for (const group of groups) {
    const level = gradedLevel(group, thresholdsMs)
    if (level === 2 || level === 3 || level === 4) counts[level] += group.count
  }
  return counts
}
