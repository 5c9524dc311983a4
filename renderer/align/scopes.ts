import type { AlignReport } from '../../common/api/align.ts'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import type { Message } from '../app/i18n.ts'

export interface Scope {
  title: Message
  rows: UtteranceRow[]
}

/** The whole corpus, then each part of it that is worth offering. */
export function scopesOf(rows: UtteranceRow[], shown: UtteranceRow[]): Scope[] {
  const parts: Scope[] = [
    { title: 'Only those without labels', rows: rows.filter(({ status }) => status === 'unlabelled') },
    { title: 'The filtered list', rows: shown },
  ]
  return [
    { title: 'The whole corpus', rows },
    ...parts.filter((part) => part.rows.length > 0 && part.rows.length < rows.length),
  ]
}

interface Option {
  key: 'fromScratch' | 'fromText' | 'forces'
  title: Message
  hint: Message
}

const OPTIONS: Option[] = [
  {
    key: 'fromScratch',
    title: 'From scratch',
    hint: 'Ignore the times of the present labels, and keep their phones. Choose this if the times are poor.',
  },
  {
    key: 'fromText',
    title: 'Phones from the transcripts',
    hint: 'Replace imported phones too, in the utterances that nobody has edited.',
  },
  {
    key: 'forces',
    title: 'Align mismatches too',
    hint: 'Choose this if the transcripts are right. They are then listed as doubtful.',
  },
]

/** Those that can make a difference. A refused run leaves no report, and may have met mismatches. */
export function optionsOf(rows: UtteranceRow[], report: AlignReport | null, wasRefused: boolean): Option[] {
  const labelled = rows.filter(({ phones }) => phones > 0)
  const isOffered = {
    fromScratch: labelled.length > 0,
    fromText: labelled.some(({ status, text }) => status === 'automatic' && text),
    forces: wasRefused || report?.failed.some(({ cause }) => cause === 'mismatch'),
  }
  return OPTIONS.filter(({ key }) => isOffered[key])
}
