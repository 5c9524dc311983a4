import { describe, expect, test } from 'vitest'
import { cancelledAt } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import type { Labelling } from './labelling.ts'
import { rankBoundaries } from './rank-boundaries.ts'
import { corpusOf, type Scene } from './test-support.ts'

const USUAL = 'sil:300 m:100 a:100 s:100 i:100 sil:300'
const many = (scene: Scene) => Array<Scene>(40).fill(scene)

async function rank(corpus: Labelling[]) {
  const suspects = await rankBoundaries(corpus, quietJob)
  return suspects.map((suspect) => ({ ...suspect, texts: suspect.reasons.map(({ text }) => text) }))
}

/** The odd utterance is number 0. */
const topOf = async (odd: Scene, usual: Scene) => (await rank(corpusOf([odd, ...many(usual)])))[0]!

describe('durations', () => {
  test('a long phone beside a short one points at the boundary between them', async () => {
    const top = await topOf({ labels: 'sil:300 m:100 a:160 s:40 i:100 sil:300' }, { labels: USUAL })
    expect(top).toMatchObject({ utteranceId: 0, sample: 560, left: 'a', right: 's' })
    expect(top.texts[0]).toMatch(/^a lasts 160 ms and s 40 ms, where 100 and 100 ms are usual/)
  })

  test('a length that is usual before a pause is odd elsewhere', async () => {
    const usual = { labels: 'sil:300 m:100 a:100 m:100 a:220 sil:300' }
    const odd = { labels: 'sil:300 m:100 a:220 m:100 a:220 sil:300' }
    const suspects = await rank(corpusOf([odd, ...many(usual)]))
    const [inner, final] = [620, 940].map((end) => suspects.find(({ sample }) => sample === end)!)
    expect(inner!.texts[0]).toBe('a lasts 220 ms, where 100 ms is usual.')
    expect(inner!.score).toBeGreaterThan(final!.score)
  })

  test('a phone that comes once is judged by its class', async () => {
    const top = await topOf({ labels: 'sil:300 m:100 o:400 s:100 i:100 sil:300' }, { labels: USUAL })
    expect(top.texts[0]).toBe('o lasts 400 ms, where 100 ms is usual.')
  })

  test("a phone at the aligner's minimum is called squeezed", async () => {
    const top = await topOf({ labels: 'sil:300 m:100 a:185 s:15 i:100 sil:300' }, { labels: USUAL })
    expect(top.texts).toContain('s is squeezed to 15 ms, about the shortest that these labels have.')
  })
})

describe('voicing', () => {
  const late = 'sil:300 m:100 a:100 s:160 i:40 sil:300'

  test('voicing that starts far from its boundary is found, with the distance', async () => {
    const top = await topOf({ labels: USUAL, said: late }, { labels: USUAL, said: USUAL })
    expect(top).toMatchObject({ utteranceId: 0, sample: 600 })
    expect(top.texts[0]).toMatch(/^Voicing starts 58 ms after the boundary, where 2 ms before is expected/)
  })

  test('a lag that the whole corpus has is no error', async () => {
    const lagging = 'sil:300 m:100 a:100 s:130 i:70 sil:300'
    const suspects = await rank(corpusOf(many({ labels: USUAL, said: lagging })))
    expect(suspects[0]!.score).toBeLessThan(0.1)
  })

  test('that lag is an error once people have corrected it elsewhere', async () => {
    const said = 'sil:300 m:100 a:100 s:140 i:60 sil:300'
    const corpus = corpusOf([...many({ labels: USUAL, said }), ...many({ labels: said, said }).slice(20)])
    for (const { phones } of corpus.slice(40)) phones[4]!.isOpen = false
    const [top] = await rank(corpus)
    expect(top).toMatchObject({
      sample: 600,
      reasons: expect.arrayContaining([expect.objectContaining({ kind: 'voicing' })]),
    })
    const uncorrected = (await rank(corpus.slice(0, 40))).find(({ sample }) => sample === 600)!
    expect(top!.score).toBeGreaterThan(10 * uncorrected.score)
  })

  test('which phones are voiced is learnt, whatever their spelling', async () => {
    const voiceless = ['m']
    const said = 'sil:300 m:160 a:40 s:100 i:100 sil:300'
    const top = await topOf({ labels: USUAL, said, voiceless }, { labels: USUAL, said: USUAL, voiceless })
    expect(top).toMatchObject({ utteranceId: 0, left: 'm', right: 'a', reasons: [{ kind: 'voicing' }] })
  })

  test('a voiceless phone that is voiced throughout is named', async () => {
    const top = await topOf({ labels: USUAL, said: USUAL, voiceless: [] }, { labels: USUAL, said: USUAL })
    expect(top.texts[0]).toMatch(/^The middle of s is 100% voiced, where \d% is usual/)
  })
})

