// The edits that move, add and remove boundaries and points.
import { boundaryKey, indexAt, PHONE_TIER, spanOf, type Annotation, type Item } from '../annotation.ts'
import { UserError } from '../errors.ts'
import { clamp } from '../numbers.ts'
import { applySplices, type Splice } from '../patch.ts'
import { isPause } from '../phone-set.ts'
import { amend, tierAt, withoutUnset, type EditOf } from './amend.ts'

/** A stretch leaves each side at least this share of its length. */
const LEAST_STRETCH = 0.1

function boundaryAt(annotation: Annotation, tier: number, index: number): Item {
  const { kind, items } = tierAt(annotation, tier, index)
  if (kind === 'interval' && index === 0) throw new UserError('The start of the recording is fixed.')
  return items[index]!
}

/** A phone boundary and the word or syllable edges that sit on it move as one. */
function linkedBoundaries(annotation: Annotation, tier: number, index: number, onAllTiers = false) {
  const { sample } = boundaryAt(annotation, tier, index)
  const coinciding = annotation.tiers.flatMap(({ kind, items }, other) => {
    const at = indexAt(items, sample)
    const isMovable = kind === 'interval' ? at > 0 : onAllTiers
    return isMovable && items[at]?.sample === sample ? [{ tier: other, index: at }] : []
  })
  const includes = (wanted: number) => coinciding.some((boundary) => boundary.tier === wanted)
  return onAllTiers || (includes(PHONE_TIER) && includes(tier)) ? coinciding : [{ tier, index }]
}

/** The item as a person has placed it, remembering where the machine had. */
function placed(item: Item, sample: number, author: string): Item {
  const machineSample = item.by === undefined ? item.sample : item.machineSample
  const firstSample = machineSample === undefined ? (item.insertedSample ?? item.sample) : sample
  const insertedSample = firstSample === sample ? undefined : firstSample
  return withoutUnset({ ...item, sample, machineSample, insertedSample, by: author })
}

/** One that was inserted at the same place may have been moved away, and keeps its key. */
function newBoundary(items: Item[], sample: number, author: string): Item {
  const taken = new Set(items.filter(({ by }) => by !== undefined).map(boundaryKey))
  const item: Item = { sample, label: '', by: author }
  while (taken.has(boundaryKey(item))) item.insertedSample = (item.insertedSample ?? sample) + 1
  return item
}

export function move(annotation: Annotation, edit: EditOf<'move'>, author: string): Splice[] {
  const linked = linkedBoundaries(annotation, edit.tier, edit.index, edit.onAllTiers)
  let sample = edit.sample
  for (const { tier, index } of linked) {
    const { kind, items } = annotation.tiers[tier]!
    const limitSample = items[index + 1]?.sample ?? annotation.sampleCount + (kind === 'point' ? 1 : 0)
    sample = clamp(sample, (items[index - 1]?.sample ?? -1) + 1, limitSample - 1)
  }
  return linked.flatMap(({ tier, index }) => {
    const item = annotation.tiers[tier]!.items[index]!
    return item.sample === sample
      ? []
      : [{ tier, index, removed: [item], added: [placed(item, sample, author)] }]
  })
}

/** A person has looked at the boundary, and it is right where it is. */
export function confirm(annotation: Annotation, edit: EditOf<'confirm'>, author: string): Splice[] {
  return linkedBoundaries(annotation, edit.tier, edit.index).flatMap(({ tier, index }) => {
    const item = annotation.tiers[tier]!.items[index]!
    return item.by === undefined ? amend(annotation, tier, index, placed(item, item.sample, author)) : []
  })
}

