import { describe, expect, test } from 'vitest'
import { blankAnnotation } from '../../../common/annotation.ts'
import { annotationOf } from '../../../common/test-support.ts'
import { historyOf, redo, undo } from '../../corpus/history.ts'
import { remarkOn } from '../../corpus/remarks.ts'
import { workbench } from '../../corpus/test-support.ts'
import { utteranceRow } from '../../corpus/utterances.ts'
import { chooseInstance } from '../../diphones/choose-instance.ts'
import { storeCorrection } from '../../glottis/corrections.ts'
import { quietJob } from '../../jobs/job.ts'
import { authorsOf, exportCorrections } from '../export-corrections.ts'
import { annotator } from '../test-support.ts'
import { mergeCorrections } from './merge-corrections.ts'

// Boundaries at 400, 800, 1200, 1600 and 2000.
const PHONES = 'sil:400 n:400 a:400 g:400 a:400 sil:400'
const START = annotationOf(PHONES, ':400 나:800 가:800 :400')
const pair = (labels = { u: START }) => [annotator('ana', labels), annotator('bo', labels)]

const move = (index, sample, tier = 0) => ({ type: 'move', tier, index, sample })
const insert = (sample, tier = 0) => ({ type: 'insert', tier, sample })
const remove = (index, tier = 0) => ({ type: 'delete', tier, index })
const relabel = (index, label, tier = 0) => ({ type: 'relabel', tier, index, label })
const confirm = (index) => ({ type: 'confirm', tier: 0, index })
const items = (person, tier = 0, stem = 'u') => person.annotation(stem).tiers[tier].items
const shown = (person, tier = 0) =>
  items(person, tier)
    .map(({ sample, label }) => `${sample}${label}`)
    .join(' ')

test('two people who correct different things in one utterance do not conflict', async () => {
  const [ana, bo] = pair()
  ana.edit('u', move(3, 1250), confirm(1), insert(1800), relabel(5, 'nc'), { type: 'setDone', done: true })
  ana.edit('u', { type: 'placeMark', index: 1, mark: 'midSample', sample: 500 })
  ana.act((project) => remarkOn(project, ana.idOf('u'), { note: '기침', isFlagged: true }))
  ana.act((project) => storeCorrection(project, ana.idOf('u'), { remove: [900], add: [905] }))
  bo.edit('u', move(2, 820), relabel(3, 'k'), { type: 'setBreak', index: 4, level: 2 })
  bo.act((project) => storeCorrection(project, bo.idOf('u'), { remove: [], add: [1000] }))

  const report = await bo.merge(await ana.send())
  expect(report).toMatchObject({ conflicts: [], authors: ['ana'], changedUtterances: 1 })
  expect(report.taken).toEqual({ boundary: 3, midPoint: 1, status: 1, note: 1, flag: 1, closure: 2 })
  expect(items(bo)).toStrictEqual([
    { sample: 0, label: 'sil' },
    { sample: 400, label: 'n', machineSample: 400, by: 'ana', midSample: 500 },
    { sample: 820, label: 'a', machineSample: 800, by: 'bo' },
    { sample: 1250, label: 'k', machineSample: 1200, by: 'ana' },
    { sample: 1600, label: 'a' },
    // The level stays at its join, though the phone before it was split.
    { sample: 1800, label: 'nc', by: 'ana', breakAfter: 2 },
    { sample: 2000, label: 'sil' },
  ])
  expect(shown(bo, 1)).toBe('0 400나 1250가 2000')
  expect(bo.state()[0]).toMatchObject({
    ...{ status: 'done', note: '기침', isFlagged: true },
    closures: { addedSamples: [905, 1000], removedSamples: [900] },
  })
  expect(authorsOf(bo.project)).toEqual(['ana', 'bo'])
})

describe.each([
  ['two moves', [move(3, 1250)], [move(3, 1150)], 'boundary'],
  ['a move and a confirmation', [confirm(2)], [move(2, 850)], 'boundary'],
  ['a move and a deletion', [remove(2)], [move(2, 850)], 'boundary'],
  ['a deletion and a new label on what it removes', [relabel(2, 'o')], [remove(2)], 'boundary'],
  ['moves that cross', [move(2, 1100)], [move(3, 1000)], 'boundary'],
  ['a move past an insertion', [insert(900), relabel(3, 'j')], [move(2, 950)], 'boundary'],
  [
    'two insertions of one phone',
    [insert(1800), relabel(5, 'nc')],
    [insert(1830), relabel(5, 'nc')],
    'boundary',
  ],
  [
    'a boundary put in anew and a move',
    [remove(2), insert(830), relabel(2, 'a')],
    [move(2, 780)],
    'boundary',
  ],
  ['two labels', [relabel(1, 'm')], [relabel(1, 'l')], 'label'],
  [
    'two levels',
    [{ type: 'setBreak', index: 2, level: 2 }],
    [{ type: 'setBreak', index: 2, level: 3 }],
    'break',
  ],
])('%s', (_, theirEdits, ourEdits, kind) => {
  test.each([undefined, 'ours', 'theirs'])('are one conflict, here resolved as %s', async (prefer) => {
    const [ana, bo] = pair()
    ana.edit('u', ...theirEdits)
    bo.edit('u', ...ourEdits)
    const [file, wanted] = [await ana.send(), (prefer === 'theirs' ? ana : bo).state()]
    expect((await bo.merge(file, prefer)).conflicts).toMatchObject([
      { kind, resolution: prefer ?? null, ours: { authors: ['bo'] }, theirs: { authors: ['ana'] } },
    ])
    expect(bo.state()).toEqual(wanted)
    expect((await bo.merge(file)).conflicts).toHaveLength(prefer ? 0 : 1)
  })
})

