import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { classOf } from '../../common/phone-set.ts'
import { KNOWN_SETS } from '../../main/corpus/phone-inventory.ts'
import { alignProject, buildProject, importToScratch, percent } from '../run-madi.ts'
import { readSound, runPraat } from '../run-praat.ts'
import { copyOf, labelsOf, type Corpus } from './project-labels.ts'

const TARGETS = { aligned: 0.98, voicedVowels: 0.92, voicedOnsets: 0.04 }
const VOICELESS_ONSETS = ['k', 't', 'p', 'ch', 'ss', 'jj']
const KR1 = KNOWN_SETS.find(({ name }) => name === 'kr1')!
const LOW_VOICE = { seconds: 8 * 60, hz: 85, formantRatio: 0.82 }

/** The share of some phones at whose middle Praat finds a pitch. */
function voicedShares(project: string, scratch: string) {
  const kinds: ('vowels' | 'onsets')[] = []
  const script = labelsOf(project).flatMap(({ path, segments }) => [
    `sound = ${readSound(path)}`,
    'pitch = To Pitch: 0.005, 60, 400',
    ...segments.flatMap(({ symbol, start, end }) => {
      const isOnset = VOICELESS_ONSETS.includes(symbol)
      if (!isOnset && classOf(KR1, symbol) !== 'vowel') return []
      kinds.push(isOnset ? 'onsets' : 'vowels')
      return [
        `hz = Get value at time: ${(start + end) / 2}, "Hertz", "linear"`,
        'appendInfoLine: hz <> undefined',
      ]
    }),
    'removeObject: sound, pitch',
  ])
  const answers = runPraat(script, scratch).output.trim().split('\n')
  const { vowels = [], onsets = [] } = Object.groupBy(answers, (_, at) => kinds[at]!)
  const share = (own: string[]) => own.filter((answer) => answer === '1').length / own.length
  return { vowels: share(vowels), onsets: share(onsets) }
}

/** The corpus's first minutes, with the pitch and formants of a low male voice. */
function lowered({ project, scratch }: Corpus): Corpus {
  const folder = join(scratch, 'lowered')
  mkdirSync(folder)
  let totalSeconds = 0
  const script = labelsOf(project).flatMap(({ stem, text, path, seconds }) => {
    if ((totalSeconds += seconds) > LOW_VOICE.seconds) return []
    writeFileSync(join(folder, `${stem}.txt`), text)
    return [
      `sound = ${readSound(path)}`,
      `lowered = Change gender: 75, 500, ${LOW_VOICE.formantRatio}, ${LOW_VOICE.hz}, 0.6, 1`,
      'Scale peak: 0.9',
      `Save as WAV file: "${join(folder, `${stem}.wav`)}"`,
      'removeObject: sound, lowered',
    ]
  })
  runPraat(['random_initializeWithSeedUnsafelyButPredictably (1)', ...script], scratch)
  return importToScratch([folder])
}

function measure(corpus: Corpus) {
  const project = copyOf(corpus)
  const { utterances, aligned, doubtful } = alignProject(project).result
  const { units } = buildProject(project, join(corpus.scratch, 'voice')).result
  const { vowels, onsets } = voicedShares(project, corpus.scratch)
  return {
    isMet:
      aligned / utterances >= TARGETS.aligned &&
      vowels >= TARGETS.voicedVowels &&
      onsets <= TARGETS.voicedOnsets,
    row: {
      aligned: `${aligned} of ${utterances}`,
      doubtful: doubtful.length,
      'units built': units,
      'vowels voiced': percent(vowels),
      'onsets voiced': percent(onsets),
    },
  }
}

/** Import, align and build. No labels are at hand, so Praat's voicing is the judge. */
export function judgeFromText(corpus: Corpus, lowers: boolean): boolean {
  const runs = Object.entries({
    'As recorded': measure(corpus),
    ...(lowers && { '8 minutes, lowered': measure(lowered(corpus)) }),
  })
  console.table(Object.fromEntries(runs.map(([name, { row }]) => [name, row])))
  const isMet = runs.every(([, run]) => run.isMet)
  console.log(
    `Target, ${100 * TARGETS.aligned}% aligned, ${100 * TARGETS.voicedVowels}% of vowels voiced, and at most ` +
      `${100 * TARGETS.voicedOnsets}% of ${VOICELESS_ONSETS.join(' ')}: ${isMet ? 'met' : 'MISSED'}`,
  )
  return isMet
}
