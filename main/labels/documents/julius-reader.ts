import { UserError } from '../../../common/errors.ts'
import { ByUtterance } from '../by-utterance.ts'
import { centrePhone } from '../htk/htk-levels.ts'
import { excerpt, lineError, linesOf, type Line } from '../lines.ts'
import { checkTimeOrder, toNanosecond } from '../numbers.ts'
import { stemOf } from '../recording-names.ts'
import type { Source } from '../source.ts'
import type { LabelFile, LabelItem } from '../types.ts'

const BEGIN = '=== begin forced alignment ==='
const END = '=== end forced alignment ==='
const INPUT = /input (?:speech|MFCC )file: *(.+)$/
const ROW = /^\[ *(\d+) +(\d+) *\]\s+\S+\s+(\S+)(?:\s+\[(.*)\])?/
const TIER_NAMES: Record<string, string> = {
  '-- phoneme alignment --': 'phones',
  '-- word alignment --': 'words',
}
const FRAME_SECONDS = 0.01
/** Half a window, which Julius's segmentation kit adds when it writes a .lab file. */
const OFFSET_SECONDS = 0.0125

export function isJuliusLog({ text }: Source): boolean {
  return text.trimStart().startsWith(BEGIN) || text.includes(`\n${BEGIN}`)
}

/** What Julius prints with -palign or -walign: rows of `[first last] score name`, in frames. */
export function readJuliusLog({ text }: Source): LabelFile {
  const utterances = new ByUtterance<{ tier: string; item: LabelItem }>()
  const notes = new Set([
    "Julius's frames were taken as 10 ms, with the 12.5 ms offset of its segmentation kit.",
  ])
  let [stem, done] = ['', new Set<string>()]
  let open: { line: Line; tier?: string } | undefined
  for (const line of linesOf(text)) {
    if (line.text === BEGIN) open = { line }
    else if (line.text === END) open = undefined
    else if (!open) {
      const input = INPUT.exec(line.text)?.[1]
      if (input) [stem, done] = [stemOf(input).replace(/\.mfcc?$/i, ''), new Set()]
    } else if (Object.hasOwn(TIER_NAMES, line.text)) {
      const tier = TIER_NAMES[line.text]!
      if (done.has(tier)) notes.add('A recording has several alignments. Only the first was read.')
      else open.tier = tier
      done.add(tier)
    } else if (open.tier && line.text.startsWith('[')) {
      const { tier } = open
      utterances.add(stem, () => ({ tier, item: parseRow(line, tier) }))
    }
  }
  if (open)
    utterances.fail(
      stem,
      lineError(open.line.number, 'the alignment has no end. It may be cut off: run Julius again.'),
    )
  const entries = utterances.entries((rows) => ({
    tiers: [...Map.groupBy(rows, ({ tier }) => tier)].map(([name, rows]) => ({
      name,
      kind: 'interval',
      items: rows.map(({ item }) => item),
    })),
  }))
  if (entries.length === 0)
    throw new UserError('The Julius log aligns no phones or words. Run it with -palign or -walign.')
  return { format: 'julius', entries, notes: [...notes] }
}

function parseRow({ text, number }: Line, tier: string): LabelItem {
  const [, first, last, name, output] = ROW.exec(text) ?? []
  if (!name)
    throw lineError(number, `${excerpt(text)} is not "[first last] score name". Complete or remove the line.`)
  checkTimeOrder(Number(first), Number(last), number)
  const edgeBefore = (frame: number) =>
    frame === 0 ? 0 : toNanosecond(frame * FRAME_SECONDS + OFFSET_SECONDS)
  // A triphone may be followed by the model that stood in for it: a-k+i[a-k+e], or {a-k}.
  const phone = () => centrePhone({ text: name.replace(/^\{|\}?(\[.*)?$/g, '') || name, quoted: false })
  return {
    start: edgeBefore(Number(first)),
    end: edgeBefore(Number(last) + 1),
    label: tier === 'words' ? output || name : phone(),
  }
}
