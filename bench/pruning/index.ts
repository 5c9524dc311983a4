// npm run eval -- pruning [--causes] [--text-file FILE] FOLDER...
import { parseArgs } from 'node:util'
import type { Evaluation } from '../../common/api/evaluation.ts'
import { formatPercent } from '../../common/numbers.ts'
import { PAPER_RATE } from '../../common/pruning.ts'
import { summaryOf } from '../../main/prune/summary.ts'
import { isKoreanSet } from '../../main/speak/text-sentences.ts'
import { VoiceFile } from '../../main/units/voice-file.ts'
import { voiceOfCorpus } from '../corpus-voice.ts'
import { fail, fromCaller, runMadi } from '../run-madi.ts'
import { reportCauses } from './causes.ts'

const MOST_RISE = 0.05

/** The result of Kim, Lee and Hirose. */
function judge({ rows }: Evaluation): boolean {
  const cepstrumOf = (name: string) =>
    rows.find(({ method, rate }) => method === name && rate === PAPER_RATE)?.cepstrum ?? NaN
  const wvq = cepstrumOf('wvq')
  if (Number.isNaN(wvq)) {
    console.log(`Not judged: this corpus cannot lose ${formatPercent(PAPER_RATE)} of its units.`)
    return true
  }
  const targets = {
    'is below VQ and Limit': wvq < cepstrumOf('vq') && wvq < cepstrumOf('limit'),
    [`is within ${formatPercent(MOST_RISE)} of no pruning`]: wvq <= (1 + MOST_RISE) * rows[0]!.cepstrum,
  }
  for (const [target, isMet] of Object.entries(targets))
    console.log(`At ${formatPercent(PAPER_RATE)}, WVQ ${target}: ${isMet ? 'met' : 'MISSED'}`)
  return Object.values(targets).every(Boolean)
}

export async function judgePruning(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args,
    options: { causes: { type: 'boolean' }, 'text-file': { type: 'string' } },
    allowPositionals: true,
  })
  if (positionals.length === 0) fail('Usage: npm run eval -- pruning [--causes] [--text-file FILE] FOLDER...')
  let isMet = true
  for (const folder of positionals) {
    const corpus = voiceOfCorpus(folder)
    if (!corpus) continue
    using voice = new VoiceFile(corpus.voice)
    const file =
      values['text-file'] && isKoreanSet(voice.phoneSet) ? fromCaller(values['text-file']) : undefined
    if (values.causes) {
      await reportCauses(voice, file ? { file } : undefined)
      continue
    }
    const evaluation = runMadi('evaluate', corpus.project, ...(file ? ['--text-file', file] : []))
      .result as Evaluation
    console.log([summaryOf(evaluation), ...evaluation.warnings].join('\n'))
    isMet = judge(evaluation) && isMet
  }
  return isMet
}
