import type { Project } from '../project.ts'
import { listUtterances } from '../utterances.ts'
import type { Ledger } from './ledger.ts'
import { bundleIn, type Bundle } from './store-bundle.ts'

/** What tools put behind a recording's name: a.words.txt, a_annot.json, a_phones.TextGrid. */
const SUFFIX = /(\.[^.]*[^.\d][^.]*|[_-](annot|phones?|words?|labels?|lab|mono|full|state|aligned|text))$/i

/** A spreadsheet saves the name 001 as 1. */
const plainly = (stem: string) => stem.toLowerCase().replace(/^0+(?=\d+$)/, '')

/** Finds the recording that a label file means, where none has the file's very stem. */
function stemFinder(recordingStems: Iterable<string>): (stem: string) => string | undefined {
  const exact = new Set(recordingStems)
  const byPlainName = Map.groupBy(exact, plainly)
  return (stem) => {
    for (let shorter = stem; ; shorter = shorter.replace(SUFFIX, '')) {
      if (exact.has(shorter)) return shorter
      const alike = byPlainName.get(plainly(shorter))
      if (alike?.length === 1) return alike[0]
      if (!SUFFIX.test(shorter)) return undefined
    }
  }
}

/** Labels whose stem is not quite their recording's. */
export function pairStrays(project: Project, bundles: Map<string, Bundle>, ledger: Ledger): void {
  const withAudio = [...bundles].filter(([, { audio }]) => audio.length > 0).map(([stem]) => stem)
  const find = stemFinder([...withAudio, ...listUtterances(project).map(({ stem }) => stem)])
  for (const [stem, stray] of [...bundles]) {
    const meant = find(stem)
    if (meant === undefined || meant === stem) continue
    for (const offer of stray.offers.splice(0)) {
      bundleIn(bundles, meant).offers.push({ ...offer, isStray: true })
      if (!stem.startsWith(`${meant}.`))
        ledger.warn(
          'No recording has its very name, so it goes with the one that differs only in case, leading zeros or a suffix.',
          offer,
        )
    }
  }
}
