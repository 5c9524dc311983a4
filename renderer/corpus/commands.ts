import type { Command } from '../app/command.ts'
import { useStudio } from '../app/studio.ts'
import { useEditor } from '../editor/editor.ts'
import { useCorpus } from './corpus.ts'
import { useRemarks } from './remarks.ts'

const openRow = () => useCorpus().rowOf(useEditor().utteranceId)
const canRemark = () => useStudio().workspace === 'Label' && openRow() !== undefined

export const CORPUS_COMMANDS = {
  'utterance.flag': {
    group: 'Utterance',
    title: 'Flag the utterance',
    keys: ['Ctrl+Shift+F'],
    vLabelerKeys: ['L'],
    isEnabled: canRemark,
    isOn: () => openRow()?.isFlagged ?? false,
    run: () => useRemarks().toggleFlag(useEditor().utteranceId),
  },
  'utterance.note': {
    group: 'Utterance',
    title: 'Write a note',
    keys: ['Ctrl+M'],
    vLabelerKeys: ['J'],
    isEnabled: canRemark,
    run: () => useRemarks().beginNote(useEditor().utteranceId),
  },
} satisfies Record<string, Command>
