import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { phoneItems } from '../../common/annotation.ts'
import { isPause } from '../../common/phone-set.ts'
import { historyOf, redo, undo } from '../corpus/history.ts'
import { contentOf, faultsOf } from '../corpus/integrity.ts'
import { progressOf } from '../corpus/progress/progress.ts'
import { remarkOn } from '../corpus/remarks.ts'
import { cancelledAt, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { importDictionary } from '../lexicon/import-dictionary.ts'
import { annotator } from '../team/test-support.ts'
import { alignCorpus } from './align-corpus.ts'
import { realign } from './realign.ts'
import { storedAligner } from './stored-aligner.ts'
import { TOY_DICTIONARY, TOY_RATE, toySentence, toyWav } from './test-support.ts'

const SENTENCES = Array.from({ length: 26 }, (_, at) => ({ stem: `s${10 + at}`, ...toySentence(at + 1) }))
const [FIRST, SECOND, THIRD] = SENTENCES
const MS = TOY_RATE / 1000

const asText = ({ stem, words }) => ({ [`${stem}.txt`]: words.join(' ') })
const asHtk = ({ stem, phones, sampleCount }, shift = () => 0) => {
  const ticks = (at) => 625 * (at === 0 ? 0 : phones[at] ? phones[at].sample + shift(at) : sampleCount)
  return {
    [`${stem}.lab`]: phones.map(({ label }, at) => `${ticks(at)} ${ticks(at + 1)} ${label}\n`).join(''),
  }
}

async function toyCorpus(describe, sentences = SENTENCES) {
  const bench = workbench()
  for (const sentence of sentences)
    bench.put({ [`${sentence.stem}.wav`]: toyWav(sentence), ...describe(sentence) })
  await bench.importAll()
  bench.put({ '../toy.dict': TOY_DICTIONARY })
  await importDictionary(bench.project, join(bench.root, 'toy.dict'), quietJob)
  const items = (stem) => phoneItems(bench.utterance(stem).annotation)
  return {
    ...bench,
    items,
    align: (options = {}, job = quietJob) => alignCorpus(bench.project, options, job),
    realign(stem, more = {}) {
      const { id, revision } = bench.utterance(stem)
      return realign(bench.project, { id, revision, ...more }, quietJob)
    },
    /** How far each boundary lies after the true one, once the labels are seen to be the true ones. */
    errorsMs: (of = sentences) =>
      of.flatMap(({ stem, phones }) => {
        expect(items(stem).map(({ label }) => label)).toEqual(phones.map(({ label }) => label))
        return phones.slice(1).map(({ sample }, at) => (items(stem)[at + 1].sample - sample) / MS)
      }),
  }
}

const shareWithin = (errorsMs, ms) =>
  errorsMs.filter((error) => Math.abs(error) <= ms).length / errorsMs.length
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1]

test('text and a dictionary give the phones, the pauses and the words, as one step that is nobody’s edit', async () => {
  const { project, align, errorsMs, utterance } = await toyCorpus(asText)
  const before = contentOf(project)
  expect(await align()).toMatchObject({
    utterances: 26,
    aligned: 26,
    failed: [],
    doubtful: [],
    start: 'flat',
  })
  expect(shareWithin(errorsMs(), 20)).toBeGreaterThan(0.95)

  const { tiers, status } = utterance(FIRST.stem).annotation
  expect(tiers[1].items.map(({ label }) => label).filter(Boolean)).toEqual(FIRST.words)
  expect(tiers[0].items.map(({ sample }) => sample)).toEqual(
    expect.arrayContaining(tiers[1].items.map(({ sample }) => sample)),
  )
  expect(status).toBe('automatic')
  expect((await progressOf(project)).work).toEqual([])
  expect(faultsOf(project, workbench().project)).toEqual([])

  const after = contentOf(project)
  await align()
  expect(contentOf(project)).toEqual(after)
  undo(project)
  expect(contentOf(project)).toEqual(before)
  redo(project)
  expect(contentOf(project)).toEqual(after)
})

