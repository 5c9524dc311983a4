import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { UserError } from '../../common/errors.ts'
import { readLabels } from './read-labels.ts'
import type { LabelEntry } from './types.ts'

const ELAN = `<?xml version="1.0"?>
<ANNOTATION_DOCUMENT><TIME_SLOT TIME_SLOT_ID="t1" TIME_VALUE="100"/>
<TIME_SLOT TIME_SLOT_ID="t2"/><TIME_SLOT TIME_SLOT_ID="t3" TIME_VALUE="300"/>
<TIER TIER_ID="p">
<ALIGNABLE_ANNOTATION ANNOTATION_ID="a1" TIME_SLOT_REF1="t1" TIME_SLOT_REF2="t2"><ANNOTATION_VALUE>가</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION>
<ALIGNABLE_ANNOTATION ANNOTATION_ID="a2" TIME_SLOT_REF1="t2" TIME_SLOT_REF2="t3"/>
</TIER><TIER TIER_ID="r" PARENT_REF="p">
<REF_ANNOTATION ANNOTATION_ID="a3" ANNOTATION_REF="a1"/>
<REF_ANNOTATION ANNOTATION_ID="a4" ANNOTATION_REF="a1" PREVIOUS_ANNOTATION="a3"/>
</TIER></ANNOTATION_DOCUMENT>
`
const EMU = `{"annotates": "a.wav", "sampleRate": 16000, "levels": [
{"name": "W", "type": "ITEM", "items": [{"id": 1, "labels": [{"name": "W", "value": "가"}]}]},
{"name": "P", "type": "SEGMENT", "items": [{"id": 2, "sampleStart": 10, "sampleDur": 99, "labels": [{"name": "P", "value": "a"}]}]},
{"name": "T", "type": "EVENT", "items": [{"id": 3, "samplePoint": 50, "labels": [{"name": "T", "value": "H"}]}]}],
"links": [{"fromID": 1, "toID": 2},
{"fromID": 1, "toID": 3}]}
`

type Sample = [format: string, text: string]

const TIMED: Sample[] = [
  ['htk', '0 1000000 sil\n1000000 2000000 g 가\n2000000 3000000 a\n'],
  ['lab-seconds', '0.00 0.10 sil\n0.10 0.25 g\n0.25 0.40 a\n'],
  ['timit', '0 3050 h#\n3050 4559 sh\n4559 5723 ix\n'],
  ['xlabel', 'separator ;\nnfields 1\n#\n0.10 125 sil\n0.25 125 g\n0.40 125 a\n'],
  ['xlabel', '0.10 125 sil\n0.25 125 g\n0.40 125 a\n'],
  ['mlf', '#!MLF!#\n"*/a.lab"\n0 1000000 sil\n1000000 2000000 g\n.\n"*/b.lab"\nsil\ng+a\n.\n'],
  [
    'textgrid',
    'File type = "ooTextFile"\nObject class = "TextGrid"\n0 1 <exists> 1\n"IntervalTier" "p" 0 1 1\n0 1 "가"\n',
  ],
  ['textgrid', '"Praat chronological TextGrid text file"\n0 1\n1\n"TextTier" "t" 0 1\n1 0.5 "가"\n'],
  [
    'ctm',
    'u1 1 0.10 0.20 가 0.9\nu1 1 * * <ALT_BEGIN>\nu1 1 0.30 0.10 a\nu1 1 * * <ALT_END>\nu2 A 0.00 0.50 b\n',
  ],
  ['audacity', '0.00\t0.25\t가 나\n\\\t10.0\t90.0\n0.25\t0.25\tb\n0.30\t0.50\t\n'],
  ['kr1', 'a.d16 _ a 100 900 500\na.d16 a n 900 1700 1200\nb.d16 n a 100 900 400\n'],
  ['pho', '_ 100\n;; T=1.5\nn 60 (50,120)\na 90 0 130 100 110\n_ 100\n'],
  [
    'table',
    'utterance,tier,start,end,label\nu1,phones,0,0.25,"가,"\nu1,tones,0.1,0.1,H\nu2,phones,0,0.5,a\n',
  ],
  [
    'julius',
    '=== begin forced alignment ===\n-- phoneme alignment --\n[ 0 22] -19.5 silB\n[ 23 31] -2.0 a\n=== end forced alignment ===\n',
  ],
  ['elan', ELAN],
  ['emu', EMU],
]
const UNTIMED: Sample[] = [
  ['htk-untimed', 'sil\nk+a\nk-a+n\na-n\n'],
  ['timit-text', '0 46797 학생이 학교에 간다.\n'],
  ['festvox', '( a_1 "네, 좋아요" )\n( a_2 "둘째" )\n'],
  ['kaldi', 'a_1 네, 좋아요\na_2 둘째 문장\n'],
  ['list', 'file;text\na_1;"네; 좋아요"\na_2;둘째 문장\n'],
  ['sphinx', '<s> 네 </s> (a_1)\n<s> 둘째 </s> (a_2)\n'],
  ['text', '학생이 학교에 간다.\n'],
]

