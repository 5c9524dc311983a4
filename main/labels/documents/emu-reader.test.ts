import { describe, expect, it } from 'vitest'
import { pointTier, read, tier } from '../test-support.ts'

const item = (id: number, labels: Record<string, string>, times = {}) => ({
  id,
  ...times,
  labels: Object.entries(labels).map(([name, value]) => ({ name, value })),
})
const LEVELS = [
  { name: 'Phrase', type: 'ITEM', items: [item(1, { Phrase: 'L%' })] },
  { name: 'Word', type: 'ITEM', items: [item(2, { Word: 'C', Text: '나' }), item(3, { Word: 'F' })] },
  {
    name: 'Phonetic',
    type: 'SEGMENT',
    items: [
      item(4, { Phonetic: 'n' }, { sampleStart: 0, sampleDur: 99 }),
      item(5, { Phonetic: 'a' }, { sampleStart: 100, sampleDur: 199 }),
    ],
  },
  { name: 'Tone', type: 'EVENT', items: [item(6, { Tone: 'H' }, { samplePoint: 350 })] },
]
const emu = (links: number[][], levels: unknown = LEVELS) =>
  JSON.stringify(
    {
      annotates: 'a.wav',
      sampleRate: 1000,
      levels,
      links: links.map(([fromID, toID]) => ({ fromID, toID })),
    },
    null,
    1,
  )

describe('reading an EMU annotation', () => {
  it('times segments as emuR does, and items by the segments under them', () => {
    const { entries, notes } = read(
      emu([
        [1, 2],
        [1, 3],
        [2, 4],
        [2, 5],
        [2, 6],
      ]),
    )
    const tiers = [
      tier('Phrase', [0, 0.2995, 'L%']),
      tier('Word', [0, 0.2995, 'C']),
      tier('Text', [0, 0.2995, '나']),
      tier('Phonetic', [0, 0.0995, 'n'], [0.0995, 0.2995, 'a']),
      pointTier('Tone', [0.35, 'H']),
    ]
    expect(entries).toEqual([{ stem: 'a', tiers }])
    expect(notes).toEqual([expect.stringMatching(/"Word" .* left out \(1 in all\)/)])
  })

  it.each([
    [
      [
        [2, 4],
        [2, 5],
        [3, 5],
      ],
      tier('Word', [0, 0.0995, 'C'], [0.0995, 0.2995, 'F']),
    ],
    [
      [
        [2, 4],
        [3, 4],
      ],
      tier('Word', [0, 0.0995, 'C_F']),
    ],
  ])('settles a segment that is shared by the links %j', (links, words) => {
    expect(read(emu(links)).entries[0]!.tiers[0]).toEqual(words)
  })

  it('follows a bundle that was renamed', () => {
    expect(read(emu([]), { fileName: 'x/b_annot.JSON' }).entries[0]!.stem).toBe('b')
  })

  it('follows a chain of links longer than the stack', () => {
    const chain = Array.from({ length: 20_000 }, (_, i) => [10 + i, 11 + i])
    expect(read(emu([[1, 10], ...chain, [20_010, 4]])).entries[0]!.tiers[0]).toEqual(
      tier('Phrase', [0, 0.0995, 'L%']),
    )
  })

  it.each([
    [
      emu([
        [1, 2],
        [2, 1],
      ]),
      /run in a circle/,
    ],
    [
      emu([], [{ name: 'P', type: 'SEGMENT', items: [item(1, {})] }]),
      /wrong at levels\[0\]\.items\[0\]\.sampleStart/,
    ],
    [emu([], []), /no segments or events/],
    [emu([]).slice(0, 45), /^Line 3: the JSON is damaged or cut off/],
    [emu([]).replace('1000', 'fast'), /fast.* the JSON is damaged/],
  ])('refuses broken file %#', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})
