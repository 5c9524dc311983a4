import type { Borrowing } from '../../common/api/diphones.ts'
import type { Edit } from '../../common/api/edit.ts'
import type { ForeignStep, History, Replayed } from '../../common/api/outputs.ts'
import type { ChannelChoice } from '../../common/api/recordings.ts'
import { EDIT_NAMES, planEdit } from '../../common/edits.ts'
import { StaleError } from '../../common/errors.ts'
import { applyPatch, changesNothing, invertPatch, type Patch } from '../../common/patch.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { replaceEntries, type PackedEntry } from '../lexicon/store.ts'
import { storeAlignment, type AlignmentChange } from './alignments.ts'
import { replaceBorrowings } from './borrowings.ts'
import { tallyEditedPhones } from './edited-phones.ts'
import { withLaterEdges } from './later-edges.ts'
import { currentAuthor, type Project } from './project.ts'
import { storeChannels } from './recordings.ts'
import { replayExchange } from './replay-exchange.ts'
import { writeSetting } from './settings.ts'
import { switchTake, type TakeChange } from './takes.ts'
import { storeCorrectedText } from './transcripts.ts'
import { readFact, writeFact, type Facts } from './utterance-facts.ts'
import { loadUtterance, storeAnnotation, type Utterance } from './utterances.ts'
import { currentWindow } from './window.ts'

export type Change =
  | { kind: 'utterance'; id: number; patch: Patch }
  | AlignmentChange
  | TakeChange
  | { kind: 'fact'; id: number; key: keyof Facts; from: Facts[keyof Facts]; to: Facts[keyof Facts] }
  | { kind: 'thresholds'; from: ThresholdsMs | null; to: ThresholdsMs | null }
  | { kind: 'channels'; id: number; from: ChannelChoice; to: ChannelChoice }
  | { kind: 'phoneSet'; from: PhoneSet | null; to: PhoneSet | null }
  | { kind: 'borrowings'; from: Borrowing[]; to: Borrowing[] }
  | { kind: 'lexicon'; from: PackedEntry[]; to: PackedEntry[] }

interface Step {
  id: number
  name: string
}

function apply(project: Project, change: Change): void {
  if (change.kind === 'thresholds') return writeSetting(project, 'thresholdsMs', change.to)
  if (change.kind === 'alignment') return storeAlignment(project, change)
  if (change.kind === 'take') return switchTake(project, change)
  if (change.kind === 'fact') return storeFact(project, change)
  if (change.kind === 'channels') return storeChannels(project, change.id, change.to)
  if (change.kind === 'phoneSet') return writeSetting(project, 'phoneSet', change.to)
  if (change.kind === 'borrowings') return replaceBorrowings(project, change.from, change.to)
  if (change.kind === 'lexicon') return replaceEntries(project, change.from, change.to)
  storePatch(project, loadUtterance(project, change.id), change.patch)
}

function storeFact(project: Project, { id, key, from, to }: Extract<Change, { kind: 'fact' }>): void {
  if (key === 'transcript') return storeCorrectedText(project, id, to as string)
  if (key !== 'exchanged') return writeFact<keyof Facts>(project, id, key, to)
  type Exchanges = Facts[typeof key]
  writeFact(project, id, key, replayExchange(readFact(project, id, key), from as Exchanges, to as Exchanges))
}

function storePatch(project: Project, utterance: Utterance, patch: Patch): void {
  storeAnnotation(project, utterance, applyPatch(utterance.annotation, patch))
  tallyEditedPhones(project, patch)
}

function invert(change: Change): Change {
  if (change.kind === 'utterance') return { ...change, patch: invertPatch(change.patch) }
  const swapped = { ...change, from: change.to, to: change.from } as Change
  return swapped.kind === 'alignment' ? { ...swapped, patch: invertPatch(swapped.patch) } : swapped
}

/**
 * Makes one undoable step, in one transaction, of all the changes that `plan` yields. Each is
 * applied before the next is asked for, so a plan may read what it has changed so far.
 */
export function commitStep(project: Project, name: string, plan: Iterable<Change>): void {
  project.transaction(() => {
    const changes: Change[] = []
    for (const change of plan) {
      if (change.kind === 'utterance' && changesNothing(change.patch)) continue
      apply(project, change)
      changes.push(change)
    }
    if (changes.length > 0) log(project, name, changes)
  })
}

/** Makes an undoable step of a new note, flag or set of closures, unless it is the old one. */
export function setFact<Key extends keyof Facts>(
  project: Project,
  name: string,
  id: number,
  key: Key,
  to: Facts[Key],
): void {
  const from = readFact(project, id, key)
  if (JSON.stringify(from) !== JSON.stringify(to))
    commitStep(project, name, [{ kind: 'fact', id, key, from, to }])
}

function log(project: Project, name: string, changes: Change[]): void {
  abandonRedo(project)
  const { lastInsertRowid: stepId } = project.run(
    'INSERT INTO steps (name, author, made_at, changes, window_id) VALUES (?, ?, ?, ?, ?)',
    name,
    currentAuthor(),
    new Date().toISOString(),
    JSON.stringify(changes),
    currentWindow(),
  )
  for (const change of changes) {
    if (change.kind !== 'utterance') continue
    const tiers = new Set(change.patch.splices.map((splice) => splice.tier))
    for (const tier of tiers.size > 0 ? tiers : [null])
      project.run('INSERT INTO step_targets VALUES (?, ?, ?)', stepId, change.id, tier)
  }
}

