import { snapTo } from '../actions/moving.ts'
import {
  extendSelection,
  shiftSelection,
  stepBoundary,
  stepLane,
  stepSelection,
} from '../actions/selecting.ts'
import { editorCommands } from './when.ts'

export const SELECT_COMMANDS = editorCommands('Select', {
  'select.previousBoundary': {
    title: 'Previous boundary',
    keys: ['Comma', 'Ctrl+ArrowLeft'],
    run: () => stepBoundary(-1),
  },
  'select.nextBoundary': {
    title: 'Next boundary',
    keys: ['Period', 'Ctrl+ArrowRight'],
    run: () => stepBoundary(1),
  },
  'select.previous': {
    title: 'Previous interval or mark',
    keys: ['Alt+ArrowLeft'],
    vLabelerKeys: ['ArrowUp'],
    run: () => stepSelection(-1),
  },
  'select.next': {
    title: 'Next interval or mark',
    keys: ['Alt+ArrowRight'],
    vLabelerKeys: ['ArrowDown'],
    run: () => stepSelection(1),
  },
  'select.tierAbove': { title: 'Tier above', keys: ['Alt+ArrowUp'], run: () => stepLane(-1) },
  'select.tierBelow': { title: 'Tier below', keys: ['Alt+ArrowDown'], run: () => stepLane(1) },
  'select.extendLeft': {
    title: 'Add the interval on the left',
    keys: ['Alt+Shift+ArrowLeft'],
    run: () => extendSelection(-1),
  },
  'select.extendRight': {
    title: 'Add the interval on the right',
    keys: ['Alt+Shift+ArrowRight'],
    run: () => extendSelection(1),
  },
  'select.earlier': {
    title: 'Select earlier',
    keys: ['ArrowUp'],
    vLabelerKeys: [],
    run: () => shiftSelection(-1),
  },
  'select.later': {
    title: 'Select later',
    keys: ['ArrowDown'],
    vLabelerKeys: [],
    run: () => shiftSelection(1),
  },
  'select.startEarlier': {
    title: 'Start the selection earlier',
    keys: ['Shift+ArrowUp'],
    run: () => shiftSelection(-1, 'startSample'),
  },
  'select.startLater': {
    title: 'Start the selection later',
    keys: ['Shift+ArrowDown'],
    run: () => shiftSelection(1, 'startSample'),
  },
  'select.endEarlier': {
    title: 'End the selection earlier',
    keys: ['Ctrl+ArrowUp'],
    vLabelerKeys: [],
    run: () => shiftSelection(-1, 'endSample'),
  },
  'select.endLater': {
    title: 'End the selection later',
    keys: ['Ctrl+ArrowDown'],
    vLabelerKeys: [],
    run: () => shiftSelection(1, 'endSample'),
  },
  'select.startAtZero': {
    title: 'Start the selection at a zero crossing',
    keys: ['Ctrl+Comma'],
    run: () => snapTo('zero', 'startSample'),
  },
  'select.endAtZero': {
    title: 'End the selection at a zero crossing',
    keys: ['Ctrl+Period'],
    run: () => snapTo('zero', 'endSample'),
  },
})
