import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { listedClass, symbolsOf } from '../../common/phone-set.ts'
import type { Variant } from '../../common/pronunciation.ts'
import { KNOWN_SETS } from '../corpus/phone-inventory.ts'
import { loadFrontEnd, type FrontEndOptions, type KoreanSymbols } from './front-end.ts'
import { spokenLine } from './spoken-line.ts'
import { KOREAN_PHONES, KOREAN_SYMBOLS } from './symbols.ts'

const frontEnd = await loadFrontEnd()

const hangul = (text: string, options?: FrontEndOptions) =>
  spokenLine(frontEnd.pronounce(text, options), { inHangul: true, marked: false })
const phones = (text: string, symbols: KoreanSymbols) =>
  spokenLine(frontEnd.pronounce(text, { symbols }), { inHangul: false, marked: false })
const labelOf = ({ syllables }: Variant) => syllables.map(({ label }) => label).join('')
const setNamed = (symbols: string) => KNOWN_SETS.find(({ name }) => name === symbols)!

/** `examples` is `spelling=pronunciation; …`. */
function expectSaid(examples: string, options?: FrontEndOptions): void {
  const spellings = examples.split('; ').map((example) => example.split('=')[0]!)
  expect(spellings.map((spelling) => `${spelling}=${hangul(spelling, options)}`).join('; ')).toBe(examples)
}

test.each([
  ['5', '고쳐=고처; 흰색=힌색; 의사=의사; 논의=노늬; 붙여서=부처서'],
  [
    '9 to 11',
    '부엌=부억; 숲=숩; 몫=목; 짧다=짤따; 밟자=밥짜; 넓적하다=넙쩌카다; 읽다=익따; 밝고=발꼬; 닭과=닥꽈',
  ],
  [
    '12',
    '낳다=나타; 끊지=끈치; 좋습니다=조씀니다; 낳는=난는; 끓는=끌른; 좋아요=조아요; 입학=이팍; 읽혀=일켜; 맺힌=매친; 못해=모태',
  ],
  ['13 and 14', '밖에=바께; 빛이=비치; 흙을=흘글; 몫이=목씨; 강이=강이; 찾아가다=차자가다'],
  ['15', '웃어른=우더른; 첫인상=처딘상; 끝없다=끄덥따; 옷 안=오 단; 멋있다=머싣따'],
  ['16', '티읕은=티으슨; 피읖으로=피으브로'],
  ['17', '같이=가치; 해돋이=해도지; 갇히다=가치다; 끝입니다=끄침니다; 끝을=끄틀; 잔디=잔디'],
  ['18 and 19', '작년=장년; 합니다=함니다; 옛날=옌날; 음료=음뇨; 독립=동닙; 떡 먹자=떵 먹짜'],
  ['20', '연락=열락; 설날=설랄; 판단력=판단녁; 매운 라면=매운 나면; 대혼란=대홀란; 잘 나가=잘 라가'],
  ['23', '학교=학꾜; 접시=접씨; 듣고=듣꼬; 책 사자=책 싸자'],
  [
    '24 and 25',
    '아기를 안고=아기르 란꼬; 남지 않다=남찌 안타; 남기다=남기다; 간다=간다; 얇고=얄꼬; 산과=산과',
  ],
  [
    '26',
    '출신=출씬; 열심히=열씸히; 결정하다=결쩡하다; 칠십=칠씹; 7도=칠 또; 결과=결과; 월드컵=월드컵; 물도=물도; 살지=살지',
  ],
  [
    '27',
    '먹을 것=머글 껃; 떠날 사람=떠날 싸람; 볼수록=볼쑤록; 갈게요=갈께요; 먹을지언정=머글찌언정; 밥을 사다=바블 사다',
  ],
  ['28', '손가락=손까락; 눈빛=눈삗; 술집=술찝; 보름달=보름딸; 편집=편집; 민속=민속; 지난달=지난달'],
  [
    '28, of Sino-Korean morphemes',
    '인권=인꿘; 가능성=가능썽; 사용법=사용뻡; 싫증=실쯩; 방법=방법; 완성=완성',
  ],
  [
    '29',
    '두통약=두통냑; 풀잎=풀립; 밭일=반닐; 한여름=한녀름; 십육=심뉵; 무슨 요일=무슨 뇨일; 못 잊어=몬 니저',
  ],
  [
    '29, where it does not apply',
    '목요일=모교일; 기념일=기녀밀; 부작용=부자굥; 공연장=공연장; 밥을 여기=바브 려기; 지난 일 년=지나 닐 련',
  ],
  ['30', '바닷가=바닫까; 빗물=빈물; 뒷일=뒨닐'],
])('article %s', (_, examples) => expectSaid(examples))

