import type { Command } from '../app/command.ts'
import * as actions from './actions.ts'
import { useEditor } from './editor.ts'

export const inEditor = (): boolean => useEditor().isShown && useEditor().annotation !== null
const withSelected =
  (...kinds: string[]) =>
  () =>
    inEditor() && kinds.includes(useEditor().selection.kind)
const canNudge = withSelected('boundary', 'mark')
const canGrade = withSelected('join', 'boundary')

export const EDITOR_COMMANDS = {
  'play.selection': {
    group: 'Play',
    title: 'Play the selection, or stop',
    keys: ['Tab', 'Space'],
    isEnabled: inEditor,
    run: actions.playSelection,
  },
  'play.view': {
    group: 'Play',
    title: 'Play the view',
    keys: ['Shift+Tab', 'Shift+Space'],
    isEnabled: inEditor,
    run: actions.playView,
  },
  'play.stop': {
    group: 'Play',
    title: 'Stop; then leave the editor',
    keys: ['Escape'],
    isEnabled: inEditor,
    run: actions.stopOrLeave,
  },
  'view.in': {
    group: 'View',
    title: 'Zoom in',
    keys: ['Ctrl+I', 'Equal'],
    isEnabled: inEditor,
    run: () => actions.zoomBy(1 / 2),
  },
  'view.out': {
    group: 'View',
    title: 'Zoom out',
    keys: ['Ctrl+O', 'Minus'],
    isEnabled: inEditor,
    run: () => actions.zoomBy(2),
  },
  'view.selection': {
    group: 'View',
    title: 'Zoom to the selection',
    keys: ['Ctrl+E', 'Ctrl+N'],
    isEnabled: inEditor,
    run: actions.zoomToSelection,
  },
  'view.all': {
    group: 'View',
    title: 'Show all',
    keys: ['Ctrl+A'],
    isEnabled: inEditor,
    run: actions.zoomToAll,
  },
  'view.earlier': {
    group: 'View',
    title: 'Scroll back',
    keys: ['PageUp'],
    isEnabled: inEditor,
    run: () => actions.scrollPage(-1),
  },
  'view.later': {
    group: 'View',
    title: 'Scroll on',
    keys: ['PageDown'],
    isEnabled: inEditor,
    run: () => actions.scrollPage(1),
  },
  'select.previous': {
    group: 'Select',
    title: 'Previous interval or mark',
    keys: ['Alt+ArrowLeft'],
    isEnabled: inEditor,
    run: () => actions.stepSelection(-1),
  },
  'select.next': {
    group: 'Select',
    title: 'Next interval or mark',
    keys: ['Alt+ArrowRight'],
    isEnabled: inEditor,
    run: () => actions.stepSelection(1),
  },
  'select.previousBoundary': {
    group: 'Select',
    title: 'Previous boundary',
    keys: ['ArrowUp'],
    isEnabled: inEditor,
    run: () => actions.stepBoundary(-1),
  },
  'select.nextBoundary': {
    group: 'Select',
    title: 'Next boundary',
    keys: ['ArrowDown'],
    isEnabled: inEditor,
    run: () => actions.stepBoundary(1),
  },
  'select.tierAbove': {
    group: 'Select',
    title: 'Tier above',
    keys: ['Alt+ArrowUp'],
    isEnabled: inEditor,
    run: () => actions.stepTier(-1),
  },
  'select.tierBelow': {
    group: 'Select',
    title: 'Tier below',
    keys: ['Alt+ArrowDown'],
    isEnabled: inEditor,
    run: () => actions.stepTier(1),
  },
  'edit.nudgeLeft': {
    group: 'Edit',
    title: 'Nudge 1 ms earlier',
    keys: ['ArrowLeft'],
    isEnabled: canNudge,
    run: () => actions.nudge(-1),
  },
  'edit.nudgeRight': {
    group: 'Edit',
    title: 'Nudge 1 ms later',
    keys: ['ArrowRight'],
    isEnabled: canNudge,
    run: () => actions.nudge(1),
  },
  'edit.shoveLeft': {
    group: 'Edit',
    title: 'Nudge 10 ms earlier',
    keys: ['Shift+ArrowLeft'],
    isEnabled: canNudge,
    run: () => actions.nudge(-10),
  },
  'edit.shoveRight': {
    group: 'Edit',
    title: 'Nudge 10 ms later',
    keys: ['Shift+ArrowRight'],
    isEnabled: canNudge,
    run: () => actions.nudge(10),
  },
  'edit.insert': {
    group: 'Edit',
    title: 'Insert a boundary at the cursor',
    keys: ['Enter'],
    isEnabled: withSelected('range', 'boundary', 'interval'),
    run: actions.insertBoundary,
  },
  'edit.delete': {
    group: 'Edit',
    title: 'Delete the boundary, or make the mark automatic',
    keys: ['Delete', 'Alt+Backspace', 'Backspace'],
    isEnabled: withSelected('boundary', 'mark', 'join'),
    run: actions.deleteSelected,
  },
  'edit.relabel': {
    group: 'Edit',
    title: 'Relabel',
    keys: ['F2'],
    isEnabled: withSelected('interval', 'boundary'),
    run: actions.startRelabel,
  },
  'break.0': {
    group: 'Edit',
    title: 'Break level 0',
    keys: ['0'],
    isEnabled: canGrade,
    run: () => actions.setBreakLevel(0),
  },
  'break.1': {
    group: 'Edit',
    title: 'Break level 1',
    keys: ['1'],
    isEnabled: canGrade,
    run: () => actions.setBreakLevel(1),
  },
  'break.2': {
    group: 'Edit',
    title: 'Break level 2',
    keys: ['2'],
    isEnabled: canGrade,
    run: () => actions.setBreakLevel(2),
  },
  'break.3': {
    group: 'Edit',
    title: 'Break level 3',
    keys: ['3'],
    isEnabled: canGrade,
    run: () => actions.setBreakLevel(3),
  },
  'break.4': {
    group: 'Edit',
    title: 'Break level 4',
    keys: ['4'],
    isEnabled: canGrade,
    run: () => actions.setBreakLevel(4),
  },
} satisfies Record<string, Command>