test('what cannot be aligned is reported with its cause, and the rest is aligned', async () => {
  const texts = { x1: 'hu hu hu hu hu', x2: 'masi zzz', x4: 'sema '.repeat(60), x5: SECOND.words.join(' ') }
  const odd = ['x1', 'x2', 'x3', 'x4', 'x5'].map((stem) => ({ ...toySentence(100), stem }))
  const describe = (sentence) =>
    sentence.stem in texts
      ? { [`${sentence.stem}.txt`]: texts[sentence.stem] }
      : sentence.stem === 'x3'
        ? {}
        : asText(sentence)
  const { align, items, inputs, utterance } = await toyCorpus(describe, [...SENTENCES, ...odd])
  rmSync(join(inputs, 'x5.wav'))

  const { aligned, failed } = await align()
  expect(aligned).toBe(26)
  expect(failed).toMatchObject([
    { utterance: 'x1', cause: 'mismatch', reason: expect.stringContaining('does not match') },
    { utterance: 'x2', cause: 'unknown-words', reason: expect.stringContaining('zzz') },
    { utterance: 'x3', cause: 'no-transcript' },
    { utterance: 'x4', cause: 'mismatch', reason: expect.stringContaining('too short') },
    { utterance: 'x5', cause: 'unreadable', reason: expect.stringContaining('x5.wav') },
  ])
  for (const { stem } of odd) expect(items(stem)).toHaveLength(1)

  const forced = await align({ forces: true, ids: [utterance('x1').id] })
  expect(forced).toMatchObject({ utterances: 1, aligned: 1, doubtful: [{ utterance: 'x1' }] })
  expect(items('x1').filter(({ label }) => !isPause(label))).toHaveLength(10)
})

test('too little speech gets a plain message, and a cancelled run changes nothing', async () => {
  const few = await toyCorpus(asText, SENTENCES.slice(0, 3))
  await expect(few.align()).rejects.toThrow(/too little speech to train on: \d+ s .* at least 60 s/)

  expect(await few.align({ ids: [] })).toMatchObject({ utterances: 0, trainingSeconds: 0 })

  const { project, align } = await toyCorpus(asText)
  const before = contentOf(project)
  await expect(align({}, cancelledAt('Training'))).rejects.toThrow(/abort/i)
  expect(contentOf(project)).toEqual(before)
})

test('half a minute is enough where labels give the start', async () => {
  const { align, errorsMs } = await toyCorpus((sentence) => asHtk(sentence), SENTENCES.slice(0, 13))
  await expect(align({ fromScratch: true })).rejects.toThrow('too little speech')
  expect(await align()).toMatchObject({ aligned: 13, start: 'labels' })
  expect(shareWithin(errorsMs(), 20)).toBeGreaterThan(0.95)
})

test('a string of phones that marks no pauses gets them', async () => {
  const untimed = ({ stem, phones }) => ({
    [`${stem}.lab`]: phones.map(({ label }) => (label === '_' ? '' : `${label}\n`)).join(''),
  })
  const { align, errorsMs } = await toyCorpus((sentence) => ({
    [`${sentence.stem}.mlf`]: `#!MLF!#\n"*/${sentence.stem}.lab"\n${Object.values(untimed(sentence))[0]}.\n`,
  }))
  await align()
  expect(shareWithin(errorsMs(), 20)).toBeGreaterThan(0.95)
})

test('imported labels teach their offsets, unless the times are to be ignored', async () => {
  const { align, errorsMs } = await toyCorpus((sentence) => asHtk(sentence, () => 25 * MS))
  expect(await align()).toMatchObject({ start: 'labels' })
  expect(median(errorsMs())).toBeCloseTo(25, -1)
  expect(await align({ fromScratch: true })).toMatchObject({ start: 'flat', offsets: [] })
  expect(median(errorsMs())).toBeCloseTo(0, -1)
})

test('imported times that have nothing to do with the speech do not mislead the training', async () => {
  const squeezed = (sentence) => asHtk(sentence, (at) => -Math.round(sentence.phones[at].sample * 0.4))
  const { align, errorsMs } = await toyCorpus(squeezed)
  expect(await align()).toMatchObject({ aligned: 26, start: 'flat', offsets: [] })
  expect(shareWithin(errorsMs(), 20)).toBeGreaterThan(0.95)
})

