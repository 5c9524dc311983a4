import { pickAndImport } from '../corpus/importing.ts'
import * as actions from '../editor/actions.ts'
import { useEditor } from '../editor/editor.ts'
import { markDoneAndGoOn, stepUtterance, toggleDone } from '../label/navigation.ts'
import { useJobs } from './jobs.ts'
import { useStudio } from './studio.ts'
import { replay } from './undo.ts'
import { useWrites } from './writes.ts'

export interface Command {
  title: string
  group: 'Project' | 'Play' | 'View' | 'Select' | 'Edit' | 'Utterance'
  keys: string[]
  /** It brings other labels into the editor, so later commands wait for it. */
  reloads?: boolean
  isEnabled(): boolean
  run(): unknown
}

const always = () => true
const inProject = () => useStudio().project !== null
const canImport = () => inProject() && !useJobs().running
const canReplay = (direction: 'undo' | 'redo') => () =>
  useWrites().history[direction] !== null || useWrites().pending > 0
const inEditor = () => useEditor().isShown && useEditor().annotation !== null
const inLabel = () => inEditor() && useStudio().workspace === 'Label'
const withSelected =
  (...kinds: string[]) =>
  () =>
    inEditor() && kinds.includes(useEditor().selection.kind)
const canNudge = withSelected('boundary', 'mark')
const canGrade = withSelected('join', 'boundary')

const command = (
  group: Command['group'],
  title: string,
  keys: string[],
  isEnabled: () => boolean,
  run: () => unknown,
): Command => ({
  group,
  title,
  keys,
  isEnabled,
  run,
})

const reloading = (plain: Command): Command => ({ ...plain, reloads: true })

/** The one table behind keys, buttons, the desktop menu and the help sheet. The keys are Praat's where it has one. */
export const COMMANDS = {
  'project.new': command('Project', 'New project', [], always, () => useStudio().pickAndCreate()),
  'project.open': command('Project', 'Open project', [], always, () => useStudio().pickAndOpen()),
  'project.close': command('Project', 'Close project', [], inProject, () => useStudio().close()),
  'corpus.import': command('Project', 'Import folders', [], canImport, () => pickAndImport('folders')),
  'corpus.importFiles': command('Project', 'Import files', [], canImport, () => pickAndImport('files')),
  'edit.undo': reloading(command('Project', 'Undo', ['Ctrl+Z'], canReplay('undo'), () => replay('undo'))),
  'edit.redo': reloading(
    command('Project', 'Redo', ['Ctrl+Y', 'Ctrl+Shift+Z'], canReplay('redo'), () => replay('redo')),
  ),
  'help.keys': command(
    'Project',
    'Keys and gestures',
    ['F1', 'Shift+Slash'],
    always,
    () => (useStudio().isHelpOpen = true),
  ),

  'play.selection': command(
    'Play',
    'Play the selection, or stop',
    ['Tab', 'Space'],
    inEditor,
    actions.playSelection,
  ),
  'play.view': command('Play', 'Play the view', ['Shift+Tab', 'Shift+Space'], inEditor, actions.playView),
  'play.stop': command('Play', 'Stop; then leave the editor', ['Escape'], inEditor, actions.stopOrLeave),

  'view.in': command('View', 'Zoom in', ['Ctrl+I', 'Equal'], inEditor, () => actions.zoomBy(1 / 2)),
  'view.out': command('View', 'Zoom out', ['Ctrl+O', 'Minus'], inEditor, () => actions.zoomBy(2)),
  'view.selection': command(
    'View',
    'Zoom to the selection',
    ['Ctrl+E', 'Ctrl+N'],
    inEditor,
    actions.zoomToSelection,
  ),
  'view.all': command('View', 'Show all', ['Ctrl+A'], inEditor, actions.zoomToAll),
  'view.earlier': command('View', 'Scroll back', ['PageUp'], inEditor, () => actions.scrollPage(-1)),
  'view.later': command('View', 'Scroll on', ['PageDown'], inEditor, () => actions.scrollPage(1)),

  'select.previous': command('Select', 'Previous interval or mark', ['Alt+ArrowLeft'], inEditor, () =>
    actions.stepSelection(-1),
  ),
  'select.next': command('Select', 'Next interval or mark', ['Alt+ArrowRight'], inEditor, () =>
    actions.stepSelection(1),
  ),
  'select.previousBoundary': command('Select', 'Previous boundary', ['ArrowUp'], inEditor, () =>
    actions.stepBoundary(-1),
  ),
  'select.nextBoundary': command('Select', 'Next boundary', ['ArrowDown'], inEditor, () =>
    actions.stepBoundary(1),
  ),
  'select.tierAbove': command('Select', 'Tier above', ['Alt+ArrowUp'], inEditor, () => actions.stepTier(-1)),
  'select.tierBelow': command('Select', 'Tier below', ['Alt+ArrowDown'], inEditor, () => actions.stepTier(1)),

  'edit.nudgeLeft': command('Edit', 'Nudge 1 ms earlier', ['ArrowLeft'], canNudge, () => actions.nudge(-1)),
  'edit.nudgeRight': command('Edit', 'Nudge 1 ms later', ['ArrowRight'], canNudge, () => actions.nudge(1)),
  'edit.shoveLeft': command('Edit', 'Nudge 10 ms earlier', ['Shift+ArrowLeft'], canNudge, () =>
    actions.nudge(-10),
  ),
  'edit.shoveRight': command('Edit', 'Nudge 10 ms later', ['Shift+ArrowRight'], canNudge, () =>
    actions.nudge(10),
  ),
  'edit.insert': command(
    'Edit',
    'Insert a boundary at the cursor',
    ['Enter'],
    withSelected('range', 'boundary', 'interval'),
    actions.insertBoundary,
  ),
  'edit.delete': command(
    'Edit',
    'Delete the boundary, or make the mark automatic',
    ['Delete', 'Alt+Backspace', 'Backspace'],
    withSelected('boundary', 'mark', 'join'),
    actions.deleteSelected,
  ),
  'edit.relabel': command(
    'Edit',
    'Relabel',
    ['F2'],
    withSelected('interval', 'boundary'),
    actions.startRelabel,
  ),
  'break.0': command('Edit', 'Break level 0', ['0'], canGrade, () => actions.setBreakLevel(0)),
  'break.1': command('Edit', 'Break level 1', ['1'], canGrade, () => actions.setBreakLevel(1)),
  'break.2': command('Edit', 'Break level 2', ['2'], canGrade, () => actions.setBreakLevel(2)),
  'break.3': command('Edit', 'Break level 3', ['3'], canGrade, () => actions.setBreakLevel(3)),
  'break.4': command('Edit', 'Break level 4', ['4'], canGrade, () => actions.setBreakLevel(4)),

  'utterance.previous': reloading(
    command('Utterance', 'Previous utterance', ['Ctrl+ArrowUp'], inLabel, () => stepUtterance(-1)),
  ),
  'utterance.next': reloading(
    command('Utterance', 'Next utterance', ['Ctrl+ArrowDown'], inLabel, () => stepUtterance(1)),
  ),
  'utterance.done': command('Utterance', 'Mark done, or not done', ['Ctrl+K'], inLabel, toggleDone),
  'utterance.doneAndNext': reloading(
    command('Utterance', 'Mark done and go to the next', ['Ctrl+Enter'], inLabel, markDoneAndGoOn),
  ),
} satisfies Record<string, Command>

export type CommandId = keyof typeof COMMANDS