describe('pauses', () => {
  const usual = { labels: USUAL, said: USUAL }

  test.each([
    ['sil:240 m:160 a:100 s:100 i:100 sil:300', 300, /Sound starts 62 ms before the pause ends/],
    ['sil:360 m:40 a:100 s:100 i:100 sil:300', 300, /Sound starts 58 ms after the pause ends/],
    ['sil:300 m:100 a:100 s:100 i:160 sil:240', 700, /Sound ends 58 ms after the pause starts/],
    ['sil:300 m:100 a:100 s:100 i:40 sil:360', 700, /Sound ends 62 ms before the pause starts/],
    [
      'sil:300 m:100 a:100 s:100 i:100 sil:80 a:200 sil:20',
      700,
      /The pause holds 200 ms of sound, up to 50 dB/,
    ],
  ])('%s is heard', async (said, sample, reason) => {
    const top = await topOf({ labels: USUAL, said }, usual)
    expect(top).toMatchObject({ utteranceId: 0, sample })
    expect(top.texts.join(' ')).toMatch(reason)
  })

  test.each([
    ['m', true],
    ['p', false],
  ])('silence at the start of every %s is an error: %s', async (phone, isError) => {
    const scene = { labels: `sil:300 ${phone}:100 a:100 sil:300`, said: `sil:345 ${phone}:55 a:100 sil:300` }
    const suspects = await rank(corpusOf(many(scene)))
    expect(suspects.find(({ sample }) => sample === 300)!.score > 0.4).toBe(isError)
  })

  test('two silences in a row have no boundary between them', async () => {
    const suspects = await rank(corpusOf([{ labels: 'sil:100 sp:100 a:100 pau:50 sil:100' }]))
    expect(suspects.map(({ sample }) => sample).sort()).toEqual([200, 300])
  })
})

describe('the model', () => {
  const agreeing = { labels: USUAL, model: USUAL }

  test('a disagreement counts for less at a join where it is usual', async () => {
    const loose = [-40, -30, -20, 20, 30, 40].flatMap((ms) =>
      Array<Scene>(7).fill({
        labels: USUAL,
        model: `sil:300 m:${100 + ms} a:${100 - ms} s:100 i:100 sil:300`,
      }),
    )
    const odd = { labels: USUAL, model: 'sil:300 m:140 a:60 s:140 i:60 sil:300' }
    const suspects = await rank(corpusOf([odd, ...loose]))
    expect(suspects[0]).toMatchObject({ utteranceId: 0, sample: 600, modelSample: 640 })
    expect(suspects[0]!.texts[0]).toMatch(/^The model puts the boundary 40 ms later/)
    expect(
      suspects.find(({ utteranceId, sample }) => utteranceId === 0 && sample === 400)!.score,
    ).toBeLessThan(0.1)
  })

  test('labels that are all far out, with usual lengths, come first', async () => {
    const odd = { labels: USUAL, model: 'sil:20 m:100 a:100 s:100 i:100 sil:580' }
    const suspects = await rank(corpusOf([odd, ...many(agreeing)]))
    expect(suspects.filter(({ score }) => score > 0.5).map(({ utteranceId }) => utteranceId)).toEqual([
      0, 0, 0, 0, 0,
    ])
  })

  test("the model's own labels are ranked by its spread and misfit", async () => {
    const corpus = corpusOf(many(agreeing))
    corpus[7]!.opinion!.spreadsMs[2] = 30
    corpus[9]!.opinion!.misfits[3] = 12
    const top = (await rank(corpus))
      .slice(0, 3)
      .map(({ utteranceId, sample, texts }) => `${utteranceId} ${sample} ${texts[0]}`)
    expect(top.sort()).toEqual([
      '7 400 The model is unsure of the place by 30 ms, where 4 ms is usual.',
      '9 500 The sound fits s badly: its misfit is 12.0, where 1.0 is usual.',
      '9 600 The sound fits s badly: its misfit is 12.0, where 1.0 is usual.',
    ])
  })

  test('two cues add up only if they point the same way', async () => {
    const labels = 'sil:300 m:100 a:150 s:50 i:100 sil:300'
    const scoreWith = async (model: string) =>
      (await rank(corpusOf([{ labels, model }, ...many(agreeing)]))).find(({ sample }) => sample === 550)!
        .score
    const odds = (score: number) => score / (1 - score)
    const [same, opposite] = [
      await scoreWith(USUAL),
      await scoreWith('sil:300 m:100 a:195 s:5 i:100 sil:300'),
    ]
    expect(odds(same)).toBeGreaterThan(10 * odds(opposite))
  })
})

test('all else equal, vowel + vowel comes first, then vowel + coda', async () => {
  const suspects = await rank(
    corpusOf([{ labels: 'm:100 a:100 n:100 a:100 i:100 n:100 m:100 a:100 n:100 a:100' }]),
  )
  const inner = suspects.filter(({ sample }) => sample < 900)
  expect(inner.slice(0, 2).map(({ sample, reasons }) => [sample, reasons[0]!.kind])).toEqual([
    [400, 'join'],
    [500, 'join'],
  ])
})

test('the ranking can be cancelled', async () => {
  const ranking = rankBoundaries(corpusOf([{ labels: USUAL }]), cancelledAt('Ranking boundaries'))
  await expect(ranking).rejects.toThrow(/abort/)
})
