import * as moving from '../actions/moving.ts'
import { choosing, editorCommands, onPlace, selected } from './when.ts'

const { bringToPointer, nudge, nudgeByPeriod, pointerSnap, snapTo } = moving

export const MOVE_COMMANDS = editorCommands('Boundary', {
  'edit.nudgeLeft': { title: 'Nudge 1 ms earlier', keys: ['ArrowLeft'], run: () => nudge(-1) },
  'edit.nudgeRight': { title: 'Nudge 1 ms later', keys: ['ArrowRight'], run: () => nudge(1) },
  'edit.shoveLeft': { title: 'Nudge 10 ms earlier', keys: ['Shift+ArrowLeft'], run: () => nudge(-10) },
  'edit.shoveRight': { title: 'Nudge 10 ms later', keys: ['Shift+ArrowRight'], run: () => nudge(10) },
  'edit.periodLeft': {
    title: 'Nudge a pitch period earlier',
    keys: ['Ctrl+Shift+ArrowLeft'],
    when: onPlace,
    run: () => nudgeByPeriod(-1),
  },
  'edit.periodRight': {
    title: 'Nudge a pitch period later',
    keys: ['Ctrl+Shift+ArrowRight'],
    when: onPlace,
    run: () => nudgeByPeriod(1),
  },
  'edit.nearestToPointer': {
    title: 'Put the nearest boundary at the pointer',
    keys: ['Backquote'],
    vLabelerKeys: ['E', 'Backquote'],
    run: () => bringToPointer('nearest'),
  },
  'edit.selectedToPointer': {
    title: 'Put the selected boundary at the pointer',
    keys: ['Shift+Backquote'],
    when: selected('boundary', 'mark', 'closure'),
    run: () => bringToPointer('selected'),
  },
  'edit.leftToPointer': {
    title: 'Put the boundary on the left at the pointer',
    keys: ['Alt+Q'],
    vLabelerKeys: ['Q'],
    run: () => bringToPointer('left'),
  },
  'edit.rightToPointer': {
    title: 'Put the boundary on the right at the pointer',
    keys: ['Alt+W'],
    vLabelerKeys: ['W'],
    run: () => bringToPointer('right'),
  },
  'edit.snapToClosure': {
    title: 'Snap to the nearest closure',
    keys: ['Alt+C'],
    vLabelerKeys: ['C'],
    when: onPlace,
    run: () => snapTo('closure'),
  },
  'edit.snapToZero': {
    title: 'Snap to the nearest zero crossing',
    keys: ['Ctrl+0', 'Alt+Z'],
    vLabelerKeys: ['Z'],
    when: onPlace,
    run: () => snapTo('zero'),
  },
  'edit.dragsToClosures': {
    title: 'The pointer snaps to closures',
    ...choosing(pointerSnap, 'closure', 'nothing'),
  },
  'edit.dragsToZeros': {
    title: 'The pointer snaps to zero crossings',
    ...choosing(pointerSnap, 'zero', 'nothing'),
  },
  'edit.backToMachine': {
    title: 'Put it back where the machine had it',
    keys: ['Alt+M'],
    when: moving.canReturnToMachine,
    run: moving.returnToMachine,
  },
  'edit.confirm': {
    title: 'Confirm the boundary and go to the next',
    keys: ['Shift+Enter'],
    when: selected('boundary'),
    run: moving.confirmAndGoOn,
  },
})
