/** A book misses tens of thousands of triphones. The studio lists the commonest, and exports them all. */
export const MOST_SHOWN_MISSING = 1000

/** Of a list that has the commonest first, those that a page may show: of all matches, or of any one. */
export function commonestOfEachMatch<Missing extends { match: string }>(missing: Missing[]): Missing[] {
  const byMatch = [...Map.groupBy(missing, ({ match }) => match).values()]
  const kept = new Set(byMatch.flatMap((own) => own.slice(0, MOST_SHOWN_MISSING)))
  return missing.filter((triphone) => kept.has(triphone))
}
