// npm run eval -- aligning [--quick] FOLDER...
import { parseArgs } from 'node:util'
import { hasHangul } from '../../common/lexicon.ts'
import { LEAST_SECONDS } from '../../main/align/learn-corpus.ts'
import { partsOf } from '../corpus-voice.ts'
import { fail, fromCaller, importToScratch } from '../run-madi.ts'
import { judgeAgainstLabels } from './against-labels.ts'
import { judgeFromText } from './from-text.ts'
import { reportMismatches } from './mismatches.ts'
import { labelsOf } from './project-labels.ts'

/** Each folder is a corpus. One with timed phones is judged against them, and a Korean one with text by Praat's voicing. */
export async function judgeAligning(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args,
    options: { quick: { type: 'boolean' } },
    allowPositionals: true,
  })
  if (positionals.length === 0) fail('Usage: npm run eval -- aligning [--quick] FOLDER...')
  let isMet = true
  for (const folder of positionals) {
    const corpus = importToScratch(partsOf(fromCaller(folder)))
    const utterances = labelsOf(corpus.project)
    const seconds = utterances.reduce((total, { seconds }) => total + seconds, 0)
    console.log(`\n${folder}: ${utterances.length} utterances, ${(seconds / 60).toFixed(1)} minutes`)
    if (seconds < LEAST_SECONDS) console.log('Not run: too little speech to train on.')
    else if (utterances.some(({ hasPhones }) => hasPhones)) isMet = judgeAgainstLabels(corpus) && isMet
    else if (utterances.some(({ text }) => hasHangul(text))) {
      isMet = judgeFromText(corpus, !values.quick) && isMet
      if (!values.quick) reportMismatches(corpus)
    } else console.log('Not run: it has neither timed phones nor Korean text.')
  }
  return isMet
}