test('corrections stay, and their offset at one kind of join goes to the other joins of that kind', async () => {
  const { align, edit, items, errorsMs, utterance } = await toyCorpus(asText)
  await align()
  const [corrected, rest] = [SENTENCES.slice(0, 13), SENTENCES.slice(13)]
  for (const { stem, phones } of corrected) {
    for (const [index, { label, sample }] of phones.entries()) {
      if (index > 0)
        edit(stem, { type: 'move', tier: 0, index, sample: sample + (label === 's' ? 25 * MS : 0) })
      if (index > 0) edit(stem, { type: 'confirm', tier: 0, index })
    }
  }
  edit(FIRST.stem, { type: 'setDone', done: true })
  const kept = corrected.map(({ stem }) => utterance(stem).annotation)

  const report = await align()
  expect(report).toMatchObject({
    done: 1,
    aligned: 25,
    anchors: corrected.slice(1).flatMap(({ stem }) => items(stem).slice(1)).length,
  })
  expect(corrected.map(({ stem }) => utterance(stem).annotation)).toEqual(kept)
  const labels = rest.flatMap(({ phones }) => phones.slice(1).map(({ label }) => label))
  const { true: beforeS, false: others } = Object.groupBy(errorsMs(rest), (_, at) => labels[at] === 's')
  expect(median(beforeS)).toBeCloseTo(25, -1)
  expect(median(others)).toBeCloseTo(0, -1)
})

test('a word or an utterance is realigned around what a person has decided', async () => {
  const { project, put, importAll, edit, items, errorsMs, utterance, realign } = await toyCorpus(asHtk)
  const late = (at) => (at % 2 ? 40 * MS : 0)
  put(asHtk(FIRST, late))
  await importAll()
  edit(FIRST.stem, { type: 'confirm', tier: 0, index: 3 })
  edit(FIRST.stem, { type: 'setBreak', index: 2, level: 3 })
  const before = items(FIRST.stem)

  // With no word tier, the speech between two pauses is the word.
  const end = FIRST.phones.findIndex(({ label }, at) => at > 0 && label === '_')
  await realign(FIRST.stem, { wordSample: before[2].sample })
  expect(items(FIRST.stem).slice(end)).toEqual(before.slice(end))
  expect(items(FIRST.stem)[1]).toEqual(before[1])
  expect(Math.abs(errorsMs([FIRST])[4])).toBeLessThan(15)

  await realign(FIRST.stem)
  expect(items(FIRST.stem)[3]).toEqual(before[3])
  expect(items(FIRST.stem)[2].breakAfter).toBe(3)
  expect(shareWithin(errorsMs([FIRST]).toSpliced(2, 1), 15)).toBe(1)
  expect(historyOf(project).undo).toBe(`realign ${FIRST.stem}`)
  undo(project)
  undo(project)
  expect(items(FIRST.stem)).toEqual(before)

  await expect(realign(FIRST.stem, { revision: utterance(FIRST.stem).revision - 1 })).rejects.toThrow(
    'changed meanwhile',
  )
  await expect(realign(FIRST.stem, { wordSample: 0 })).rejects.toThrow('no word here')
})

test('a word that is spelt again is pronounced again, and no other changes', async () => {
  const wrong = { ...THIRD, words: THIRD.words.with(2, THIRD.words[2].slice(0, -1)) }
  const { project, root, put, align, edit, items, errorsMs, utterance, realign } = await toyCorpus(
    (sentence) => asText(sentence === THIRD ? wrong : sentence),
  )
  put({ '../more.dict': `${wrong.words[2]} ${[...wrong.words[2]].join(' ')}\n` })
  await importDictionary(project, join(root, 'more.dict'), quietJob)
  await align({ forces: true })
  const words = utterance(THIRD.stem).annotation.tiers[1].items
  const index = words.findIndex(({ label }) => label === wrong.words[2])
  const outside = () =>
    items(THIRD.stem).filter(
      ({ sample }) => sample < words[index].sample || sample >= words[index + 1].sample,
    )
  const before = outside()

  edit(THIRD.stem, { type: 'relabel', tier: 1, index, label: THIRD.words[2] })
  await realign(THIRD.stem, { wordSample: words[index].sample, pronounces: true })
  expect(outside()).toEqual(before)
  await realign(THIRD.stem)
  expect(shareWithin(errorsMs([THIRD]), 20)).toBeGreaterThan(0.85)

  edit(THIRD.stem, { type: 'confirm', tier: 0, index: 2 })
  await expect(
    realign(THIRD.stem, { wordSample: items(THIRD.stem)[1].sample, pronounces: true }),
  ).rejects.toThrow('A person has placed')
})

