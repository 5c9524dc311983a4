// Alignments among edits, imports, merges, Undo and Redo. A made-up listener stands in for the model.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { phoneItems } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { annotationOf } from '../../common/test-support.ts'
import { alignmentChange, readAlignmentRecord } from '../corpus/alignments.ts'
import { commitStep, historyOf, redo, undo } from '../corpus/history.ts'
import { faultsOf } from '../corpus/integrity.ts'
import { addLabels } from '../corpus/labels-only.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { remarkOn } from '../corpus/remarks.ts'
import { htkOf, wavOf, workbench } from '../corpus/test-support.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { quietJob } from '../jobs/job.ts'
import { mergeCorrections } from '../team/merge/merge-corrections.ts'
import { annotator } from '../team/test-support.ts'
import { START } from './hmm/lattice.ts'
import { alignedAnnotation } from './outcome.ts'
import { Planner } from './plan.ts'
import { SoundTable } from './sounds.ts'
import { wordPlan } from './word-plan.ts'

const RUNS = 12
const STEM = 'one'
const PHONES = ['sil:200 n:100 a:200 g:100 a:300 sil:300', 'sil:100 g:200 a:300 sil:100 n:200 a:200 sil:100']
const SHORTER = 'sil:100 n:100 a:200 sil:100'

/** Any path through the lattice, spread between its pins, with its boundaries a little off. */
function heardIn({ lattice, pinSamples, startSample, endSample }, seed) {
  const pick = (arcs) => arcs[(seed + arcs[0].from + 1) % arcs.length].from
  const nodes = []
  for (let node = pick(lattice.ends); node !== START; node = pick(lattice.nodes[node].arcs))
    nodes.unshift(node)
  const edges = [startSample, ...pinSamples, endSample]
  const stretches = Map.groupBy(nodes, (node) => lattice.pins.filter((pin) => pin.firstNode <= node).length)
  const path = [...stretches].flatMap(([at, own]) => {
    const step = (edges[at + 1] - edges[at]) / own.length
    return own.map((node, place) => ({
      node,
      sample: step < 320 ? NaN : edges[at] + place * step + 37 * seed,
    }))
  })
  return { path }
}

async function align(project, id, { seed, wordSample, pronounces, ...options }) {
  const utterance = loadUtterance(project, id)
  if (utterance.annotation.status === 'done') return
  const planner = new Planner(project, new SoundTable(phoneSetOf(project)), options)
  const plan = await (wordSample
    ? wordPlan(planner, utterance, wordSample, pronounces, readAlignmentRecord(project, id))
    : pronounces
      ? planner.planFromText(utterance)
      : planner.plan(utterance))
  const heard = new Map(plan.parts.map(({ passage }) => [passage, heardIn(passage, seed)]))
  const annotation = alignedAnnotation(plan, heard, {
    sounds: planner.sounds.classified(),
    offsets: new Map(),
  })
  const change = alignmentChange(project, utterance, annotation, plan.record)
  commitStep(project, 'align', change ? [change] : [])
}

/** What people have placed, and how many levels and choices they have set. */
const decisionsOf = ({ tiers }) =>
  tiers.flatMap(({ items }, tier) =>
    items.flatMap(({ sample, by, midSample, leadSample, breakAfter, chosenAs, isBanned }) =>
      Object.entries({ edge: by && sample, midSample, leadSample, breakAfter, chosenAs, isBanned })
        .filter(([, value]) => value !== undefined)
        .map((entry) => `${tier} ${entry}`),
    ),
  )

async function korean() {
  const bench = workbench()
  bench.project.run('PRAGMA synchronous = OFF')
  bench.put({ [`${STEM}.wav`]: wavOf(PHONES[0]), [`${STEM}.txt`]: '나가 가나' })
  await bench.importAll()
  return { ...bench, id: bench.utterance(STEM).id, annotation: () => bench.utterance(STEM).annotation }
}

