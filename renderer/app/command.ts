import type { Message } from './i18n.ts'

/** In the order of the menus. */
export const COMMAND_GROUPS = [
  'Project',
  'Edit',
  'Boundary',
  'Select',
  'View',
  'Play',
  'Utterance',
  'Search',
  'Review',
  'Record',
  'Diphones',
  'Listen',
  'Go',
  'Settings',
  'Help',
] as const
export type CommandGroup = (typeof COMMAND_GROUPS)[number]

export const always = (): boolean => true

export interface Command {
  group: CommandGroup
  title: Message
  /** In the Praat preset. */
  keys?: string[]
  /** In the vLabeler preset, where they differ. */
  vLabelerKeys?: string[]
  /** Two scopes are never on screen together, so their commands may have the same keys. */
  scope?: 'editor' | 'speak' | 'record' | 'copy'
  /** It brings other labels into the editor, so later commands wait for it. */
  reloads?: boolean
  /** It needs no labels, and the next keys are meant for what it opens, so it waits for no other command. */
  runsAtOnce?: boolean
  /** Its keys also work while a text field has the focus, unless they are keys that type or edit text. */
  worksInFields?: boolean
  /** Each run takes a press of its own: a held key does not repeat it. */
  ignoresRepeat?: boolean
  isEnabled(): boolean
  /** For a command that switches something on and off. */
  isOn?(): boolean
  run(): unknown
}