test('a corrected transcript replaces edited phones on request, unless a decision would be lost', async () => {
  const { project, edit, items, errorsMs, utterance, realign } = await toyCorpus(asHtk)
  edit(FIRST.stem, { type: 'relabel', tier: 0, index: 2, label: 'h' })
  await expect(realign(FIRST.stem, { pronounces: true })).rejects.toThrow('Import its transcript')
  remarkOn(project, utterance(FIRST.stem).id, { text: FIRST.words.join(' ') })
  await realign(FIRST.stem, { pronounces: true })
  expect(shareWithin(errorsMs([FIRST]), 20)).toBeGreaterThan(0.9)

  edit(FIRST.stem, { type: 'setBreak', index: 1, level: 3 })
  for (const wordSample of [undefined, items(FIRST.stem)[1].sample])
    await expect(realign(FIRST.stem, { wordSample, pronounces: true })).rejects.toThrow('A person has placed')
})

test('a transcript that is corrected during a run is not given the old words, and a damaged model is not used', async () => {
  const { project, align, items, utterance } = await toyCorpus(asText)
  const report = ({ stage }) =>
    stage === 'Training' && remarkOn(project, utterance(FIRST.stem).id, { text: 'masi' })
  const { warnings } = await align({}, { ...quietJob, report })
  expect(warnings).toContainEqual(expect.stringMatching(/s10.*edited while/))
  expect(items(FIRST.stem)).toHaveLength(1)

  expect(storedAligner(project)).toBeDefined()
  const path = join(project.folder, 'cache', readdirSync(join(project.folder, 'cache'))[0])
  const bytes = readFileSync(path)
  writeFileSync(path, bytes.fill(255, 5000, 5008))
  expect(storedAligner(project)).toBeUndefined()
})

test('a word tier with no phones keeps its edges, and is filled', async () => {
  const wordLabels = ({ stem, words, phones, sampleCount }) => {
    const spoken = [...phones.keys()].filter((at) => phones[at].label !== '_')
    const rows = words.map((word) => {
      const own = spoken.splice(0, word.length)
      return `${phones[own[0]].sample / TOY_RATE}\t${(phones[own.at(-1) + 1]?.sample ?? sampleCount) / TOY_RATE}\t${word}\n`
    })
    return { [`words/${stem}.txt`]: rows.join('') }
  }
  const { align, errorsMs, utterance } = await toyCorpus(wordLabels)
  const words = utterance(FIRST.stem).annotation.tiers[1]
  expect(words.items.map(({ label }) => label).filter(Boolean)).toEqual(FIRST.words)
  await align()
  expect(utterance(FIRST.stem).annotation.tiers[1]).toEqual(words)
  expect(shareWithin(errorsMs(), 20)).toBeGreaterThan(0.95)
})

test('labels that are imported over an alignment outlast its undo, and corrections of it travel between copies', async () => {
  const { project, put, importAll, align, edit, items, errorsMs } = await toyCorpus(asText)
  await align()
  edit(SECOND.stem, { type: 'move', tier: 0, index: 2, sample: items(SECOND.stem)[2].sample + 99 })
  await align()

  const other = annotator('other', {}, project)
  const sample = items(SECOND.stem)[4].sample + 50
  other.edit(SECOND.stem, { type: 'move', tier: 0, index: 4, sample })
  const own = annotator('own', {}, project)
  expect(await own.merge(await other.send())).toMatchObject({ utterances: 1, conflicts: [] })
  expect(own.annotation(SECOND.stem)).toEqual(other.annotation(SECOND.stem))

  put(asHtk(FIRST))
  await importAll()
  while (historyOf(project).undo.match(/align|move/)) undo(project)
  expect(items(SECOND.stem)).toHaveLength(1)
  expect(shareWithin(errorsMs([FIRST]), 0)).toBe(1)
  expect(faultsOf(project, workbench().project)).toEqual([])
})
