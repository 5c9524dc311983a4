import { ALIGN_COMMANDS } from '../align/commands.ts'
import { CATALOGUE_COMMANDS } from '../catalogue/commands.ts'
import { COPYING_COMMANDS } from '../copying/commands.ts'
import { CORPUS_COMMANDS } from '../corpus/commands.ts'
import { COVERAGE_COMMANDS } from '../coverage/commands.ts'
import { BUILD_COMMANDS } from '../build/commands.ts'
import { pickAndImport } from '../corpus/importing.ts'
import { DIPHONE_COMMANDS } from '../diphones/commands.ts'
import { EDITOR_COMMANDS } from '../editor/commands.ts'
import { LABEL_COMMANDS } from '../label/commands.ts'
import { LEXICON_COMMANDS } from '../lexicon/commands.ts'
import { LISTEN_COMMANDS } from '../listen/commands.ts'
import { LISTENING_TEST_COMMANDS } from '../listening-test/commands.ts'
import { PRUNE_COMMANDS } from '../prune/commands.ts'
import { RECORD_COMMANDS } from '../record/commands.ts'
import { RECORDING_COMMANDS } from '../recordings/commands.ts'
import { REVIEW_COMMANDS } from '../review/commands.ts'
import { SCRIPT_COMMANDS } from '../script/commands.ts'
import { SEARCH_COMMANDS } from '../search/commands.ts'
import { SETTINGS_COMMANDS } from '../settings/commands.ts'
import { TEAM_COMMANDS } from '../team/commands.ts'
import { always, COMMAND_GROUPS, type Command } from './command.ts'
import { showDialog } from './dialogs.ts'
import { GO_COMMANDS } from './go-commands.ts'
import { useJobs } from './jobs.ts'
import { inProject, useStudio } from './studio.ts'
import { replay } from './undo.ts'
import { useWrites } from './writes.ts'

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
    group: 'Edit',
    title: 'Undo',
    keys: ['Ctrl+Z'],
    reloads: true,
    isEnabled: canReplay('undo'),
    run: () => replay('undo'),
  },
  'edit.redo': {
    group: 'Edit',
    title: 'Redo',
    keys: ['Ctrl+Y', 'Ctrl+Shift+Z'],
    reloads: true,
    isEnabled: canReplay('redo'),
    run: () => replay('redo'),
  },
} satisfies Record<string, Command>

const HELP_COMMANDS = {
  'help.palette': {
    group: 'Help',
    title: 'Command palette',
    keys: ['Ctrl+Shift+P', 'Ctrl+P'],
    worksInFields: true,
    runsAtOnce: true,
    isEnabled: always,
    run: showDialog('palette'),
  },
  'help.menu': {
    group: 'Help',
    title: 'Menu',
    keys: ['F10'],
    worksInFields: true,
    runsAtOnce: true,
    isEnabled: inProject,
    run: showDialog('menu'),
  },
  'help.keys': {
    group: 'Help',
    title: 'Keys and gestures',
    keys: ['F1', 'Shift+Slash'],
    worksInFields: true,
    runsAtOnce: true,
    isEnabled: always,
    run: showDialog('help'),
  },
} satisfies Record<string, Command>

const TABLE = {
  ...PROJECT_COMMANDS,
  ...LABEL_COMMANDS,
  ...SEARCH_COMMANDS,
  ...REVIEW_COMMANDS,
  ...CORPUS_COMMANDS,
  ...ALIGN_COMMANDS,
  ...LEXICON_COMMANDS,
  ...RECORD_COMMANDS,
  ...RECORDING_COMMANDS,
  ...SCRIPT_COMMANDS,
  ...TEAM_COMMANDS,
  ...EDITOR_COMMANDS,
  ...DIPHONE_COMMANDS,
  ...CATALOGUE_COMMANDS,
  ...BUILD_COMMANDS,
  ...PRUNE_COMMANDS,
  ...LISTEN_COMMANDS,
  ...COVERAGE_COMMANDS,
  ...COPYING_COMMANDS,
  ...LISTENING_TEST_COMMANDS,
  ...GO_COMMANDS,
  ...SETTINGS_COMMANDS,
  ...HELP_COMMANDS,
}

export type CommandId = keyof typeof TABLE

/** The one table behind keys, buttons, menus, the palette and the help sheet. */
export const COMMANDS: Record<CommandId, Command> = TABLE
export const COMMAND_IDS = Object.keys(TABLE) as CommandId[]

export const inGroups = (ids: CommandId[]) =>
  COMMAND_GROUPS.map((group) => ({ group, ids: ids.filter((id) => COMMANDS[id].group === group) })).filter(
    (found) => found.ids.length > 0,
  )
