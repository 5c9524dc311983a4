import { indexAt, WORD_TIER } from '../../common/annotation.ts'
import { isPause } from '../../common/phone-set.ts'
import type { Command } from '../app/command.ts'
import { useJobs } from '../app/jobs.ts'
import { inProject } from '../app/studio.ts'
import { inEditor } from '../editor/commands/when.ts'
import { useEditor } from '../editor/editor.ts'
import { exportLexicon, importDictionary } from './files.ts'
import { useLexicon } from './lexicon.ts'

const canStart = () => inProject() && !useJobs().running

function wordAtCursor(): string {
  const { annotation, span } = useEditor()
  const words = annotation!.tiers[WORD_TIER]!.items
  return words[indexAt(words, (span.startSample + span.endSample) / 2)]?.label ?? ''
}

export const LEXICON_COMMANDS = {
  'lexicon.open': {
    group: 'Project',
    title: 'Edit the lexicon',
    isEnabled: inProject,
    run: () => useLexicon().show('entries'),
  },
  'lexicon.missing': {
    group: 'Project',
    title: 'Words without a pronunciation',
    isEnabled: inProject,
    run: () => useLexicon().show('missing'),
  },
  'lexicon.import': {
    group: 'Project',
    title: 'Import a dictionary',
    isEnabled: canStart,
    run: importDictionary,
  },
  'lexicon.exportTsv': {
    group: 'Project',
    title: 'Export the lexicon as TSV',
    isEnabled: canStart,
    run: () => exportLexicon('tsv'),
  },
  'lexicon.exportXml': {
    group: 'Project',
    title: 'Export the lexicon as syllable XML',
    isEnabled: canStart,
    run: () => exportLexicon('xml'),
  },
  'lexicon.word': {
    group: 'Utterance',
    title: 'Look the word up in the lexicon',
    keys: ['Ctrl+Shift+L'],
    isEnabled: () => inEditor() && !isPause(wordAtCursor()),
    run: () => useLexicon().showWord(wordAtCursor()),
  },
} satisfies Record<string, Command>