test("a conflict gives both places and the machine's", async () => {
  const [ana, bo] = pair()
  ana.edit('u', move(3, 1250))
  bo.edit('u', move(3, 1150))
  expect((await bo.merge(await ana.send())).conflicts).toMatchObject([
    { ours: { samples: [1150], machineSamples: [1200] }, theirs: { samples: [1250] } },
  ])
})

test('the same decision on both sides is no conflict', async () => {
  const [ana, bo] = pair()
  for (const person of [ana, bo])
    person.edit('u', move(2, 850), confirm(1), remove(4), insert(500), relabel(2, 'j'))
  const before = bo.state()
  expect(await bo.merge(await ana.send())).toMatchObject({ conflicts: [], changedUtterances: 0 })
  expect(bo.state()).toEqual(before)
})

test('keeping a word edge that they deleted keeps both words', async () => {
  const [ana, bo] = pair()
  ana.edit('u', remove(2, 1))
  bo.edit('u', move(3, 1250))
  await bo.merge(await ana.send(), 'ours')
  expect(shown(bo, 1)).toBe('0 400나 1250가 2000')
})

test('two notes, and two new places for one closure, conflict', async () => {
  const [ana, bo] = pair()
  for (const [person, note, sample] of [
    [ana, 'cough', 901],
    [bo, 'click', 902],
  ]) {
    person.act((project) => remarkOn(project, person.idOf('u'), { note }))
    person.act((project) => storeCorrection(project, person.idOf('u'), { remove: [900], add: [sample] }))
  }
  expect((await bo.merge(await ana.send(), 'theirs')).conflicts).toMatchObject([
    { kind: 'note', ours: { value: 'click' }, theirs: { value: 'cough' } },
    { kind: 'closure', ours: { samples: [902] }, theirs: { samples: [901] } },
  ])
  expect(bo.state()).toEqual(ana.state())
})

test('a corrected transcript is carried, and two of them conflict', async () => {
  const [ana, bo] = pair()
  const correct = (person, text) => person.act((project) => remarkOn(project, person.idOf('u'), { text }))
  const textOf = (person) => person.act((project) => utteranceRow(project, person.idOf('u')).text)
  correct(ana, '나비')
  expect((await bo.merge(await ana.send())).conflicts).toEqual([])
  expect(textOf(bo)).toBe('나비')

  correct(ana, '나무')
  correct(bo, '나라')
  expect((await bo.merge(await ana.send(), 'theirs')).conflicts).toMatchObject([
    { kind: 'transcript', ours: { value: '나라' }, theirs: { value: '나무' } },
  ])
  expect(textOf(bo)).toBe('나무')
})

