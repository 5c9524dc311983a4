import { PHONE_TIER, type Annotation, type Status } from './annotation.ts'
import type { Edit } from './api/edit.ts'
import { amend } from './edit-plans/amend.ts'
import { confirm, insert, insertMany, move, remove, spread, stretch } from './edit-plans/boundaries.ts'
import { ban, choose, dropLapsedChoices, setBreak } from './edit-plans/decisions.ts'
import { applySplices, type Patch } from './patch.ts'

/** How each edit is named in the log and on the Undo button. */
export const EDIT_NAMES: Record<Edit['type'], string> = {
  move: 'move boundary',
  stretch: 'stretch boundaries',
  confirm: 'confirm boundary',
  insert: 'insert boundary',
  insertMany: 'insert boundaries',
  spread: 'lay out labels',
  delete: 'delete boundary',
  relabel: 'relabel',
  setBreak: 'set break level',
  placeMark: 'place mid-point',
  choose: 'choose diphone',
  ban: 'change ban',
  setDone: 'change status',
}

const RENAMING = new Set<Edit['type']>(['insert', 'insertMany', 'spread', 'delete', 'relabel'])

/** Works out what an edit changes. The studio and the store both use it, so they cannot disagree. */
export function planEdit(annotation: Annotation, edit: Edit, author: string): Patch {
  const from = annotation.status
  if (edit.type === 'setDone') {
    const reopened = from === 'done' ? 'edited' : from
    return { splices: [], status: { from, to: edit.done ? 'done' : reopened } }
  }
  const splices = planSplices(annotation, edit, author)
  const to: Status = from === 'automatic' && splices.length > 0 ? 'edited' : from
  const renamed = RENAMING.has(edit.type) ? splices.filter(({ tier }) => tier === PHONE_TIER) : []
  const samples = renamed.flatMap(({ added }) => added.map(({ sample }) => sample))
  if (samples.length > 0) {
    const around = { startSample: Math.min(...samples), endSample: Math.max(...samples) }
    splices.push(...dropLapsedChoices(applySplices(annotation, splices), around))
  }
  return { splices, status: { from, to } }
}

function planSplices(annotation: Annotation, edit: Exclude<Edit, { type: 'setDone' }>, author: string) {
  switch (edit.type) {
    case 'move':
      return move(annotation, edit, author)
    case 'stretch':
      return stretch(annotation, edit, author)
    case 'confirm':
      return confirm(annotation, edit, author)
    case 'insertMany':
      return insertMany(annotation, edit, author)
    case 'insert':
      return insert(annotation, edit, author)
    case 'spread':
      return spread(annotation, edit)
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
    case 'ban':
      return ban(annotation, edit)
  }
}