test.each([
  ['a decimal point is tense', '3.5=삼 쩌 모; 0.6=영 쩜 뉵; 5.1을=오 쩌 미를; 삼점오=삼쩌모'],
  ['another 점 is not', '이 점 오해 마=이 저 모해 마; 이 점, 삼 점=이 점 삼 점'],
  ['육 takes ㄴ', '56=오심뉵; 16000=만 뉵천; 036=공삼뉵; 3.16=삼 쩌 밀륙; 근육=그뉵'],
  ['ㄷ, ㅅ and ㅈ are tense after 일, 칠 and 팔', '21세기=이시빌 쎄기; 8단계=팔 딴계; 제1장=제일 짱'],
  ['other sounds are not, nor any after a day', '7급=칠 급; 7부=칠 부; 3일 전=사 밀 전'],
  ['all are tense after 열, 스물 and 여덟', '10권=열 꿘; 8상자=여덜 쌍자; 15명=열따선 명; 22개=스물뚜 개'],
  ['칠 and 팔 may be verbs', '집을 팔 사람=지블 팔 싸람; 칠 공=칠 꽁'],
])('numbers: %s', (_, examples) => expectSaid(examples))

test('-습니다 shows a verb that the analyser does not know', () => expectSaid('신습니다=신씀니다'))

test('a pause blocks the rules, and voicing', () => {
  expectSaid('밥 먹자=밤 먹짜; 밥, 먹자=밥 먹짜; 꽃. 아래=꼳 아래')
  expect(spokenLine(frontEnd.pronounce('나비 가, 가'), { inHangul: false, marked: true })).toBe(
    'n a . bv i | gv a _ g a',
  )
})

test('a word keeps its morphemes', () => {
  const [, going] = frontEnd.pronounce('학교에 갔다.')
  expect(going).toMatchObject({ spelling: '갔다', endsPhrase: true })
  expect(going!.morphemes.map(({ tag }) => tag)).toEqual(['VV', 'EP', 'EF'])
})

test('a text with no spaces is analysed to its end', () => {
  expect(hangul(`${'우리는학교에간다'.repeat(30)}먹을수록`)).toBe(`${'우리는학꾜에간다'.repeat(30)}머글쑤록`)
})

describe('symbols', () => {
  test("the papers' words", () => {
    expect(phones('학생', 'etri')).toBe('h a K S E O')
    // The kr1 paper's own rules give dv, bv and jv, where its examples are typed without the v.
    expect(phones('간다', 'kr1')).toBe('g a nc dv a')
    expect(phones('할아버지', 'kr1')).toBe('h a r a bv eo jv i')
  })

  test('allophones', () => {
    expect(phones('실로 쉬는 스승', 'kr1')).toBe('sh i lc l o sh wi n eu nc s eu s eu ng')
    expect(phones('가게 칼도', 'hn1')).toBe('k a g e k_h a l_} d o')
    expect(phones('의외', 'etri')).toBe('Wi we')
    expect(phones('앙금', 'jamo')).toBe('\u1161 \u11bc \u1100 \u1173 \u11b7')
  })

  test.each(KOREAN_SYMBOLS)(
    'the table holds all of %s, each phone in the class that it has in kr1',
    (symbols) => {
      // The silent onset of MFA's jamo is no phone.
      const own = symbolsOf(setNamed(symbols)).filter((symbol) => symbol !== '\u110b')
      expect(new Set(KOREAN_PHONES.map((phone) => phone[symbols]))).toEqual(new Set(own))
      for (const phone of KOREAN_PHONES)
        expect(listedClass(setNamed(symbols), phone[symbols])).toBe(listedClass(setNamed('kr1'), phone.kr1))
    },
  )
})