describe('over several files', () => {
  test('a later file goes on top of an earlier, which then changes nothing', async () => {
    const [ana, bo] = pair()
    ana.edit('u', move(2, 850), insert(1800))
    const first = await ana.send()
    await bo.merge(first)
    bo.edit('u', relabel(5, 'nc'))
    ana.edit('u', move(2, 870), move(5, 1820))
    for (const file of [await ana.send(), first]) {
      expect((await bo.merge(file)).conflicts).toEqual([])
      expect(shown(bo)).toBe('0sil 400n 870a 1200g 1600a 1820nc 2000sil')
    }
  })

  test('an undo and a redo follow', async () => {
    const [ana, bo] = pair()
    ana.edit('u', move(2, 850))
    for (const [step, sample] of [
      [() => null, 850],
      [undo, 800],
      [redo, 850],
    ]) {
      step(ana.project)
      await bo.merge(await ana.send())
      expect(items(bo)[2].sample).toBe(sample)
    }
  })

  describe('what was sent is not forgotten when a merge', () => {
    test('is undone', async () => {
      const [ana, bo] = pair()
      ana.edit('u', move(2, 850))
      bo.edit('u', move(4, 1650))
      await ana.merge(await bo.send())
      await bo.merge(await ana.send())
      undo(ana.project)
      undo(ana.project)
      await bo.merge(await ana.send())
      expect(shown(bo)).toBe('0sil 400n 800a 1200g 1650a 2000sil')
    })

    test('is redone', async () => {
      const [ana, bo] = pair()
      ana.edit('u', move(2, 850))
      await bo.merge(await ana.send())
      bo.edit('u', move(4, 1650))
      await ana.merge(await bo.send())
      undo(ana.project)
      undo(ana.project)
      await bo.merge(await ana.send())
      redo(ana.project)
      redo(ana.project)
      await ana.merge(await bo.send())
      expect(shown(ana)).toBe('0sil 400n 850a 1200g 1650a 2000sil')
    })
  })

  test('a folder that was copied after some work has that work for its base', async () => {
    const ana = annotator('ana', { u: START })
    ana.edit('u', move(2, 850), relabel(1, 'm'))
    const bo = annotator('bo', {}, ana.project)
    bo.edit('u', move(2, 870), relabel(1, 'n'))
    expect((await ana.merge(await bo.send())).conflicts).toEqual([])
    expect(ana.state()).toEqual(bo.state())
  })

  test('work that came by way of a third person is known again', async () => {
    const [[ana, bo], cy] = [pair(), annotator('cy', { u: START })]
    ana.edit('u', move(2, 850))
    await cy.merge(await ana.send())
    await bo.merge(await cy.send())
    ana.edit('u', move(2, 870))
    expect((await bo.merge(await ana.send())).conflicts).toEqual([])
    expect(items(bo)[2]).toMatchObject({ sample: 870, by: 'ana' })
  })

  test('two people who each keep their own are asked again', async () => {
    const [ana, bo] = pair()
    ana.edit('u', move(2, 850))
    bo.edit('u', move(2, 750))
    const [fromAna, fromBo] = [await ana.send(), await bo.send()]
    await ana.merge(fromBo, 'ours')
    await bo.merge(fromAna, 'ours')
    expect((await bo.merge(await ana.send())).conflicts).toHaveLength(1)
  })
})

test("one author's corrections go without the others'", async () => {
  const [[ana, bo], cy] = [pair(), annotator('cy', { u: START })]
  ana.edit('u', move(2, 850), remove(4))
  bo.edit('u', move(1, 420))
  await ana.merge(await bo.send())
  await cy.merge(await ana.send('bo'))
  expect(shown(cy)).toBe('0sil 420n 800a 1200g 1600a 2000sil')
  await expect(ana.send('di')).rejects.toThrow('There are some by ana, bo.')
})

describe('chosen diphones', () => {
  const choose = (person, stem) =>
    person.act((project) =>
      chooseInstance(project, 'n', 'a', { utteranceId: person.idOf(stem), boundarySample: 800 }),
    )
  const chosenIn = (person) => ['u', 'v'].filter((stem) => items(person, 0, stem)[2].chosenAs === 'n a')

  test.each([
    [undefined, 'v'],
    ['ours', 'v'],
    ['theirs', 'u'],
  ])('two instances conflict, and with %s one stays', async (prefer, stem) => {
    const [ana, bo] = pair({ u: START, v: START })
    choose(ana, 'u')
    choose(bo, 'v')
    expect((await bo.merge(await ana.send(), prefer)).conflicts).toMatchObject([
      { kind: 'diphone', ours: { stem: 'v' }, theirs: { stem: 'u' } },
    ])
    expect(chosenIn(bo)).toEqual([stem])
  })

  test('a choice whose phone the other side has renamed is reported', async () => {
    const [ana, bo] = pair({ u: START, v: START })
    choose(ana, 'u')
    bo.edit('u', relabel(1, 'm'))
    expect((await bo.merge(await ana.send())).lapsed).toEqual([{ utterance: 'u', time: 0.8, diphone: 'n a' }])
    expect(chosenIn(bo)).toEqual([])
  })
})