function binaryTextGrid(): Buffer {
  const [zero, one] = ['0000000000000000', '3ff0000000000000']
  const hex = (text: string) => Buffer.from(text).toString('hex')
  const tier = `0c${hex('IntervalTier')}0001${hex('p')}${zero}${one}00000001${zero}${one}ffff0001ac00`
  return Buffer.from(`${hex('ooBinaryFile')}08${hex('TextGrid')}${zero}${one}0100000001${tier}`, 'hex')
}

const FILES = [...TIMED, ...UNTIMED].map(([format, text]): [string, Buffer] => [format, Buffer.from(text)])
FILES.push(['textgrid', binaryTextGrid()])

const INSERTS = [
  '',
  '\n',
  ' ',
  '\t',
  '"',
  ',',
  '-',
  '.',
  '0',
  '2',
  '1e308',
  '99999999999',
  'NaN',
  '*',
  '\\',
  '///\n',
  '\xff',
]

/** Each edit swaps a stretch for an awkward piece, or for another stretch of the same file. */
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.oneof(fc.constantFrom(...INSERTS), fc.nat())), {
  minLength: 1,
  maxLength: 4,
})

function edited(file: Buffer, steps: [place: number, length: number, insert: string | number][]): Buffer {
  return steps.reduce((bytes, [place, length, insert]) => {
    const at = place % (bytes.length + 1)
    const piece =
      typeof insert === 'string'
        ? Buffer.from(insert, 'latin1')
        : file.subarray(insert % file.length).subarray(0, 40)
    return Buffer.concat([bytes.subarray(0, at), piece, bytes.subarray(at + length)])
  }, file)
}

function readOrRefuse(bytes: Uint8Array): LabelEntry[] {
  try {
    const { entries } = readLabels(bytes)
    expect(entries).not.toEqual([])
    return entries
  } catch (error) {
    if (error instanceof UserError) return []
    throw error
  }
}

function expectSoundTimes(entries: LabelEntry[]): void {
  const spans = entries.flatMap(({ tiers, diphones = [] }) => [
    ...tiers.flatMap(({ items }) => items),
    ...diphones,
  ])
  expect(spans.filter(({ start, end }) => !(Number.isFinite(end - start) && start <= end))).toEqual([])
}

describe.each(FILES)('%s file %#', (format, bytes) => {
  it('is read when whole', () => {
    expect(readLabels(bytes).format).toBe(format)
  })

  it('gives sound times or a refusal wherever it is cut', () => {
    for (let length = 0; length < bytes.length; length++)
      expectSoundTimes(readOrRefuse(bytes.subarray(0, length)))
  })

  it('gives sound times or a refusal however it is edited', () => {
    const isSound = fc.property(edits, (steps) => expectSoundTimes(readOrRefuse(edited(bytes, steps))))
    fc.assert(isSound, { seed: 1, numRuns: 400 })
  })
})

describe.each(TIMED)('timed %s file %#', (_, text) => {
  const transcriptsIn = (bytes: Uint8Array) => readOrRefuse(bytes).filter((entry) => entry.text !== undefined)

  it('is not taken for a transcript when a byte is wrong', () => {
    const wrongByte = fc.property(fc.nat(), fc.nat(255), (index, byte) => {
      const bytes = Buffer.from(text)
      bytes[index % bytes.length] = byte
      expect(transcriptsIn(bytes)).toEqual([])
    })
    fc.assert(wrongByte, { seed: 1, numRuns: 400 })
  })

  it('is not taken for a transcript when it is cut', () => {
    // Less than the first line may be a word like any other.
    for (let length = text.indexOf('\n'); length < text.length; length++) {
      expect(transcriptsIn(Buffer.from(text.slice(0, length)))).toEqual([])
    }
  })
})

it.each([...TIMED, ...UNTIMED])('reads %s file %# the same however it is saved', (_, text) => {
  const forms = [
    ...['utf8', 'utf16le', 'utf16be'].map((encoding) => iconv.encode(text, encoding, { addBOM: true })),
    ...['utf16le', 'utf16be', 'cp949'].map((encoding) => iconv.encode(text, encoding)),
    ...['\r\n', '\r', '\n \n'].map((lineEnd) => Buffer.from(lineEnd + text.replaceAll('\n', lineEnd))),
    Buffer.from(text.normalize('NFD')),
  ]
  for (const bytes of forms) expect(readLabels(bytes).entries).toEqual(readLabels(Buffer.from(text)).entries)
})

it.each(TIMED.filter(([format]) => /htk|timit|xlabel|ctm|kr1|pho/.test(format)))(
  'reads %s file %# the same with a long gap in its last row',
  (_, text) => {
    // A pattern that backtracks over the gap never comes back.
    const gap = text.indexOf(' ', text.lastIndexOf('\n', text.length - 2))
    const padded = text.slice(0, gap) + ' '.repeat(50_000) + text.slice(gap)
    expect(readLabels(Buffer.from(padded)).entries).toEqual(readLabels(Buffer.from(text)).entries)
  },
)

it('refuses random bytes', () => {
  const junk = fc.property(fc.uint8Array({ minLength: 64, maxLength: 400 }), (bytes) => {
    expect(readOrRefuse(bytes)).toEqual([])
  })
  fc.assert(junk, { seed: 1, numRuns: 300 })
})
