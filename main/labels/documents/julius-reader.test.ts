import { describe, expect, it } from 'vitest'
import { read, tier } from '../test-support.ts'

const alignment = (unit: string, rows: string) =>
  `=== begin forced alignment ===\n-- ${unit} alignment --\n id: from  to    n_score    unit\n ----\n${rows}\n=== end forced alignment ===\n`

describe('reading a Julius log', () => {
  it('turns frames into seconds, recording by recording', () => {
    const phones = alignment('phoneme', '[   0   22]  -19.5  silB\n[  23   31]  -25.0  silB-a+i[y-a+i]')
    const words = alignment('word', '[   0   31]  -20.0  w_0\t[아]')
    const cut = alignment('word', '[   0   9]  -20.0  a').slice(0, -20)
    const { entries } = read(
      `Stat: adin_file: input speechfile: wav/a.wav\n${phones}${words}input speechfile: b.wav\n${cut}`,
    )
    expect(entries).toEqual([
      {
        stem: 'a',
        tiers: [tier('phones', [0, 0.2425, 'silB'], [0.2425, 0.3325, 'a']), tier('words', [0, 0.3325, '아'])],
      },
      { stem: 'b', tiers: [], problem: expect.stringMatching(/^Line 16: the alignment has no end/) },
    ])
  })

  it('refuses states alone', () => {
    expect(() => read(alignment('state', '[   0   2]  -19.5  a #1'))).toThrow(/-palign/)
  })
})
