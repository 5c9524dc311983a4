import { workbench } from '../corpus/test-support.ts'
import { createUtterance, storeText } from '../corpus/utterances.ts'
import { putEntries } from './edit-lexicon.ts'
import { readDictionary } from './read/read-dictionary.ts'

/** A project with these transcripts, named `u1` and on, and this dictionary. */
export function projectWith(texts: string[], dictionary = '') {
  const bench = workbench()
  for (const [index, text] of texts.entries())
    storeText(bench.project, createUtterance(bench.project, `u${index + 1}`, 16_000, 16_000), text)
  if (dictionary) putEntries(bench.project, 'import', readDictionary(Buffer.from(dictionary)).entries)
  return bench
}
