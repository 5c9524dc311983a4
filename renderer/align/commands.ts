import type { Command } from '../app/command.ts'
import { showDialog } from '../app/dialogs.ts'
import { useJobs } from '../app/jobs.ts'
import { inProject, useStudio } from '../app/studio.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { inEditor } from '../editor/commands.ts'
import { useEditor } from '../editor/editor.ts'
import { useAligning } from './aligning.ts'
import { isRealigning, realign, selectedWordSample } from './realigning.ts'

const isIdle = () => !useJobs().running && !isRealigning.value
const canRealign = () => inEditor() && useStudio().workspace === 'Label' && isIdle()

export const ALIGN_COMMANDS = {
  'align.corpus': {
    group: 'Project',
    title: 'Align the corpus',
    isEnabled: () => inProject() && useCorpus().rows.length > 0 && isIdle(),
    run: showDialog('align'),
  },
  'align.report': {
    group: 'Project',
    title: 'Report of the last alignment',
    isEnabled: () => inProject() && useAligning().report !== null,
    run: () => useAligning().showReport(),
  },
  'align.word': {
    group: 'Utterance',
    title: 'Realign word',
    keys: ['Ctrl+D'],
    reloads: true,
    isEnabled: canRealign,
    run: () => realign({ wordSample: selectedWordSample() }),
  },
  'align.pronounce': {
    group: 'Utterance',
    title: 'Pronounce and realign word',
    keys: ['Ctrl+Shift+D'],
    reloads: true,
    isEnabled: canRealign,
    run: () => realign({ wordSample: selectedWordSample(), pronounces: true }),
  },
  'align.utterance': {
    group: 'Utterance',
    title: 'Realign utterance',
    keys: ['Ctrl+U'],
    reloads: true,
    isEnabled: canRealign,
    run: () => realign({}),
  },
  'align.fromText': {
    group: 'Utterance',
    title: 'Pronounce and realign utterance',
    reloads: true,
    isEnabled: () => canRealign() && Boolean(useCorpus().rowOf(useEditor().shownId)?.text),
    run: () => realign({ pronounces: true }),
  },
  'align.force': {
    group: 'Utterance',
    title: 'Realign utterance despite a mismatch',
    reloads: true,
    isEnabled: canRealign,
    run: () => realign({ forces: true }),
  },
} satisfies Record<string, Command>
