export const BREAK_LEVELS = [0, 1, 2, 3, 4] as const
export type BreakLevel = (typeof BREAK_LEVELS)[number]

/** A point, or an interval that runs from `sample` to the next item's. */
export interface Item {
  sample: number
  label: string
  /** Where the machine had put this boundary, once a person has moved or confirmed it. */
  machineSample?: number
  /** Where a person first inserted this boundary, if that is not `sample`. Other copies of the project know it by that. */
  insertedSample?: number
  /** Who moved, inserted or confirmed this boundary. */
  by?: string

  // The rest are a person's decisions on the phone tier. Absent, they are worked out.
  /** The level of the join that follows this phone. */
  breakAfter?: BreakLevel
  /** The phone's mid-point. In a pause, the mark that ends the diphone before it. */
  midSample?: number
  /** In a pause, the mark that starts the diphone after it. */
  leadSample?: number
  /** The diphone that this boundary was chosen to stand for. It lapses if a label changes. */
  chosenAs?: string
  /** No voice may select this phone's unit. */
  isBanned?: true
}

/** An interval tier covers the whole recording: it starts at sample 0, and gaps have empty labels. */
export interface Tier {
  name: string
  kind: 'interval' | 'point'
  items: Item[]
}

export type Status = 'automatic' | 'edited' | 'done'

export interface Annotation {
  sampleRate: number
  sampleCount: number
  status: Status
  /** Phones, words, then whatever else was imported. */
  tiers: Tier[]
}

export const PHONE_TIER = 0
export const WORD_TIER = 1
/** The aligner adds this tier, after those that are there. */
export const SYLLABLE_TIER_NAME = 'syllables'

/** From `startSample` up to, and without, `endSample`. */
export interface Span {
  startSample: number
  endSample: number
}

export function blankAnnotation(sampleRate: number, sampleCount: number): Annotation {
  const blank = (name: string): Tier => ({ name, kind: 'interval', items: [{ sample: 0, label: '' }] })
  return { sampleRate, sampleCount, status: 'automatic', tiers: [blank('phones'), blank('words')] }
}

export const phoneItems = (annotation: Annotation): Item[] => annotation.tiers[PHONE_TIER]!.items

/** Names a boundary within its tier by where the machine put it or a person inserted it, wherever it is moved. */
export function boundaryKey({ sample, machineSample, insertedSample, by }: Item): string {
  if (by === undefined) return `m${sample}`
  return machineSample === undefined ? `i${insertedSample ?? sample}` : `m${machineSample}`
}

export const isBlank = (tier: Tier): boolean => tier.items.every((item) => item.label === '')

export function spanOf(tier: Tier, index: number, sampleCount: number): Span {
  const startSample = tier.items[index]!.sample
  if (tier.kind === 'point') return { startSample, endSample: startSample }
  return { startSample, endSample: tier.items[index + 1]?.sample ?? sampleCount }
}

/** The last item at or before `sample`, or -1. */
export function indexAt(items: readonly { sample: number }[], sample: number): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (items[middle]!.sample <= sample) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** The item closest to `sample`, or -1 if there are none. */
export function nearestIndex(items: readonly { sample: number }[], sample: number): number {
  const index = indexAt(items, sample)
  const [before, after] = [items[index], items[index + 1]]
  return after && (!before || after.sample - sample < sample - before.sample) ? index + 1 : index
}
