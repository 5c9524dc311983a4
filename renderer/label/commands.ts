import { PHONE_TIER } from '../../common/annotation.ts'
import type { Command } from '../app/command.ts'
import { useStudio } from '../app/studio.ts'
import { inEditor } from '../editor/commands.ts'
import { useEditor } from '../editor/editor.ts'
import { markDoneAndGoOn, stepUtterance, toggleDone } from './navigation.ts'

const inLabel = () => inEditor() && useStudio().workspace === 'Label'

export const LABEL_COMMANDS = {
  'utterance.previous': {
    group: 'Utterance',
    title: 'Previous utterance',
    keys: ['Alt+PageUp', 'Ctrl+PageUp'],
    vLabelerKeys: ['Ctrl+ArrowUp'],
    reloads: true,
    isEnabled: inLabel,
    run: () => stepUtterance(-1),
  },
  'utterance.next': {
    group: 'Utterance',
    title: 'Next utterance',
    keys: ['Alt+PageDown', 'Ctrl+PageDown'],
    vLabelerKeys: ['Ctrl+ArrowDown'],
    reloads: true,
    isEnabled: inLabel,
    run: () => stepUtterance(1),
  },
  'utterance.done': {
    group: 'Utterance',
    title: 'Mark done, or not done',
    keys: ['Ctrl+K'],
    vLabelerKeys: ['K'],
    isEnabled: inLabel,
    run: toggleDone,
  },
  'utterance.doneAndNext': {
    group: 'Utterance',
    title: 'Mark done and go to the next',
    keys: ['Ctrl+Enter'],
    scope: 'editor',
    worksInFields: true,
    reloads: true,
    isEnabled: inLabel,
    run: markDoneAndGoOn,
  },
  'utterance.layOutPhones': {
    group: 'Utterance',
    title: 'Lay out the phones that have no times',
    isEnabled: () => inLabel() && useEditor().untimedPhones.length > 0,
    run: () =>
      useEditor().edit({ type: 'spread', tier: PHONE_TIER, index: 0, labels: useEditor().untimedPhones }),
  },
} satisfies Record<string, Command>