describe('copies with other labels to start from', () => {
  const REALIGNED = annotationOf('sil:410 n:380 a:420 g:400 a:400 sil:390', ':410 나:800 가:800 :390')

  test('a tier that only they have comes whole, and goes again with Undo', async () => {
    const tones = { name: 'tones', kind: 'point', items: [{ sample: 900, label: 'H' }] }
    const ana = annotator('ana', { u: { ...START, tiers: [...START.tiers, tones] } })
    const bo = annotator('bo', { u: START })
    const before = bo.state()
    ana.edit('u', move(0, 950, 2))
    await bo.merge(await ana.send())
    expect(bo.state()).toEqual(ana.state())
    undo(bo.project)
    expect(bo.state()).toEqual(before)
  })

  test('phones that both laid out evenly are a common base', async () => {
    const [ana, bo] = pair({ u: blankAnnotation(1000, 2400) })
    for (const person of [ana, bo])
      person.edit('u', { type: 'spread', tier: 0, index: 0, labels: ['n', 'a', 'n'] })
    ana.edit('u', move(1, 700), relabel(2, 'm'))
    bo.edit('u', move(2, 1700))
    expect((await bo.merge(await ana.send())).conflicts).toEqual([])
    expect(shown(bo)).toBe('0n 700a 1700m')
  })

  test('words that only we have follow their phones', async () => {
    const [ana, bo] = [annotator('ana', { u: annotationOf(PHONES) }), annotator('bo', { u: START })]
    ana.edit('u', move(3, 1250))
    await bo.merge(await ana.send())
    expect(shown(bo, 1)).toBe('0 400나 1250가 2000')
  })

  test('an unlabelled utterance takes their labels, and later files merge one by one', async () => {
    const [ana, bo] = [annotator('ana', { u: START }), annotator('bo', { u: blankAnnotation(1000, 2400) })]
    ana.edit('u', move(2, 850))
    expect(await bo.merge(await ana.send())).toMatchObject({ conflicts: [], taken: { tier: 2 } })
    ana.edit('u', move(2, 870))
    bo.edit('u', move(4, 1650))
    expect((await bo.merge(await ana.send())).conflicts).toEqual([])
    await ana.merge(await bo.send())
    expect(shown(ana)).toBe('0sil 400n 870a 1200g 1650a 2000sil')
    expect(ana.state()).toEqual(bo.state())
  })

  test.each(['ours', 'theirs'])(
    'another alignment is one conflict, and %s then holds in both',
    async (prefer) => {
      const [ana, bo] = [annotator('ana', { u: START }), annotator('bo', { u: REALIGNED })]
      ana.edit('u', move(2, 850))
      bo.edit('u', move(4, 1650))
      const [file, before, wanted] = [await ana.send(), bo.state(), (prefer === 'ours' ? bo : ana).state()]
      expect((await bo.merge(file)).conflicts).toMatchObject([{ kind: 'tier' }])
      expect(bo.state()).toEqual(before)
      await bo.merge(file, prefer)
      expect((await bo.merge(file)).conflicts).toEqual([])
      expect((await ana.merge(await bo.send())).conflicts).toEqual([])
      expect([ana.state(), bo.state()]).toEqual([wanted, wanted])
    },
  )
})

test('corrections at both ends of a long recording merge and undo', async () => {
  const [ana, bo] = pair({ u: annotationOf(Array(5001).fill('n:50 a:50').join(' ')) })
  const before = bo.state()
  ana.edit('u', move(10_001, 500_060), remove(9000), remove(8000), move(1, 60))
  await bo.merge(await ana.send())
  expect(bo.state()).toEqual(ana.state())
  undo(bo.project)
  expect(bo.state()).toEqual(before)
}, 60_000)

test('utterances are matched by name and audio, and the others are named', async () => {
  const ana = annotator('ana', { gone: START, other: START, u: START })
  const bo = annotator('bo', { u: START, other: START })
  bo.project.run(`UPDATE recordings SET sha256 = 'changed' WHERE utterance_id = ?`, bo.idOf('other'))
  for (const stem of ['gone', 'other', 'u']) ana.edit(stem, move(2, 850))
  expect(await bo.merge(await ana.send())).toMatchObject({ missing: ['gone'], otherAudio: ['other'] })
  expect([items(bo)[2].sample, items(bo, 0, 'other')[2].sample]).toEqual([850, 800])
})

test('a preview changes nothing, and its merge is refused once the project has changed', async () => {
  const [ana, bo] = pair()
  ana.edit('u', move(2, 850))
  const file = await ana.send()
  const { fingerprint } = await bo.merge(file, undefined, { isDryRun: true })
  expect(historyOf(bo.project).undo).toBeNull()
  bo.act((project) => remarkOn(project, bo.idOf('u'), { isFlagged: true }))
  await expect(bo.merge(file, undefined, { fingerprint })).rejects.toThrow('changed since the preview')
  expect(items(bo)[2].sample).toBe(800)
})

test('importing again keeps what was merged, and names a corrections file for what it is', async () => {
  const [theirs, ours] = [workbench(), workbench()]
  for (const bench of [theirs, ours]) await bench.add({ u: 'sil:100 n:100 a:100' })
  theirs.edit('u', move(2, 3300))
  const { file } = await exportCorrections(theirs.project, `${ours.inputs}/sent.json`, undefined, quietJob)
  await mergeCorrections(ours.project, file, {}, quietJob)
  const { skipped } = await ours.importAll()
  expect(skipped).toContainEqual({ file, reason: expect.stringMatching(/corrections file.*madi merge/) })
  expect(ours.utterance('u').annotation).toEqual(theirs.utterance('u').annotation)
})
