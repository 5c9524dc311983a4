import { describe, expect, test } from 'vitest'
import type { Variant } from '../../common/pronunciation.ts'
import { startPhoneSetFrom } from '../corpus/phone-set-editing.ts'
import { projectWith } from './test-support.ts'
import { transcriberOf, type Transcription } from './transcriber.ts'

const isAlone = ({ linksBefore, linksAfter }: Variant) => !linksBefore && !linksAfter
const phonesOf = ({ syllables }: Variant) => syllables.flatMap(({ phones }) => phones).join(' ')
const hangulOf = ({ syllables }: Variant) => syllables.map(({ label }) => label).join('')
const phones = ({ words }: Transcription) => words.map(({ variants }) => phonesOf(variants.find(isAlone)!))
const hangul = ({ words }: Transcription) => words.map(({ variants }) => hangulOf(variants.find(isAlone)!))
const spellings = ({ words }: Transcription) => words.map(({ spelling }) => spelling)

const transcriberWith = (texts: string[], dictionary?: string) =>
  transcriberOf(projectWith(texts, dictionary).project)

describe('by a dictionary', () => {
  const ENGLISH = `THE  DH AH\nTHE(2)  DH IY\nCAT  K AE T\nWELL  W EH L\nFED  F EH D\nMR.  M IH S T ER\nNO  N OW
NO.  N AH M B ER\nDON'T  D OW N T\n'S  Z\n'TIS  T IH Z\nE-MAIL  IY M EY L\n[NOISE]  NSN\nNOISE  N OY Z\nUS  Y UW EH S\nus  AH S`

  test('case and edge punctuation are set aside, and punctuation ends a phrase', async () => {
    const said = (await transcriberWith(['a cat'], ENGLISH))('"The cat," - the (cat) - no.')
    expect(spellings(said)).toEqual(['The', 'cat', 'the', 'cat', 'no'])
    expect(said.words.map(({ endsPhrase }) => endsPhrase)).toEqual([false, true, false, true, true])
    expect(said.words[0]!.variants.map(phonesOf)).toEqual(['DH AH', 'DH IY'])
    expect(phones(said).at(-1)).toBe('N OW')
  })

  test.each([
    ['well-fed', ['W EH L', 'F EH D']],
    ['e-mail,no', ['IY M EY L', 'N OW']],
    ['cat—the', ['K AE T', 'DH AH']],
    ['ｃａｔ', ['K AE T']],
    ['don’t', ['D OW N T']],
    ["fed's", ['F EH D Z']],
    ["'tis 'no'", ['T IH Z', 'N OW']],
    ['Mr. Cat', ['M IH S T ER', 'K AE T']],
    ['[noise] noise', ['NSN', 'N OY Z']],
    ['US us', ['Y UW EH S', 'AH S']],
  ])('%s', async (text, expected) => {
    expect(phones((await transcriberWith(['a cat'], ENGLISH))(text))).toEqual(expected)
  })

  test('what it lacks is unknown, and is not read as Korean', async () => {
    const say = await transcriberWith(['a cat'], ENGLISH)
    expect(say('the dog & 12 well-bred').unknown).toEqual(['dog', '&', '12', 'bred'])
    expect(say('dog')).toEqual({ words: [], unknown: ['dog'], unread: [] })
    expect(say('the 김치').unknown).toEqual(['김치'])
  })

  test('a stress mark picks its entry, and is otherwise set aside', async () => {
    const say = await transcriberWith(
      ['да'],
      'вол+ос v a l oo s\nв+олос v oo l a s\nокна oo k n a\nёж j oo sh',
    )
    const said = say(`+Окна, вол+ос о\u0301кна ${'Ёж'.normalize('NFD')} волос`)
    expect(spellings(said)).toEqual(['Окна', 'волос', 'окна', 'Ёж', 'волос'])
    expect(said.words.map(({ variants }) => variants.length)).toEqual([1, 1, 1, 1, 2])
    expect(phones(said)[1]).toBe('v a l oo s')
  })
})

describe('in Korean', () => {
  test("the symbols are kr1's, the project's Korean set, or those asked for", async () => {
    const { project } = projectWith(['학생'])
    expect(phones((await transcriberOf(project))('학생'))).toEqual(['h a gc ss ae ng'])
    expect(phones((await transcriberOf(project, 'hn1'))('학생'))).toEqual(['h a k_} s_> E N'])
    startPhoneSetFrom(project, 'etri')
    expect(phones((await transcriberOf(project))('학생'))).toEqual(['h a K S E O'])
  })

  test('an exception serves its word with a particle, too', async () => {
    const say = await transcriberWith(['가'], '게임\t께임/게임')
    expect(hangul(say('게임을'.normalize('NFD')))).toEqual(['께이믈'])
    expect(say('게임').words[0]!.variants.map(hangulOf)).toEqual(['께임', '게임'])
  })

  test('letters and digits with an entry win over the normaliser, but not as parts', async () => {
    const say = await transcriberWith(['가'], 'MBROLA\t엠브롤라/음브롤라\n3·1절\t사밀쩔\nWindows 10\t윈도 텐')
    expect(hangul(say('Mbrola는 3ㆍ1절에 windows 10'))).toEqual(['엠브롤라는', '사밀쩌레', '윈도', '텐'])
    expect(say('MBROLA').words[0]!.variants.map(hangulOf)).toEqual(['엠브롤라', '음브롤라'])
    expect(hangul(say('13·1절 MBROLATOR')).join('')).not.toMatch(/사밀쩔|엠브롤라/)
  })

  test('a word with phones uses them, and its neighbours do not link to it', async () => {
    const said = (await transcriberWith(['가'], '옷 o dc dc\nOK o k e i'))('그 옷 안 OK')
    expect(phones(said)).toEqual(['g eu', 'o dc dc', 'a nc', 'o k e i'])
    expect(said.words.flatMap(({ variants }) => variants).every(isAlone)).toBe(true)
  })

  test('a dictionary in other symbols is never mixed with the rules', async () => {
    const inIpa = await transcriberWith(['가'], '학생\th ɐ k̚ s͈ ɛː ŋ\n나\tn ɐ')
    expect(inIpa('나, 학생 선생')).toMatchObject({ unknown: ['선생'], words: { length: 2 } })
    const inArpabet = await transcriberWith(['가'], 'TV  T IY1 V IY1')
    expect(phones(inArpabet('TV 보다')).join(' ')).not.toContain('IY1')
  })

  test('a dictionary in a Korean set is filled out by the rules in that set', async () => {
    expect(phones((await transcriberWith(['가'], '학생 h a K S E O'))('학생, 강'))).toEqual([
      'h a K S E O',
      'g a O',
    ])
  })

  test('what the normaliser drops is reported', async () => {
    expect((await transcriberWith(['가']))('가 ไทย 나')).toMatchObject({
      unread: ['ไทย'],
      words: { length: 2 },
    })
  })
})
