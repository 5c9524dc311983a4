import { describe, expect, it } from 'vitest'
import { read } from '../test-support.ts'

const textsOf = (text: string) => read(text).entries.map((entry) => [entry.stem, entry.text])

describe('reading a transcript', () => {
  it.each([
    '학생이 학교에 간다.',
    '네',
    'Well, yes; I think so.',
    '3월, 봄이 왔다.',
    '1,000,000원입니다.',
    '5. 16 광장에서 열렸다.',
    '10 20 대가 많다.',
    'B52 bombers flew over',
    'Chapter 1',
    'call me at 100 900 500',
    'from 9 to 5',
    'start to end',
    '<unk> said (laughs) no',
    '[noise] "Go," she said.',
    '(웃음) 그래요',
  ])('takes %j for one sentence', (text) => {
    expect(read(`${text}\n`).entries).toEqual([{ tiers: [], text }])
  })

  it('joins a wrapped sentence, and says so', () => {
    const { entries, notes } = read('Well, it was\nlate, and dark.\n')
    expect(entries).toEqual([{ tiers: [], text: 'Well, it was late, and dark.' }])
    expect(notes).toHaveLength(1)
  })

  it.each([
    ['Festvox', '( a_1 "네, \\"좋아\\" 요" )\n(a_2 "둘째 문장")'],
    ['Kaldi', 'a_1 네, "좋아"  요\na_2 둘째 문장'],
    ['bars', 'wavs/a_1.wav|네, "좋아" 요\nwavs\\a_2.WAV|둘째 문장'],
    ['bars with a speaker and a duration', 'a_1|kim|네, "좋아" 요|1.5\na_2|kim|둘째 문장|2.0'],
    ['bars with numbers spelt out', 'a_1|네, "좋아" 요|네, "좋아" 요\na_2|2째 문장|둘째 문장'],
    ['tabs', 'a_1\t네, "좋아" 요\n\na_2\t둘째 문장\t\t'],
    ['quoted commas', 'a_1,"네, ""좋아""\n요"\n"a_2","둘째 문장"'],
    ['unquoted commas', 'a_1,네, "좋아" 요\na_2,둘째 문장'],
    ['a header', 'sep=;\nSpeaker;Sentence;File name\nkim;네, "좋아" 요;a_1.flac\nkim;둘째 문장;a_2.flac'],
    [
      'a title above an unknown header',
      '녹음 대본;;\n2024\n;;\nDatei;Satz;\na_1;네, "좋아" 요;\n;;\na_2;둘째 문장;',
    ],
    ['a column of lengths', 'id;text;time\na_1;네, "좋아" 요;3.5\na_2;둘째 문장;2.5'],
    ['two numbers', 'a_1|0|3.5|네, "좋아" 요\na_2|0|2.5|둘째 문장'],
    ['running numbers', '1|a_1.wav|네, "좋아" 요\n2|a_2.wav|둘째 문장'],
    ['the names last', '"네, ""좋아"" 요",a_1\n둘째 문장,a_2'],
    ["Sphinx's marks", '<s> 네, "좋아" 요 </s> (a_1)\n<s> 둘째 문장 </s> (a_2)'],
    ['an unknown header', 'Datei;Satz\na_1;네, "좋아" 요\na_2;둘째 문장'],
  ])('reads a list with %s', (_, text) => {
    expect(textsOf(text)).toEqual([
      ['a_1', '네, "좋아" 요'],
      ['a_2', '둘째 문장'],
    ])
  })

  it.each(['a_1\na_2', 'a_1|\na_2|', 'file,duration\na_1,1.5\na_2,2.5', 'file,speaker\na_1,kim\na_2,lee'])(
    'says that %j has no text',
    (text) => expect(() => read(text)).toThrow(/no column of text/),
  )

  it('reads a list of one row under a sep= line', () => {
    expect(textsOf('sep=;\na_1;네 좋아요')).toEqual([['a_1', '네 좋아요']])
  })

  it('does not let an open quote swallow the next row', () => {
    expect(textsOf('a1|"Go on\na2|and stop."')).toEqual([
      ['a1', '"Go on'],
      ['a2', 'and stop."'],
    ])
  })

  it.each(['take1 hello there', 'take1,hello there'])(
    'asks whether the first word of %j is a stem',
    (text) => {
      expect(textsOf(text)).toEqual([[undefined, text]])
      const { entries } = read(text, { isKnownStem: (stem) => stem === 'take1' })
      expect(entries).toEqual([{ stem: 'take1', tiers: [], text: 'hello there' }])
    },
  )

  it.each(['( a1 "one" )\n( a2 "tw\n( a3 "three" )', 'a1|one\na2|\na3|three', 'a1 one\na2\na3 three'])(
    'marks the broken line of %j and keeps the rest',
    (text) => {
      const problems = read(text).entries.map(({ problem }) => problem)
      expect(problems).toEqual([undefined, expect.stringMatching(/^Line 2: /), undefined])
    },
  )
})
