import type { Command } from '../app/command.ts'

export const PRESETS = ['praat', 'vlabeler'] as const
export type Preset = (typeof PRESETS)[number]
export const PRESET_NAMES: Record<Preset, string> = { praat: 'Praat', vlabeler: 'vLabeler' }

/** The chords of each command. */
export type Keymap<Id extends string = string> = Record<Id, string[]>
/** The commands whose chords the user has changed. */
export type Overrides = Partial<Keymap>

export interface Clash<Id extends string> {
  chord: string
  holder: Id
}

const entriesOf = <Id extends string, Value>(table: Record<Id, Value>) =>
  Object.entries(table) as [Id, Value][]

function mapValues<Id extends string, From, To>(table: Record<Id, From>, map: (value: From, id: Id) => To) {
  return Object.fromEntries(entriesOf(table).map(([id, value]) => [id, map(value, id)])) as Record<Id, To>
}

export function presetKeymap<Id extends string>(
  commands: Record<Id, Pick<Command, 'keys' | 'vLabelerKeys'>>,
  preset: Preset,
): Keymap<Id> {
  return mapValues(commands, ({ keys = [], vLabelerKeys = keys }) =>
    preset === 'praat' ? keys : vLabelerKeys,
  )
}

export function isOverrides(value: unknown): boolean {
  const isChords = (chords: unknown) =>
    Array.isArray(chords) && chords.every((chord) => typeof chord === 'string')
  return typeof value === 'object' && value !== null && Object.values(value).every(isChords)
}

type Scopes<Id extends string> = Record<Id, Pick<Command, 'scope'>>

/** Whether one key cannot serve both commands. */
function areRivals<Id extends string>(commands: Scopes<Id>, one: Id, other: Id): boolean {
  const [scope, otherScope] = [commands[one].scope, commands[other].scope]
  return one !== other && (!scope || !otherScope || scope === otherScope)
}

/** A chord that the user has given to a command stays there, even if a later version's preset uses it. */
export function withOverrides<Id extends string>(
  commands: Scopes<Id>,
  preset: Keymap<Id>,
  overrides: Overrides,
): Keymap<Id> {
  const changed = entriesOf(preset).flatMap(([id]) => (overrides[id] ? [id] : []))
  const isTaken = (chord: string, id: Id) =>
    changed.some((other) => overrides[other]!.includes(chord) && areRivals(commands, id, other))
  return mapValues(preset, (chords, id) => overrides[id] ?? chords.filter((chord) => !isTaken(chord, id)))
}

/** The other commands that would lose a chord if `id` were given `chords`. */
export function clashesOf<Id extends string>(
  commands: Scopes<Id>,
  keymap: Keymap<Id>,
  id: Id,
  chords: string[],
): Clash<Id>[] {
  return entriesOf(keymap).flatMap(([holder, held]) =>
    areRivals(commands, id, holder)
      ? held.filter((chord) => chords.includes(chord)).map((chord) => ({ chord, holder }))
      : [],
  )
}

export function withChords<Id extends string>(
  commands: Scopes<Id>,
  keymap: Keymap<Id>,
  id: Id,
  chords: string[],
): Keymap<Id> {
  return mapValues(keymap, (held, holder) =>
    holder === id
      ? [...new Set(chords)]
      : held.filter((chord) => !(chords.includes(chord) && areRivals(commands, id, holder))),
  )
}

export function overridesOf<Id extends string>(keymap: Keymap<Id>, preset: Keymap<Id>): Overrides {
  return Object.fromEntries(entriesOf(keymap).filter(([id, chords]) => chords.join() !== preset[id].join()))
}
