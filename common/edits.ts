import { indexAt, PHONE_TIER, phoneItems, spanOf } from './annotation.ts'
import type { Annotation, Item, Status, Tier } from './annotation.ts'
import type { Edit } from './api/edit.ts'
import { UserError } from './errors.ts'
import { clamp } from './numbers.ts'
import { applyPatch, type Patch, type Splice } from './patch.ts'
import { isPause } from './phone-set.ts'
import { diphoneName, segmentsOf } from './segments.ts'

type EditOf<Type extends Edit['type']> = Extract<Edit, { type: Type }>

/** How each edit is named in the log and on the Undo button. */
export const EDIT_NAMES: Record<Edit['type'], string> = {
  move: 'move boundary',
  insert: 'insert boundary',
  delete: 'delete boundary',
  relabel: 'relabel',
  setBreak: 'set break level',
  placeMark: 'place mid-point',
  choose: 'choose diphone',
  setDone: 'change status',
}

/** Works out what an edit changes. The studio and the store both use it, so they cannot disagree. */
export function planEdit(annotation: Annotation, edit: Edit, author: string): Patch {
  const from = annotation.status
  if (edit.type === 'setDone') {
    const reopened = from === 'done' ? 'edited' : from
    return { splices: [], status: { from, to: edit.done ? 'done' : reopened } }
  }
  const splices = planSplices(annotation, edit, author)
  const to: Status = from === 'automatic' && splices.length > 0 ? 'edited' : from
  const patch = { splices, status: { from, to } }
  const renamesPhones = ['insert', 'delete', 'relabel'].includes(edit.type) && splices[0]?.tier === PHONE_TIER
  if (renamesPhones) splices.push(...dropLapsedChoices(applyPatch(annotation, patch)))
  return patch
}

function planSplices(annotation: Annotation, edit: Exclude<Edit, { type: 'setDone' }>, author: string) {
  switch (edit.type) {
    case 'move':
      return move(annotation, edit, author)
    case 'insert':
      return insert(annotation, edit, author)
    case 'delete':
      return remove(annotation, edit)
    case 'relabel':
      return amend(annotation, edit.tier, edit.index, { label: edit.label.trim().normalize('NFC') })
    case 'setBreak':
      return setBreak(annotation, edit)
    case 'placeMark':
      return amend(annotation, PHONE_TIER, edit.index, { [edit.mark]: edit.sample ?? undefined })
    case 'choose':
      return choose(annotation, edit)
  }
}

function tierAt(annotation: Annotation, tier: number, index?: number): Tier {
  const found = annotation.tiers[tier]
  if (!found || (index !== undefined && !found.items[index])) {
    throw new UserError('The edit names a label that this utterance does not have.')
  }
  return found
}

function withoutUnset(item: Item): Item {
  const fields = Object.keys(item) as (keyof Item)[]
  const copy = { ...item }
  for (const field of fields) if (copy[field] === undefined) Reflect.deleteProperty(copy, field)
  return copy
}

function amend(annotation: Annotation, tier: number, index: number, changes: Partial<Item>): Splice[] {
  const item = tierAt(annotation, tier, index).items[index]!
  const fields = Object.keys(changes) as (keyof Item)[]
  if (fields.every((field) => item[field] === changes[field])) return []
  return [{ tier, index, removed: [item], added: [withoutUnset({ ...item, ...changes })] }]
}

function boundaryAt(annotation: Annotation, tier: number, index: number): Item {
  const { kind, items } = tierAt(annotation, tier, index)
  if (kind === 'interval' && index === 0) throw new UserError('The start of the recording is fixed.')
  return items[index]!
}

/** A phone boundary and the word or syllable edges that sit on it move as one. */
function linkedBoundaries(annotation: Annotation, tier: number, index: number) {
  const { sample } = boundaryAt(annotation, tier, index)
  const coinciding = annotation.tiers.flatMap(({ kind, items }, other) => {
    const at = indexAt(items, sample)
    return kind === 'interval' && items[at]!.sample === sample ? [{ tier: other, index: at }] : []
  })
  const includes = (wanted: number) => coinciding.some((boundary) => boundary.tier === wanted)
  return includes(PHONE_TIER) && includes(tier) ? coinciding : [{ tier, index }]
}