describe('exceptions', () => {
  const exceptions = new Map([
    ['효과', ['효꽈', '효과']],
    ['연잎', ['여닙']],
    ['쀼탈', ['뿌우탈']],
    ['문', ['뭉']],
    ['금요일', ['금뇨일']],
  ])

  test('hold for a word, and for a stem before particles and endings', () =>
    expectSaid('효과=효꽈; 효과를=효꽈를; 효과적이다=효꽈저기다; 쀼탈도=뿌우탈도; 쀼탈에게는=뿌우타레게는', {
      exceptions,
    }))

  test('do not hold for a longer word', () => expectSaid('문화=문화; 문의=무늬', { exceptions }))

  test('leave their edges to the rules', () =>
    expectSaid('연잎=여닙; 연잎이=여니피; 연잎만=여님만; 약 효과=야 쿄꽈; 첫 금요일 날=첟 끔뇨일 랄', {
      exceptions,
    }))

  test('are all among the choices', () =>
    expect(frontEnd.choices('효과', { exceptions })[0]!.variants.map(labelOf)).toEqual(['효꽈', '효과']))
})

describe('choices', () => {
  const variantsOf = (text: string, index: number) => frontEnd.choices(text)[index]!.variants
  const described = (variants: Variant[]) =>
    variants.map(
      (variant) => `${variant.linksBefore ? '-' : ''}${labelOf(variant)}${variant.linksAfter ? '-' : ''}`,
    )

  test('link each join or leave it', () => {
    expect(described(variantsOf('책 사진 많다', 1))).toEqual(['-싸진-', '-싸진', '사진-', '사진'])
    expect(variantsOf('우리 개', 1).map(({ syllables }) => syllables[0]!.phones[0])).toEqual(['gv', 'g'])
  })

  test('offer what is permitted or common, after the standard', () => {
    expect(described(variantsOf('나의', 0))).toEqual(['나의', '나에'])
    expect(described(variantsOf('회의', 0))).toEqual(['회의', '회이'])
    expect(described(variantsOf('세계', 0))).toEqual(['세계', '세게'])
    expect(described(variantsOf('은행', 0))).toEqual(['은행', '으냉'])
    expect(described(variantsOf('했습니다', 0))).toEqual(['핻씀니다', '해씀니다'])
    expect(described(variantsOf('인권', 0))).toEqual(['인꿘', '인권'])
  })

  test('number the ways of one join alike on both sides', () => {
    const [first, second] = frontEnd.choices('꽃 이름')
    const joined = first!.variants.map((left) =>
      [left, second!.variants.find(({ wayBefore }) => wayBefore === left.wayAfter)!].map(labelOf).join(' '),
    )
    expect(joined).toEqual(['꼰 니름', '꼳 이름', '꼬 디름'])
  })

  test('of any syllables hold the standard reading, chain up, and stay within the phone set', () => {
    const syllable = fc.oneof(
      fc.integer({ min: 0xac00, max: 0xd7a3 }).map((code) => String.fromCharCode(code)),
      fc.constantFrom(...'이여을의히하일수라나잎'),
    )
    const word = fc.array(syllable, { minLength: 1, maxLength: 4 }).map((all) => all.join(''))
    const property = fc.property(
      fc.array(word, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(...KOREAN_SYMBOLS),
      (words, symbols) => {
        const choices = frontEnd.choices(words.join(' '), { symbols })
        const standard = frontEnd.pronounce(words.join(' '), { symbols })
        expect(choices.map(({ variants }) => variants[0]!.syllables)).toEqual(
          standard.map(({ syllables }) => syllables),
        )
        for (const [index, { spelling, variants }] of choices.entries()) {
          expect(variants.length).toBeLessThanOrEqual(12)
          expect(variants.some(({ linksBefore, linksAfter }) => !linksBefore && !linksAfter)).toBe(true)
          const waysOn = choices[index + 1]?.variants.map(({ wayBefore }) => wayBefore) ?? [undefined]
          expect(new Set(variants.map(({ wayAfter }) => wayAfter))).toEqual(new Set(waysOn))
          for (const variant of variants) {
            expect(labelOf(variant)).toMatch(new RegExp(`^[가-힣]{${spelling.length}}$`))
            // Every letter of the label is a phone, so only the seven codas are left.
            const letterCount = labelOf(variant).normalize('NFD').replaceAll('\u110b', '').length
            const known = variant.syllables
              .flatMap((each) => each.phones)
              .filter((phone) => listedClass(setNamed(symbols), phone))
            expect(known).toHaveLength(letterCount)
          }
        }
      },
    )
    fc.assert(property, { seed: 1, numRuns: 300 })
  })
})