/** Moves one place inside a span, and all else inside it in proportion, on every tier. */
export function stretch(annotation: Annotation, edit: EditOf<'stretch'>, author: string): Splice[] {
  const { fromSample, startSample, endSample } = edit
  if (fromSample <= startSample || fromSample >= endSample || endSample > annotation.sampleCount)
    throw new UserError('Only a boundary inside the selection can stretch it.')
  const toward = (end: number) => end + (fromSample - end) * LEAST_STRETCH
  const toSample = clamp(edit.toSample, toward(startSample), toward(endSample))
  const stretched = (sample: number) => {
    const end = sample <= fromSample ? startSample : endSample
    return Math.round(end + ((sample - end) * (toSample - end)) / (fromSample - end))
  }

  const splices: Splice[] = []
  for (const [tier, { items }] of annotation.tiers.entries()) {
    const index = indexAt(items, startSample) + 1
    const removed = items.slice(index, indexAt(items, endSample - 1) + 1)
    const samples = removed.map(({ sample }) => stretched(sample))
    // Labels a few samples long can be squeezed to nothing, and then nothing moves.
    if (new Set([startSample, ...samples, endSample]).size < samples.length + 2) return []
    const added = removed.map((item, at) =>
      item.sample === samples[at] ? item : placed(item, samples[at]!, author),
    )
    if (added.some((item, at) => item !== removed[at])) splices.push({ tier, index, removed, added })
  }
  return splices
}

export function insertMany(
  annotation: Annotation,
  { places }: EditOf<'insertMany'>,
  author: string,
): Splice[] {
  const splices: Splice[] = []
  for (const place of places)
    splices.push(...insert(applySplices(annotation, splices), { type: 'insert', ...place }, author))
  return splices
}

export function insert(annotation: Annotation, { tier, sample }: EditOf<'insert'>, author: string): Splice[] {
  const { kind, items } = tierAt(annotation, tier)
  const index = indexAt(items, sample)
  if (items[index]?.sample === sample) throw new UserError('There is a boundary here already.')
  if (sample >= annotation.sampleCount) throw new UserError('A boundary must lie inside the recording.')
  const inserted = newBoundary(items, sample, author)
  if (kind === 'point') return [{ tier, index: index + 1, removed: [], added: [inserted] }]

  // What belongs to the interval's end goes with its right half.
  const { breakAfter, leadSample, ...left } = items[index]!
  const right = withoutUnset({ ...inserted, breakAfter, leadSample })
  return [{ tier, index, removed: [items[index]!], added: [left, right] }]
}

/** Nobody has placed the new boundaries, so they carry no name. */
export function spread(annotation: Annotation, { tier, index, labels }: EditOf<'spread'>): Splice[] {
  const found = tierAt(annotation, tier, index)
  const { startSample, endSample } = spanOf(found, index, annotation.sampleCount)
  if (endSample - startSample < labels.length)
    throw new UserError('There is no room here for so many labels.')
  const { breakAfter, leadSample, ...first } = found.items[index]!
  const added = labels.map((label, at) =>
    withoutUnset({
      ...(at === 0 && first),
      ...(at === labels.length - 1 && { breakAfter, leadSample }),
      sample: startSample + Math.floor((at * (endSample - startSample)) / labels.length),
      label,
    }),
  )
  const taken = new Set(found.items.map(boundaryKey))
  if (added.slice(1).some((item) => taken.has(boundaryKey(item))))
    throw new UserError('A boundary that was moved away belongs at one of these places. Move it back first.')
  return [{ tier, index, removed: [found.items[index]!], added }]
}

export function remove(annotation: Annotation, { tier, index }: EditOf<'delete'>): Splice[] {
  const right = boundaryAt(annotation, tier, index)
  const { kind, items } = annotation.tiers[tier]!
  if (kind === 'point') return [{ tier, index, removed: [right], added: [] }]

  const left = items[index - 1]!
  // Two words run together; two phone symbols would make a third that does not exist.
  const label = tier === PHONE_TIER ? left.label || right.label : left.label + right.label
  // A level on the left half goes with the deleted join, unless that join runs on through a pause.
  const breakAfter = right.breakAfter ?? (isPause(right.label) ? left.breakAfter : undefined)
  // The sound that was banned is still in it.
  const isBanned = left.isBanned ?? right.isBanned
  const merged = withoutUnset({ ...left, label, isBanned, breakAfter, leadSample: right.leadSample })
  return [{ tier, index: index - 1, removed: [left, right], added: [merged] }]
}
