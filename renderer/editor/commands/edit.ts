import type { BreakLevel } from '../../../common/annotation.ts'
import * as labelling from '../actions/labelling.ts'
import { useEditor } from '../editor.ts'
import { editorCommands, selected } from './when.ts'

const insertOn = (number: 1 | 2 | 3) => ({
  title: `Insert on tier ${number}` as const,
  keys: [`Ctrl+F${number}`, `Ctrl+${number}`],
  when: () => useEditor().annotation!.tiers.length >= number,
  run: () => labelling.insertOnTier(number - 1),
})

const grade = (level: BreakLevel) => ({
  title: `Break level ${level}` as const,
  keys: [String(level)],
  when: labelling.canGrade,
  run: () => labelling.setBreakLevel(level),
})

export const EDIT_COMMANDS = editorCommands('Edit', {
  'edit.insert': {
    title: 'Insert a boundary at the cursor',
    keys: ['Enter'],
    when: selected('range', 'boundary', 'interval'),
    run: labelling.insertHere,
  },
  'edit.insertOn1': insertOn(1),
  'edit.insertOn2': insertOn(2),
  'edit.insertOn3': insertOn(3),
  'edit.insertOnAll': { title: 'Insert on all tiers', keys: ['Ctrl+F9'], run: labelling.insertOnAllTiers },
  'edit.delete': {
    title: 'Delete the boundary, or make the mark automatic',
    keys: ['Delete', 'Alt+Backspace', 'Backspace'],
    when: labelling.canDelete,
    run: labelling.deleteSelected,
  },
  'edit.relabel': {
    title: 'Relabel',
    keys: ['F2'],
    vLabelerKeys: ['Ctrl+R', 'F2'],
    when: selected('interval', 'boundary'),
    run: labelling.startRelabel,
  },
  'break.0': grade(0),
  'break.1': grade(1),
  'break.2': grade(2),
  'break.3': grade(3),
  'break.4': grade(4),
})
