import type { Message } from './i18n.ts'

export type CommandGroup = 'Project' | 'Search' | 'Utterance' | 'Play' | 'View' | 'Select' | 'Edit'

export interface Command {
  group: CommandGroup
  title: Message
  /** In the Praat preset. */
  keys?: string[]
  /** In the vLabeler preset, where they differ. */
  vLabelerKeys?: string[]
  /** It brings other labels into the editor, so later commands wait for it. */
  reloads?: boolean
  /** Its keys also work while a text field has the focus, unless they are keys that type or edit text. */
  worksInFields?: boolean
  isEnabled(): boolean
  /** For a command that switches something on and off. */
  isOn?(): boolean
  run(): unknown
}
