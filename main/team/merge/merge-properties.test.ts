import fc from 'fast-check'
import { expect, test } from 'vitest'
import { boundaryKey } from '../../../common/annotation.ts'
import { UserError } from '../../../common/errors.ts'
import { annotationOf } from '../../../common/test-support.ts'
import { historyOf, redo, undo } from '../../corpus/history.ts'
import { remarkOn } from '../../corpus/remarks.ts'
import { chooseInstance } from '../../diphones/choose-instance.ts'
import { storeCorrection } from '../../glottis/corrections.ts'
import { annotator } from '../test-support.ts'

const RUNS = 20
const SETTINGS = { seed: 4, numRuns: RUNS }
const TIMEOUT_MS = RUNS * 4000

const START = annotationOf(
  'sil:200 n:100 a:200 g:100 a:300 n:100 a:200 sil:200',
  ':200 나:300 가:400 나:300 :200',
)
START.tiers.push({
  name: 'tones',
  kind: 'point',
  items: [400, 800].map((sample) => ({ sample, label: 'H' })),
})
const LABELS = { one: START, two: START }

const [tier, index] = [fc.constantFrom(0, 0, 0, 1, 2), fc.nat(8)]
// A coarse grid makes the two sides meet often.
const sample = fc.integer({ min: 1, max: 27 }).map((step) => step * 50)
const of = (type, fields = {}) =>
  fc.record({ type: fc.constant(type), stem: fc.constantFrom('one', 'one', 'two'), ...fields })
const anyAction = fc.oneof(
  { weight: 4, arbitrary: of('move', { tier, index, sample, onAllTiers: fc.boolean() }) },
  { weight: 2, arbitrary: of('insert', { tier, sample }) },
  { weight: 2, arbitrary: of('delete', { tier, index }) },
  { weight: 2, arbitrary: of('relabel', { tier, index, label: fc.constantFrom('', 'a', 'n', 'sil') }) },
  of('confirm', { tier, index }),
  of('stretch', {
    startSample: fc.constant(200),
    endSample: fc.constant(900),
    fromSample: sample,
    toSample: sample,
  }),
  of('setBreak', { index, level: fc.constantFrom(null, 0, 2, 4) }),
  of('placeMark', { index, mark: fc.constantFrom('midSample', 'leadSample'), sample }),
  of('setDone', { done: fc.boolean() }),
  of('pick', { index }),
  of('remark', { note: fc.constantFrom('', 'cough', '잡음'), isFlagged: fc.boolean() }),
  of('closure', { remove: fc.constantFrom([], [300], [301]), add: fc.constantFrom([], [301], [302], [500]) }),
  of('undo'),
  of('redo'),
)
const actions = (maxLength) => fc.array(anyAction, { maxLength, size: 'max' })
const side = fc.constantFrom('ours', 'theirs')

function perform(person, list) {
  for (const { stem, ...action } of list) {
    const id = person.idOf(stem)
    try {
      person.act((project) => {
        if (action.type === 'undo') undo(project)
        else if (action.type === 'redo') redo(project)
        else if (action.type === 'remark') remarkOn(project, id, action)
        else if (action.type === 'closure') storeCorrection(project, id, action)
        else if (action.type !== 'pick') person.edit(stem, action)
        else {
          const rows = project.all('SELECT * FROM diphones WHERE utterance_id = ?', id)
          const row = rows[action.index]
          const instance = row && { utteranceId: id, boundarySample: row.boundary_sample }
          if (row) chooseInstance(project, row.left_phone, row.right_phone, instance)
        }
      })
    } catch (error) {
      if (!(error instanceof UserError)) throw error
    }
  }
}

/** With a third utterance, so that there is always something to send. */
function pair() {
  return ['ana', 'bo'].map((name) => {
    const person = annotator(name, { ...LABELS, zero: START })
    return { ...person, send: () => (person.edit('zero', { type: 'setDone', done: true }), person.send()) }
  })
}

function expectSound(person) {
  for (const { tiers, sampleCount } of person.state()) {
    for (const { kind, items } of tiers) {
      expect(items.every((item, at) => item.sample > (items[at - 1]?.sample ?? -1))).toBe(true)
      expect(new Set(items.map(boundaryKey)).size).toBe(items.length)
      if (kind === 'interval') expect([items[0].sample, items.at(-1).sample < sampleCount]).toEqual([0, true])
    }
  }
  const twice =
    'SELECT left_phone FROM diphones WHERE chosen GROUP BY left_phone, right_phone HAVING count(*) > 1'
  expect(person.project.all(twice)).toEqual([])
}

/** What is said where, by a name that outlasts moves. It is written apart from the merge's own cells. */
function decisionsOf(state) {
  const decisions = new Map()
  for (const { stem, tiers, note, isFlagged, status, closures } of state) {
    const say = (name, value) =>
      value !== undefined && value !== '' && decisions.set(`${stem} ${name}`, value)
    say('note', note)
    say('flag', isFlagged || undefined)
    say('done', status === 'done' || undefined)
    for (const [list, samples] of Object.entries(closures))
      for (const each of samples) say(`${list} ${each}`, true)
    for (const { name, items } of tiers) {
      items.forEach((item, at) => {
        const [key, next] = [item, items[at + 1]].map((each) => `${name} ${each ? boundaryKey(each) : 'end'}`)
        for (const field of ['sample', 'label', 'midSample', 'chosenAs', 'isBanned'])
          say(`${key} ${field}`, item[field])
        for (const field of ['breakAfter', 'leadSample']) say(`${next} ${field}`, item[field])
        say(`${key} signed`, item.by && true)
      })
    }
  }
  return decisions
}

