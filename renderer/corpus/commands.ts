import { useAligning } from '../align/aligning.ts'
import type { Command } from '../app/command.ts'
import { inProject, useStudio } from '../app/studio.ts'
import { useEditor } from '../editor/editor.ts'
import { useCorpus } from './corpus.ts'
import { useRemarks } from './remarks.ts'

const openRow = () => useCorpus().rowOf(useEditor().utteranceId)
const canRemark = () => useStudio().workspace === 'Label' && openRow() !== undefined

function show(view: 'utterances' | 'phones'): void {
  useStudio().workspace = 'Corpus'
  useCorpus().view = view
}

function isProgressInSight(): boolean {
  const { view, report, isProgressShown } = useCorpus()
  const isCovered = report !== null || useAligning().isReportShown
  return useStudio().workspace === 'Corpus' && view === 'utterances' && !isCovered && isProgressShown
}

function toggleProgress(): void {
  const corpus = useCorpus()
  corpus.isProgressShown = !isProgressInSight()
  corpus.report = null
  useAligning().isReportShown = false
  show('utterances')
}

export const CORPUS_COMMANDS = {
  'corpus.progress': {
    group: 'Project',
    title: 'Progress of the corpus',
    isEnabled: inProject,
    isOn: isProgressInSight,
    run: toggleProgress,
  },
  'corpus.phoneSet': {
    group: 'Project',
    title: 'Edit the phone set',
    isEnabled: inProject,
    run: () => show('phones'),
  },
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
    run: () => useRemarks().begin(useEditor().utteranceId, 'note'),
  },
  'utterance.transcript': {
    group: 'Utterance',
    title: 'Edit the transcript',
    keys: ['Ctrl+Shift+E'],
    isEnabled: canRemark,
    run: () => useRemarks().begin(useEditor().utteranceId, 'text'),
  },
} satisfies Record<string, Command>
