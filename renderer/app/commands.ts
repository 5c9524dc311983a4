import { CORPUS_COMMANDS } from '../corpus/commands.ts'
import { pickAndImport } from '../corpus/importing.ts'
import { EDITOR_COMMANDS } from '../editor/commands.ts'
import { LABEL_COMMANDS } from '../label/commands.ts'
import type { Command } from './command.ts'
import { useJobs } from './jobs.ts'
import { useStudio } from './studio.ts'
import { replay } from './undo.ts'
import { useWrites } from './writes.ts'

const always = () => true
const inProject = () => useStudio().project !== null
const canImport = () => inProject() && !useJobs().running
const canReplay = (direction: 'undo' | 'redo') => () =>
  useWrites().history[direction] !== null || useWrites().pending > 0

const PROJECT_COMMANDS = {
  'project.new': {
    group: 'Project',
    title: 'New project',
    isEnabled: always,
    run: () => useStudio().pickAndCreate(),
  },
  'project.open': {
    group: 'Project',
    title: 'Open project',
    isEnabled: always,
    run: () => useStudio().pickAndOpen(),
  },
  'project.close': {
    group: 'Project',
    title: 'Close project',
    isEnabled: inProject,
    run: () => useStudio().close(),
  },
  'corpus.import': {
    group: 'Project',
    title: 'Import folders',
    isEnabled: canImport,
    run: () => pickAndImport('folders'),
  },
  'corpus.importFiles': {
    group: 'Project',
    title: 'Import files',
    isEnabled: canImport,
    run: () => pickAndImport('files'),
  },
  'edit.undo': {
    group: 'Project',
    title: 'Undo',
    keys: ['Ctrl+Z'],
    reloads: true,
    isEnabled: canReplay('undo'),
    run: () => replay('undo'),
  },
  'edit.redo': {
    group: 'Project',
    title: 'Redo',
    keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
    reloads: true,
    isEnabled: canReplay('redo'),
    run: () => replay('redo'),
  },
  'help.keys': {
    group: 'Project',
    title: 'Keys and gestures',
    keys: ['F1', 'Shift+Slash'],
    isEnabled: always,
    run: () => (useStudio().isHelpOpen = true),
  },
} satisfies Record<string, Command>

const TABLE = {
  ...PROJECT_COMMANDS,
  ...LABEL_COMMANDS,
  ...CORPUS_COMMANDS,
  ...EDITOR_COMMANDS,
}

export type CommandId = keyof typeof TABLE

/** The one table behind keys, buttons, menus, the palette and the help sheet. */
export const COMMANDS: Record<CommandId, Command> = TABLE
