/** What tools put behind a recording's name: a.words.txt, a_annot.json, a_phones.TextGrid. */
const SUFFIX = /(\.[^.]*[^.\d][^.]*|[_-](annot|phones?|words?|labels?|lab|mono|full|state|aligned|text))$/i

/** Finds the recording that a label file means, where none has the file's very stem. */
export function stemFinder(recordingStems: Iterable<string>): (stem: string) => string | undefined {
  const exact = new Set(recordingStems)
  const byLowerCase = Map.groupBy(exact, (stem) => stem.toLowerCase())
  return (stem) => {
    for (let shorter = stem; ; shorter = shorter.replace(SUFFIX, '')) {
      if (exact.has(shorter)) return shorter
      const alike = byLowerCase.get(shorter.toLowerCase())
      if (alike?.length === 1) return alike[0]
      if (!SUFFIX.test(shorter)) return undefined
    }
  }
}