const edgesOffPhones = ({ tiers: [phones, words] }) =>
  words.items.filter((edge) => !phones.items.some(({ sample }) => sample === edge.sample))

test(
  'a merge keeps tiers in order, changes nothing a second time, and undoes to where it began',
  () =>
    fc.assert(
      fc.asyncProperty(
        actions(14),
        actions(14),
        fc.option(side, { nil: undefined, freq: 2 }),
        async (a, b, prefer) => {
          const [ana, bo] = pair()
          perform(ana, a)
          perform(bo, b)
          const [file, before] = [await ana.send(), bo.state()]
          const first = await bo.merge(file, prefer)
          expectSound(bo)

          const [merged, steps] = [bo.state(), bo.project.all('SELECT id FROM steps')]
          const second = await bo.merge(file, prefer)
          expect([bo.state(), bo.project.all('SELECT id FROM steps')]).toStrictEqual([merged, steps])
          expect(second.conflicts.map(({ id }) => id)).toEqual(
            prefer ? [] : first.conflicts.map(({ id }) => id),
          )

          expect(historyOf(bo.project).undo).toMatch(/^merge corrections/)
          undo(bo.project)
          expect(bo.state()).toStrictEqual(before)
          await bo.merge(file, prefer)
          expect(bo.state()).toStrictEqual(merged)
        },
      ),
      SETTINGS,
    ),
  TIMEOUT_MS,
)

test(
  'no decision is lost: ours stay, and theirs arrive unless a conflict in their utterance is reported',
  () =>
    fc.assert(
      fc.asyncProperty(actions(8), actions(8), async (a, b) => {
        const [ana, bo] = pair()
        const base = decisionsOf(bo.state())
        perform(ana, a)
        perform(bo, b)
        const file = await ana.send()
        const [theirs, ours] = [decisionsOf(ana.state()), decisionsOf(bo.state())]
        const { conflicts, lapsed } = await bo.merge(file)
        const merged = decisionsOf(bo.state())

        for (const name of new Set([...base.keys(), ...theirs.keys(), ...ours.keys()])) {
          const [stem, layer, key] = name.split(' ')
          if (name.endsWith('chosenAs') && lapsed.some(({ utterance }) => utterance === stem)) continue
          // A word edge that one side made goes with the phone boundary that the other moved.
          const isEdge = layer === 'words' && name.endsWith('sample') && merged.has(name)
          const followsPhone = (from) =>
            isEdge &&
            [...from].some(
              ([phone, at]) =>
                phone.startsWith(`${stem} phones`) &&
                at === from.get(name) &&
                merged.get(phone) === merged.get(name),
            )
          const wasDeleted = (from) => !from.has(`${stem} ${layer} ${key} sample`) && !merged.has(name)
          const isKept = (from) =>
            from.get(name) === base.get(name) ||
            from.get(name) === merged.get(name) ||
            followsPhone(from) ||
            wasDeleted(from)
          expect(isKept(ours), `ours: ${name}`).toBe(true)
          if (!conflicts.some((conflict) => conflict.theirs.stem === stem))
            expect(isKept(theirs), `theirs: ${name}`).toBe(true)
        }
      }),
      { ...SETTINGS, numRuns: 2 * RUNS },
    ),
  TIMEOUT_MS,
)

test(
  'round after round, there and back converges, however the conflicts are resolved',
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(actions(8), actions(8), fc.array(side, { minLength: 3, maxLength: 3 })), {
          minLength: 2,
          maxLength: 3,
        }),
        async (rounds) => {
          let [ana, bo] = pair()
          for (const [a, b, sides] of rounds) {
            perform(ana, a)
            perform(bo, b)
            let asked = 0
            await bo.merge(await ana.send(), undefined, { choose: () => sides[asked++ % sides.length] })
            expectSound(bo)
            expect((await ana.merge(await bo.send())).conflicts).toEqual([])
            expect(ana.state()).toEqual(bo.state())
            ;[ana, bo] = [bo, ana]
          }
        },
      ),
      SETTINGS,
    ),
  TIMEOUT_MS,
)

test(
  'later files from one annotator, with undos among the edits, follow without a conflict',
  () =>
    fc.assert(
      fc.asyncProperty(
        actions(6),
        fc.array(actions(8), { minLength: 2, maxLength: 4 }),
        async (early, days) => {
          const [ana] = pair()
          perform(ana, early)
          await ana.send()
          const bo = annotator('bo', {}, ana.project)
          for (const day of days) {
            perform(ana, day)
            expect((await bo.merge(await ana.send())).conflicts).toEqual([])
            expect(decisionsOf(bo.state())).toEqual(decisionsOf(ana.state()))
          }
        },
      ),
      SETTINGS,
    ),
  TIMEOUT_MS,
)

test(
  'word edges stay on their phones',
  () => {
    const onPhones = fc.array(
      fc.oneof(of('move', { tier: fc.constant(0), index, sample }), of('split', { index })),
      { maxLength: 10, size: 'max' },
    )
    return fc.assert(
      fc.asyncProperty(onPhones, onPhones, fc.option(side, { nil: undefined }), async (a, b, prefer) => {
        const [ana, bo] = pair()
        for (const [person, list] of [
          [ana, a],
          [bo, b],
        ]) {
          for (const action of list) {
            const at = person.annotation(action.stem).tiers[0].items[action.index]?.sample ?? 0
            perform(person, [
              action.type === 'move' ? action : { ...action, type: 'insert', tier: 1, sample: at },
            ])
          }
        }
        await bo.merge(await ana.send(), prefer)
        expect(bo.state().flatMap(edgesOffPhones)).toEqual([])
      }),
      SETTINGS,
    )
  },
  TIMEOUT_MS,
)
