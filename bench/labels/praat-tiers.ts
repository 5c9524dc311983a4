import type { LabelTier } from '../../main/labels/types.ts'
import { readSound as readFile, runPraat } from '../run-praat.ts'

/** Prints a line of JSON. */
const PRINT_TIERS = String.raw`
procedure quote: .text$
  .text$ = replace$(replace$(.text$, "\", "\\", 0), """", "\""", 0)
  .json$ = """" + replace$(replace$(.text$, newline$, "\n", 0), tab$, "\t", 0) + """"
endproc
procedure printTiers
  tierCount = Get number of tiers
  appendInfo: "["
  for tier to tierCount
    name$ = Get tier name: tier
    isInterval = Is interval tier: tier
    @quote: name$
    appendInfo: if tier > 1 then "," else "" fi, "{""name"":", quote.json$
    if isInterval
      appendInfo: ",""kind"":""interval"",""items"":["
      count = Get number of intervals: tier
    else
      appendInfo: ",""kind"":""point"",""items"":["
      count = Get number of points: tier
    endif
    for i to count
      if isInterval
        start = Get start time of interval: tier, i
        stop = Get end time of interval: tier, i
        label$ = Get label of interval: tier, i
      else
        start = Get time of point: tier, i
        stop = start
        label$ = Get label of point: tier, i
      endif
      @quote: label$
      appendInfo: if i > 1 then "," else "" fi, "{""start"":", start, ",""end"":", stop, ",""label"":", quote.json$, "}"
    endfor
    appendInfo: "]}"
  endfor
  appendInfoLine: "]"
  Remove
endproc`

/** The tiers of each TextGrid as Praat reads them, in NFC, or undefined where Praat refuses the file. */
export function tiersByPraat(paths: string[], scratch: string): (LabelTier[] | undefined)[] {
  const script = paths.flatMap((path) => [
    `nocheck ${readFile(path)}`,
    'if numberOfSelected("TextGrid") = 1',
    '@printTiers',
    'else',
    'appendInfoLine: "null"',
    'endif',
  ])
  const lines = runPraat([...script, PRINT_TIERS], scratch)
    .output.normalize('NFC')
    .split('\n')
  // Adding zero turns -0 into 0.
  const revive = (_: string, value: unknown) => (typeof value === 'number' ? value + 0 : value)
  return paths.map((_, i) => (JSON.parse(lines[i]!, revive) as LabelTier[] | null) ?? undefined)
}
