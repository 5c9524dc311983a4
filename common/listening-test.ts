export const TEST_KINDS = ['scores', 'preference'] as const
export type TestKind = (typeof TEST_KINDS)[number]

export const SCORES = [1, 2, 3, 4, 5] as const
/** A preference is stored as the place of the better stimulus. */
export const PREFERS = { neither: 0, first: 1, second: 2 } as const

export const RESULT_TABLES = ['answers', 'summary'] as const
export type ResultTable = (typeof RESULT_TABLES)[number]

/** Far more than anyone can judge in a sitting, and little enough to keep in the project's file. */
export const TEST_LIMITS = { voices: 8, sentences: 100, nameLength: 100 }

/** Each pair of voices once, the earlier first. */
export const pairsOf = (voices: number): [number, number][] =>
  Array.from({ length: voices }, (_, second) =>
    Array.from({ length: second }, (_, first): [number, number] => [first, second]),
  )
    .flat()
    .sort(([a], [b]) => a - b)

/** How many answers one listener gives. */
export const trialCount = (kind: TestKind, voices: number, sentences: number): number =>
  sentences * (kind === 'scores' ? voices : pairsOf(voices).length)

export const formatP = (p: number): string => (p < 0.001 ? '< 0.001' : p.toFixed(3))
