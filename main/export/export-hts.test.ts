import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { timedLabels } from '../../common/test-support.ts'
import { setThresholds } from '../breaks/grading.ts'
import { wavOf, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { pointTier, tier, tiersOf } from '../labels/test-support.ts'
import { writeTextGrid } from '../labels/textgrid-writer.ts'
import type { LabelTier } from '../labels/types.ts'
import { exportCorpus } from './export-corpus.ts'
import { FULL_CONTEXT, parseQuestions } from './hts-test-support.ts'

/** 학생이 간다 | 아: two words, a pause of level 3, and one more. */
const PHONES =
  'sil:100 h:50 a:50 gc:50 ss:50 ae:50 ng:50 i:100 g:50 a:50 nc:50 dv:50 a:100 sil:300 a:100 sil:100'
const WORDS = tier('words', [0.1, 0.5, '학생이'], [0.5, 0.8, '간다'], [1.1, 1.2, '아'])

async function exported(phones: string, ...more: LabelTier[]) {
  const { put, importAll, project, root } = workbench()
  const items = timedLabels(phones).map(({ label, startMs, endMs }) => ({
    start: startMs / 1000,
    end: endMs / 1000,
    label,
  }))
  put({ 'a.wav': wavOf(phones), 'a.TextGrid': writeTextGrid([{ ...tier('phones'), items }, ...more], 0) })
  await importAll()
  setThresholds(project, [200, 400])
  const { warnings } = await exportCorpus(project, 'hts', join(root, 'out'), quietJob)
  const text = (file: string) => readFileSync(join(root, 'out', file), 'utf8')
  const namesIn = (file: string) =>
    text(file)
      .trimEnd()
      .split('\n')
      .map((row) => row.split(' ')[2]!)
  const [mono, full] = [namesIn('mono/a.lab'), namesIn('full/a.lab')]
  for (const name of full) expect(name).toMatch(FULL_CONTEXT)
  const questions = parseQuestions(text('questions.hed'))
  const answering = (title: string) => mono.filter((_, at) => questions.get(title)!.test(full[at]!)).join(' ')
  return { mono, full, answering, warnings, text }
}

test('a label places its phone in the syllable, word, phrase and utterance', async () => {
  const { full, answering, warnings } = await exported(PHONES, WORDS)
  expect(warnings).toEqual([])
  expect(full[5]).toBe(
    'gc^ss-ae+ng=i/BL:0/BR:0/PF:2/PB:2/SF:2/SB:2/SN:3/WL:4/WR:1/WT:xx/WF:1/WB:2/WN:2/HF:1/HB:2/HN:2/UW:3',
  )
  expect(full[13]).toBe(
    'dv^a-pau+a=sil/BL:3/BR:3/PF:xx/PB:xx/SF:xx/SB:xx/SN:xx/WL:xx/WR:xx/WT:xx/WF:xx/WB:xx/WN:xx/HF:xx/HB:xx/HN:2/UW:3',
  )
  expect(answering('C-Nasal')).toBe('ng nc')
  expect(answering('L-Nasal')).toBe('i dv')
  expect(answering('RR-Silence')).toBe('dv pau')
  expect(answering('Break_After==1')).toBe('i')
  expect(answering('Syllables_In_Word<=2')).toBe('g a nc dv a a')
})

test.each([
  pointTier('tones', [0.5, 'rising'], [0.95, 'Level'], [1.19, 'falling']),
  tier('tones', [0.1, 0.5, 'rising'], [0.5, 0.8, 'level'], [1.1, 1.2, 'falling']),
])(
  "a boundary tone in a tier of $kind items is a digit on the phones of its word's last syllable",
  async (tones) => {
    const { mono, answering } = await exported(PHONES, WORDS, tones)
    expect(mono.join(' ')).toBe('sil h a gc ss ae ng i2 g a nc dv1 a1 pau a0 sil')
    expect(answering('C-Vowel')).toBe('a ae i2 a a1 a0')
    expect(answering('L2-Vowel')).toBe('g')
    expect(answering('C-a')).toBe('a a a1 a0')
    expect(answering('Word_Tone==1')).toBe('g a nc dv1 a1')
  },
)

test('symbols that hold delimiters or end like a tone keep their own questions, and read back', async () => {
  const symbols = ['k_}', 'a-b+c', '4', 'xx', '*', 'a2', 'a']
  const phones = `sil:100 ${symbols.map((symbol) => `${symbol}:100`).join(' ')} sil:100`
  const { mono, answering, text, warnings } = await exported(
    phones,
    pointTier('tones', [0.8, 'rising'], [0.2, 'H*']),
  )
  expect(mono).toEqual(['sil', 'k_%7D', 'a%2Db%2Bc', '%34', '%78x', '%2A', 'a%32', 'a2', 'sil'])
  for (const name of mono.slice(1, -2)) expect(answering(`C-${name}`)).toBe(name)
  for (const file of ['mono/a.lab', 'full/a.lab'])
    expect(
      tiersOf(text(file))[0]!
        .items.map(({ label }) => label)
        .slice(1, -2),
    ).toEqual(symbols.slice(0, -1))
  expect(warnings.join('\n')).toMatch(/tones other than[^]*no words[^]*"k_}" is written "k_%7D"/)
})