/** Undone steps no longer fit once the labels have gone another way. They stay in the log. */
function abandonRedo(project: Project): void {
  project.run(`UPDATE steps SET state = 'abandoned' WHERE state = 'undone'`)
}

const STEPS_OF_UTTERANCE =
  'SELECT 1 FROM step_targets CROSS JOIN steps ON id = step_id WHERE utterance_id = ?'

/** Call it after changing an utterance outside the log. */
export function abandonRedoOf(project: Project, utteranceId: number): void {
  if (project.one(`${STEPS_OF_UTTERANCE} AND state = 'undone'`, utteranceId)) abandonRedo(project)
}

export const closureStepName = (stem: string): string => `correct closures in ${stem}`

/** For a recording that is replaced. The steps must have cancelled out, as they can no longer be taken back. */
export function abandonClosureSteps(project: Project, stem: string): void {
  project.run(`UPDATE steps SET state = 'abandoned' WHERE name = ?`, closureStepName(stem))
}

/** Whether Undo could still reach an edit of this tier. */
export function hasEdits(project: Project, utteranceId: number, tier: number): boolean {
  return (
    project.one(`${STEPS_OF_UTTERANCE} AND tier = ? AND state = 'applied'`, utteranceId, tier) !== undefined
  )
}

/** Those whose labels or status a person has changed after a step, the latest first. */
export function utterancesEditedSince(project: Project, stepId: number, most: number): number[] {
  const sql =
    'SELECT utterance_id AS id FROM step_targets WHERE step_id > ? GROUP BY id ORDER BY max(step_id) DESC LIMIT ?'
  return project.all<{ id: number }>(sql, stepId, most).map(({ id }) => id)
}

/** Stores an edit made against `revision`, and returns the utterance's new revision. */
export function editUtterance(project: Project, id: number, revision: number, edit: Edit): number {
  return project.transaction(() => {
    const utterance = loadUtterance(project, id)
    if (utterance.revision !== revision) {
      throw new StaleError(
        `${utterance.stem} was changed elsewhere since it was opened, so the edit was not stored.`,
      )
    }
    const patch = planEdit(utterance.annotation, edit, currentAuthor())
    if (changesNothing(patch)) return revision
    storePatch(project, utterance, patch)
    log(project, `${EDIT_NAMES[edit.type]} in ${utterance.stem}`, [{ kind: 'utterance', id, patch }])
    return revision + 1
  })
}

const lastApplied = (project: Project) =>
  project.one<Step>(`SELECT id, name FROM steps WHERE state = 'applied' ORDER BY id DESC LIMIT 1`)
const firstUndone = (project: Project) =>
  project.one<Step>(`SELECT id, name FROM steps WHERE state = 'undone' ORDER BY id LIMIT 1`)

export function historyOf(project: Project): History {
  return { undo: lastApplied(project)?.name ?? null, redo: firstUndone(project)?.name ?? null }
}

export function undo(project: Project): Replayed | null {
  return project.transaction(() => replay(project, lastApplied(project), 'undone'))
}

export const lastStepId = (project: Project): number =>
  project.one<{ id: number }>('SELECT ifnull(max(id), 0) AS id FROM steps')!.id

/** Like `undo`, but leaves a step that was made after `knownStepId` and not in the current window. */
export function undoOwn(project: Project, knownStepId = Infinity): Replayed | ForeignStep | null {
  return project.transaction(
    () =>
      project.one<ForeignStep>(
        'SELECT id AS foreignStepId, name, author FROM steps WHERE id = ? AND id > ? AND window_id IS NOT ?',
        lastApplied(project)?.id ?? null,
        knownStepId,
        currentWindow(),
      ) ?? undo(project),
  )
}

export function redo(project: Project): Replayed | null {
  return project.transaction(() => replay(project, firstUndone(project), 'applied'))
}

function replay(project: Project, step: Step | undefined, state: 'applied' | 'undone'): Replayed | null {
  if (!step) return null
  const stored = project.one<{ changes: string }>('SELECT changes FROM steps WHERE id = ?', step.id)!
  const logged = JSON.parse(stored.changes) as Change[]
  const changes = state === 'applied' ? logged : logged.map(invert).reverse()
  for (const change of changes) {
    if (change.kind !== 'utterance') apply(project, change)
    else {
      const utterance = loadUtterance(project, change.id)
      storePatch(project, utterance, withLaterEdges(utterance.annotation, change.patch))
    }
  }
  project.run('UPDATE steps SET state = ? WHERE id = ?', state, step.id)
  const last = changes.at(-1)!
  const isCorpusWide = last.kind === 'alignment' && changes.length > 1
  return { name: step.name, place: isCorpusWide ? null : placeOf(last) }
}

function placeOf(change: Change): Replayed['place'] {
  if (change.kind === 'fact' || change.kind === 'take') return { utteranceId: change.id, sample: null }
  if (change.kind === 'alignment') return { utteranceId: change.id, sample: null }
  if (change.kind !== 'utterance') return null
  const splice = change.patch.splices[0]
  const item = splice && (splice.removed.length > splice.added.length ? splice.removed : splice.added).at(-1)
  return { utteranceId: change.id, sample: item?.sample ?? null }
}