function move(annotation: Annotation, edit: EditOf<'move'>, author: string): Splice[] {
  const linked = linkedBoundaries(annotation, edit.tier, edit.index)
  let sample = edit.sample
  for (const { tier, index } of linked) {
    const { kind, items } = annotation.tiers[tier]!
    const limitSample = items[index + 1]?.sample ?? annotation.sampleCount + (kind === 'point' ? 1 : 0)
    sample = clamp(sample, (items[index - 1]?.sample ?? -1) + 1, limitSample - 1)
  }
  return linked.flatMap(({ tier, index }) => {
    const item = annotation.tiers[tier]!.items[index]!
    if (item.sample === sample) return []
    const machineSample = item.by === undefined ? item.sample : item.machineSample
    return amend(annotation, tier, index, { sample, machineSample, by: author })
  })
}

function insert(annotation: Annotation, { tier, sample }: EditOf<'insert'>, author: string): Splice[] {
  const { kind, items } = tierAt(annotation, tier)
  const index = indexAt(items, sample)
  if (items[index]?.sample === sample) throw new UserError('There is a boundary here already.')
  if (sample >= annotation.sampleCount) throw new UserError('A boundary must lie inside the recording.')
  const inserted = { sample, label: '', by: author }
  if (kind === 'point') return [{ tier, index: index + 1, removed: [], added: [inserted] }]

  // What belongs to the interval's end goes with its right half.
  const { breakAfter, leadSample, ...left } = items[index]!
  const right = withoutUnset({ ...inserted, breakAfter, leadSample })
  return [{ tier, index, removed: [items[index]!], added: [left, right] }]
}

function remove(annotation: Annotation, { tier, index }: EditOf<'delete'>): Splice[] {
  const right = boundaryAt(annotation, tier, index)
  const { kind, items } = annotation.tiers[tier]!
  if (kind === 'point') return [{ tier, index, removed: [right], added: [] }]

  const left = items[index - 1]!
  // Two words run together; two phone symbols would make a third that does not exist.
  const label = tier === PHONE_TIER ? left.label || right.label : left.label + right.label
  // A level on the left half goes with the deleted join, unless that join runs on through a pause.
  const breakAfter = right.breakAfter ?? (isPause(right.label) ? left.breakAfter : undefined)
  const merged = withoutUnset({ ...left, label, breakAfter, leadSample: right.leadSample })
  return [{ tier, index: index - 1, removed: [left, right], added: [merged] }]
}

function segmentAround(annotation: Annotation, index: number) {
  const { startSample } = spanOf(tierAt(annotation, PHONE_TIER, index), index, annotation.sampleCount)
  const segments = segmentsOf(annotation)
  const at = segments.findIndex((segment) => segment.endSample > startSample)
  return { before: segments[at - 1], segment: segments[at]!, after: segments[at + 1] }
}

function setBreak(annotation: Annotation, { index, level }: EditOf<'setBreak'>): Splice[] {
  const { segment, after } = segmentAround(annotation, index)
  if (segment.isPause) throw new UserError('A break level belongs to the phone before the pause.')
  const splices = amend(annotation, PHONE_TIER, index, { breakAfter: level ?? undefined })
  // A level can end up on the pause itself when a boundary is inserted; it would hide this one.
  const lastIndex = after?.isPause ? after.lastIndex : index
  for (let other = index + 1; other <= lastIndex; other++) {
    splices.push(...amend(annotation, PHONE_TIER, other, { breakAfter: undefined }))
  }
  return splices
}

function choose(annotation: Annotation, { index, chosen }: EditOf<'choose'>): Splice[] {
  if (!chosen) return amend(annotation, PHONE_TIER, index, { chosenAs: undefined })
  const { before, segment } = segmentAround(annotation, index)
  if (!before || phoneItems(annotation)[index]!.sample !== segment.startSample) {
    throw new UserError('There is no diphone at this boundary.')
  }
  return amend(annotation, PHONE_TIER, index, { chosenAs: diphoneName(before.symbol, segment.symbol) })
}

/** Left standing, a choice would come back with its old label, beside one made since. */
function dropLapsedChoices(annotation: Annotation): Splice[] {
  const segments = segmentsOf(annotation)
  const names = new Map(
    segments.slice(1).map((right, at) => [right.firstIndex, diphoneName(segments[at]!.symbol, right.symbol)]),
  )
  return phoneItems(annotation).flatMap(({ chosenAs }, index) =>
    chosenAs === undefined || chosenAs === names.get(index)
      ? []
      : amend(annotation, PHONE_TIER, index, { chosenAs: undefined }),
  )
}
