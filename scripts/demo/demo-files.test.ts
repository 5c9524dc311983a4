import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { readAudio } from '../../main/audio/read-audio.ts'
import { packagePath } from '../../main/files/package-root.ts'
import { readLabels } from '../../main/labels/read-labels.ts'
import type { LabelItem } from '../../main/labels/types.ts'
import { isVowel } from './kr1.ts'
import { PLANTED_ERRORS } from './planted-errors.ts'
import { parseSentence } from './script.ts'
import { PAUSE, SAMPLE_RATE } from './segments.ts'
import { SENTENCES } from './sentences.ts'

const read = (name: string) => readFileSync(packagePath('resources', 'demo', name))
const rows = read('transcripts.txt').toString().trimEnd().split('\n')
const utterances = rows.map((row, i) => {
  const [stem, text] = row.split('|') as [string, string]
  const [phones, words] = readLabels(read(`${stem}.TextGrid`)).entries[0]!.tiers.map(({ items }) => items)
  return { stem, text, phones: phones!, words: words!, script: parseSentence(SENTENCES[i]!) }
})
const labels = (items: LabelItem[], except: string) =>
  items.map(({ label }) => label).filter((label) => label !== except)

function rms(samples: Float32Array, start: number, end: number): number {
  const part = samples.subarray(start * SAMPLE_RATE, end * SAMPLE_RATE)
  return Math.hypot(...part) / Math.sqrt(part.length)
}

it('follows the script, but for the planted errors', () => {
  expect(utterances.map(({ text }) => text)).toEqual(SENTENCES.map((line) => parseSentence(line).text))
  const differing = utterances.filter(({ phones, script }) => {
    const scripted = script.phrases.flatMap(({ words }) => words.flatMap((word) => word.phones))
    return labels(phones, PAUSE).join() !== scripted.join()
  })
  const planted = PLANTED_ERRORS.filter(({ kind }) => kind !== 'moved')
  expect(differing.map(({ stem }) => stem)).toEqual(planted.map(({ stem }) => stem))
})

it('has the words of the text, with their edges on phone boundaries', () => {
  for (const { text, phones, words } of utterances) {
    expect(labels(words, '').join(' ')).toBe(text.replace(/[.,]/g, ''))
    expect(phones.map(({ end }) => end)).toEqual(expect.arrayContaining(words.map(({ end }) => end)))
  }
})

it('has pauses in three clear classes', () => {
  const pauses = utterances.flatMap(({ phones }) =>
    phones.slice(1, -1).filter(({ label }) => label === PAUSE),
  )
  const within = (low: number, high: number) =>
    pauses.filter(({ start, end }) => end - start >= low && end - start <= high).length
  const counts = [within(0.06, 0.13), within(0.22, 0.34), within(0.52, 0.75)]
  expect(Math.min(...counts)).toBeGreaterThanOrEqual(15)
  expect(counts.reduce((a, b) => a + b)).toBe(pauses.length)
})

it.each(utterances)('$stem is silent in its pauses and voiced in its vowels', async ({ stem, phones }) => {
  const { sampleRate, channels } = await readAudio(packagePath('resources', 'demo', `${stem}.flac`))
  const [speech, lx] = channels as [Float32Array, Float32Array]
  expect(speech.length / sampleRate).toBeCloseTo(phones.at(-1)!.end, 4)
  for (const { label, start, end } of phones) {
    if (label === PAUSE) expect(rms(speech, start + 0.002, end - 0.002)).toBeLessThan(0.0004)
    if (isVowel(label)) expect(Math.min(rms(speech, start, end), rms(lx, start, end))).toBeGreaterThan(0.01)
  }
})
