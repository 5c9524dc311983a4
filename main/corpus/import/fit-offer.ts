import { extname } from 'node:path'
import { isBlank, type Tier } from '../../../common/annotation.ts'
import { factorOf, type ImportOptions } from '../../../common/api/import.ts'
import { KR1_RATE } from '../../labels/kr1-writer.ts'
import type { DiphoneLabel, LabelEntry, LabelTier } from '../../labels/types.ts'
import { BREAKS, isMarkTier } from '../mark-tiers.ts'
import { fitRows, type DiphoneRow } from './diphone-marks.ts'
import { fitTier, type Extent, type Note } from './fit-tier.ts'
import { layersOf } from './layers.ts'
import type { Incoming } from './merge-tiers.ts'
import type { Roles } from './tier-roles.ts'
import { checkReach, reachOf } from './time-scale.ts'

/** One file's entry for one utterance. */
export interface Offer extends LabelEntry {
  file: string
  format: string
  /** Its stem is not the recording's, only like it. */
  isStray?: boolean
}

/** The part of its file's name that may tell what it holds. The labels of last_word.wav need not be words. */
export const tellingName = ({ file, stem, isStray }: Offer): string =>
  stem || isStray ? file : extname(file)

export const NAMED_TWICE =
  "The file has several entries of this name. The one in the recording's folder was used, or else the first."

type Scaling = Pick<ImportOptions, 'timeScale'>

const givenFactor = ({ timeScale }: Scaling) => (timeScale ? factorOf(timeScale) : 1)

/** Turns a file's tiers into samples of the recording, or throws if they cannot belong to it. */
export function fitTiers(
  offer: Offer,
  roles: Roles,
  extent: Extent,
  options: Scaling,
  note: Note,
): Incoming & { marks: Tier[] } {
  const factor = (givenFactor(options) * (offer.assumedRateHz ?? extent.sampleRate)) / extent.sampleRate
  const scaled = (tier: LabelTier): LabelTier => ({
    ...tier,
    items: tier.items.map(({ start, end, label }) => ({ start: start * factor, end: end * factor, label })),
  })
  const expectation = { isWhole: roles.phones !== undefined, isScaleGiven: options.timeScale !== undefined }
  checkReach(reachOf(offer.tiers.map(scaled), roles.phones ?? roles.words), extent, expectation, note)

  const fit = (tier: LabelTier) => fitTier(scaled(tier), extent, note)
  const others = roles.others.flatMap((tier) => layersOf(tier, note)).map(fit)
  const isMarks = (tier: Tier) => isMarkTier(tier) && (tier.name !== BREAKS || roles.breaks?.name === BREAKS)
  const marks = others.filter(isMarks)
  if (roles.breaks && !marks.some(({ name }) => name === BREAKS)) {
    // Put first, it is the one that counts. The tier that it was read from is kept as it came.
    const levels = fit(levelsOf(roles.breaks, note))
    if (!isBlank(levels)) marks.unshift(levels)
  }
  return {
    phones: roles.phones && fit(roles.phones),
    words: roles.words && fit(roles.words),
    others: others.filter((tier) => !isMarks(tier)),
    marks,
  }
}

/** ToBI writes a doubt behind the digit, as in "3-" and "2p". An interval's level stands at its end. */
function levelsOf({ name, items }: LabelTier, note: Note): LabelTier {
  const levels = items.flatMap(({ end, label }) => {
    const level = /^\s*([0-4])(?!\d)/.exec(label)?.[1]
    if (!level && label.trim() !== '') note(`Some labels of tier "${name}" are no break level from 0 to 4.`)
    return level ? [{ start: end, end, label: `${level}!` }] : []
  })
  return { name: BREAKS, kind: 'point', items: levels }
}

/** kr1 rows count at 16 kHz, whatever the rate of the recording. */
export function fitDiphones(
  labels: DiphoneLabel[],
  extent: Extent,
  options: Scaling,
  note: Note,
): DiphoneRow[] {
  const factor = givenFactor(options)
  const scaled = labels.map(({ left, right, start, boundary, end }) => {
    return { left, right, start: start * factor, boundary: boundary * factor, end: end * factor }
  })
  if (extent.sampleRate !== KR1_RATE && !options.timeScale) {
    note(
      `Its positions are taken as samples at ${KR1_RATE} Hz. If they count the recording's own, ` +
        `import it with --time-scale ${KR1_RATE}/${extent.sampleRate}.`,
    )
  }
  return fitRows(scaled, extent)
}
