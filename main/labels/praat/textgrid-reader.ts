import { UserError } from '../../../common/errors.ts'
import { excerpt } from '../lines.ts'
import { PraatBinarySource } from './praat-binary-source.ts'
import type { PraatSource } from './praat-source.ts'
import { PraatTextSource } from './praat-text-source.ts'
import type { LabelFile, LabelItem, LabelTier } from '../types.ts'

const CHRONOLOGICAL = 'Praat chronological TextGrid text file'
const HEADER = new RegExp(`^\\s*(File\\s+type\\s*=\\s*)?"(ooTextFile|${CHRONOLOGICAL})`)

export function isPraatText(text: string): boolean {
  return HEADER.test(text)
}

export function readTextGrid(text: string): LabelFile {
  const source = new PraatTextSource(text)
  return source.text('the file type') === CHRONOLOGICAL ? readChronological(source) : readTierByTier(source)
}

export function readBinaryTextGrid(bytes: Uint8Array): LabelFile {
  return readTierByTier(new PraatBinarySource(bytes))
}

function readTierByTier(source: PraatSource): LabelFile {
  const objectClass = source.className('the object class')
  if (objectClass !== 'TextGrid') {
    throw new UserError(
      `This is a Praat ${excerpt(objectClass)} file, not a TextGrid. Save a TextGrid on its own from Praat.`,
    )
  }
  readSpan(source, 'the TextGrid')
  const tierCount = source.exists('<exists>') ? source.count('the number of tiers') : 0
  const tiers: LabelTier[] = []
  while (tiers.length < tierCount) {
    const { tier, start, end } = readTierHead(source, tiers.length + 1)
    const itemCount = source.count(`the size of tier ${excerpt(tier.name)}`)
    while (tier.items.length < itemCount) tier.items.push(readItem(source, tier))
    // Praat gives an interval tier at least one interval.
    if (itemCount === 0 && tier.kind === 'interval') tier.items.push({ start, end, label: '' })
    tiers.push(tier)
  }
  const surplus = 'the file goes on after its last tier. As in Praat, the rest was left out: check the sizes.'
  return fileOf(tiers, source.atEnd() ? [] : [source.error(surplus).message])
}

function readChronological(source: PraatSource): LabelFile {
  readSpan(source, 'the TextGrid')
  const tierCount = source.count('the number of tiers')
  const heads: ReturnType<typeof readTierHead>[] = []
  while (heads.length < tierCount) heads.push(readTierHead(source, heads.length + 1))
  while (!source.atEnd()) {
    const tierNumber = source.count('a tier number')
    const tier = heads[tierNumber - 1]?.tier
    if (!tier) throw source.error(`there is no tier ${tierNumber}. Give a number from 1 to ${tierCount}.`)
    tier.items.push(readItem(source, tier))
  }
  // This form gives no sizes, so stopping short is the only sign of a cut.
  const short = heads.find(
    ({ tier, end }) => tier.kind === 'interval' && !tier.items.some((i) => i.end >= end),
  )
  return fileOf(
    heads.map(({ tier }) => tier),
    short ? [`Tier ${excerpt(short.tier.name)} stops before its end time. The file may be cut off.`] : [],
  )
}

function readTierHead(source: PraatSource, tierNumber: number) {
  const tierClass = source.className(`the class of tier ${tierNumber}`)
  if (tierClass !== 'IntervalTier' && tierClass !== 'TextTier') {
    throw source.error(`${excerpt(tierClass)} is no kind of tier. It should be IntervalTier or TextTier.`)
  }
  const name = source.text(`the name of tier ${tierNumber}`)
  const tier: LabelTier = { name, kind: tierClass === 'TextTier' ? 'point' : 'interval', items: [] }
  return { tier, ...readSpan(source, `tier ${tierNumber}`) }
}

function readItem(source: PraatSource, tier: LabelTier): LabelItem {
  const what = `${tier.kind} ${tier.items.length + 1} of tier ${excerpt(tier.name)}`
  if (tier.kind === 'interval')
    return { ...readSpan(source, what), label: source.text(`the text of ${what}`) }
  const time = source.seconds(`the time of ${what}`)
  return { start: time, end: time, label: source.text(`the text of ${what}`) }
}

function readSpan(source: PraatSource, what: string): { start: number; end: number } {
  const start = source.seconds(`the start time of ${what}`)
  const end = source.seconds(`the end time of ${what}`)
  if (end < start)
    throw source.error(`${what} ends at ${end}, before its start at ${start}. Correct the times.`)
  return { start, end }
}

function fileOf(tiers: LabelTier[], notes: string[]): LabelFile {
  if (tiers.length === 0) throw new UserError('The TextGrid has no tiers. Add one in Praat, or leave it out.')
  // Praat orders items by time as it reads them.
  for (const tier of tiers) tier.items.sort((a, b) => a.start - b.start)
  return { format: 'textgrid', entries: [{ tiers }], notes }
}