const [tier, index] = [fc.constantFrom(0, 0, 1, 2), fc.nat(6)]
const sample = fc.integer({ min: 1, max: 23 }).map((step) => step * 800)
const of = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields })
const flags = { seed: fc.nat(9), fromScratch: fc.boolean(), fromText: fc.boolean() }
const anyEdit = fc.oneof(
  of('move', { tier, index, sample, onAllTiers: fc.boolean() }),
  of('insert', { tier, sample }),
  of('delete', { tier, index }),
  of('confirm', { tier, index }),
  of('relabel', { tier, index, label: fc.constantFrom('', '나', 'sil') }),
  of('setBreak', { index, level: fc.constantFrom(0, 3) }),
  of('placeMark', { index, mark: fc.constantFrom('midSample', 'leadSample'), sample }),
  of('choose', { index, chosen: fc.constant(true) }),
  of('ban', { index, isBanned: fc.constant(true) }),
  of('setDone', { done: fc.boolean() }),
)
const anyAction = fc.oneof(
  { weight: 3, arbitrary: anyEdit },
  { weight: 3, arbitrary: of('align', flags) },
  { weight: 2, arbitrary: of('undo') },
  of('align', { ...flags, pronounces: fc.boolean(), wordSample: fc.option(sample) }),
  of('redo'),
  of('text', { text: fc.constantFrom('나가', '가 나 다') }),
  of('labels', { phones: fc.constantFrom(...PHONES) }),
  of('record', { phones: fc.constantFrom(PHONES[0], SHORTER) }),
  of('merge', { edit: anyEdit, prefer: fc.constantFrom('ours', 'theirs') }),
)

async function perform(bench, action) {
  const { project, id, put, importAll } = bench
  if (action.type === 'align') return align(project, id, action)
  if (action.type === 'undo') return undo(project)
  if (action.type === 'redo') return redo(project)
  if (action.type === 'text') return remarkOn(project, id, action)
  if (action.type === 'labels') return (put({ [`${STEM}.lab`]: htkOf(action.phones) }), importAll())
  if (action.type === 'record') return (put({ [`${STEM}.wav`]: wavOf(action.phones) }), importAll())
  if (action.type !== 'merge') return bench.edit(STEM, action)
  const other = annotator('other', {}, project)
  other.edit(STEM, action.edit)
  const file = await other.send()
  await mergeCorrections(project, file, { choose: () => action.prefer }, quietJob)
}

test('no order of steps loses a decision or disorders a tier', { timeout: RUNS * 4000 }, async () => {
  const empty = workbench().project
  await fc.assert(
    fc.asyncProperty(fc.array(anyAction, { maxLength: 20, size: 'max' }), async (actions) => {
      const bench = await korean()
      for (const action of actions) {
        const before = bench.annotation()
        await perform(bench, action).catch((error) => expect(error).toBeInstanceOf(UserError))
        if (['align', 'labels', 'record'].includes(action.type))
          expect(decisionsOf(bench.annotation())).toEqual(decisionsOf(before))
        expect(faultsOf(bench.project, empty)).toEqual([])
      }
      while (historyOf(bench.project).undo) undo(bench.project)
      expect(decisionsOf(bench.annotation())).toEqual([])
      expect(faultsOf(bench.project, empty)).toEqual([])
    }),
    { seed: 5, numRuns: RUNS },
  )
})

test('Redo passes over an utterance that has been recorded again', async () => {
  const bench = await korean()
  await align(bench.project, bench.id, { seed: 0 })
  undo(bench.project)
  await perform(bench, { type: 'record', phones: SHORTER })
  redo(bench.project)
  expect(phoneItems(bench.annotation())).toHaveLength(1)
})

test('boundaries that a person put on an empty word tier are not written over', async () => {
  const bench = await korean()
  bench.edit(STEM, { type: 'insert', tier: 1, sample: 5000 })
  await expect(align(bench.project, bench.id, { seed: 0 })).rejects.toThrow('A person has put')
})

test('a transcript that cannot be read at all is reported by its words', async () => {
  const { project, id } = await korean()
  remarkOn(project, id, { text: '大韓' })
  await expect(align(project, id, { seed: 0 })).rejects.toMatchObject({ cause: 'unknown-words' })
})

test('a long recording is not cut by times that say nothing', async () => {
  const { project } = workbench()
  const countOf = async (phones, options) => {
    const id = addLabels(project, crypto.randomUUID(), annotationOf(phones))
    const planner = new Planner(project, new SoundTable(phoneSetOf(project)), options)
    return (await planner.plan(loadUtterance(project, id))).parts.length
  }
  const [timed, even] = ['sil:900 n:400 a:700 ', 'sil:700 n:700 a:700 '].map((part) => part.repeat(40).trim())
  expect(await countOf(timed)).toBeGreaterThan(1)
  expect([await countOf(timed, { fromScratch: true }), await countOf(even)]).toEqual([1, 1])
})
