import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { normalise } from './normalise.ts'

/** Rows of `written => said`, parted by line ends or by ` | `. */
const rows = (table: string) =>
  table
    .trim()
    .split(/\s*\n\s*| \| /)
    .map((row) => row.split(' => ') as [string, string])

const READINGS = {
  'native counters': `
    사과 3개를 => 사과 세 개를 | 3 개 => 세 개 | 20살 => 스무 살 | 21살 => 스물한 살 | 77살 => 일흔일곱 살
    5명참석 => 다섯 명참석 | 2시간 => 두 시간 | 3달 => 석 달 | 4돈 => 너 돈 | 3번 읽었다 => 세 번 읽었다
    하루에 2번 => 하루에 두 번 | 차 3대가 => 차 세 대가 | 종이 4장 => 종이 네 장`,
  'Sino-Korean counters': `
    3개월 => 삼 개월 | 7개국 => 칠 개국 | 20세 => 이십 세 | 3번 버스 => 삼 번 버스 | 20대 => 이십 대 | 2시즌 => 이 시즌
    3대 기업 => 삼 대 기업 | 1장 3절 => 일 장 삼 절 | 3 시민 => 삼 시민 | 120명 => 백이십 명 | 20여명 => 이십여 명
    3에서 1을 => 삼에서 일을 | 05학번 => 공오 학번 | 4달러 => 사 달러`,
  ordinals: `
    1번째 => 첫 번째 | 20번째 => 스무 번째 | 11번째 => 열한 번째 | 2째 => 둘째 | 제3장 => 제삼 장 | 제 2 장 => 제이 장
    제 3살 아들 => 제 세 살 아들 | 제10조 => 제십 조 | Ⅳ => 사 | 헨리 VIII세 => 헨리 팔 세 | X세대 => 엑스 세대`,
  'large numbers': `
    1234567898 => 십이억 삼천사백오십육만 칠천팔백구십팔 | 10,000 => 만 | 100,010,000 => 일억 일만 | 0 => 영
    9,007,199,254,740,993 => 구천칠조 천구백구십이억 오천사백칠십사만 구백구십삼 | 007 => 공공칠
    3만5천 명 => 삼만 오천 명 | 5천 3백 => 오천삼백 | 1천만 => 천만 | 1억 => 일억 | 2만 3명 => 이만 삼 명`,
  'decimals, signs and fractions': `
    3.14 => 삼 점 일사 | 0.05 => 영 점 영오 | 1.5개 => 일 점 오 개 | -7 => 마이너스 칠 | 2/3를 => 삼분의 이를
    1/3를 => 삼분의 일을 | 1½컵 => 일과 이분의 일 컵 | 3/4분기 => 삼사분기 | 2+4=6 => 이 더하기 사는 육
    9-3=6 => 구 빼기 삼은 육 | 5² => 오의 제곱`,
  'ranges and scores': `
    3~5명 => 세 명에서 다섯 명 | 2~3개 => 두세 개 | 2~3일 => 이삼 일 | 3~5만 원 => 삼만 원에서 오만 원
    10~20% => 십 퍼센트에서 이십 퍼센트 | 1990-1995년 => 천구백구십 년에서 천구백구십오 년 | 9시~11시 => 아홉 시에서 열한 시
    월~금 => 월요일에서 금요일 | 3:1 => 삼 대 일 | 2-0으로 => 이 대 영으로 | 21:19로 이겼다 => 이십일 대 십구로 이겼다
    12-3번지 => 십이 다시 삼 번지`,
  dates: `
    6월 10월 => 유월 시월 | 10 월 => 시월 | 2024.3.1 => 이천이십사 년 삼월 일 일 | 2019-06-09 => 이천십구 년 유월 구 일
    2024. 10. 1.(화) => 이천이십사 년 시월 일 일 화요일 | 12/25(수) => 십이월 이십오 일 수요일
    3·1 운동 => 삼일 운동 | 6.25 전쟁 => 육이오 전쟁`,
  times: `
    3:30 => 세 시 삼십 분 | 3시 30분 => 세 시 삼십 분 | 18:00에 => 십팔 시에 | 09:05:07 => 아홉 시 오 분 칠 초
    7:15 PM => 오후 일곱 시 십오 분 | 0시 => 영 시 | 2020-01-02T03:04 => 이천이십 년 일월 이 일 세 시 사 분`,
  money: `
    ₩5,000 => 오천 원 | ￦300원 => 삼백 원 | $100을 => 백 달러를 | $2.50 => 이 점 오 달러 | 20€ => 이십 유로
    ¥3만 => 삼만 엔 | £5~9 => 오 파운드에서 구 파운드`,
  units: `
    5km => 오 킬로미터 | 3 ㎏을 => 삼 킬로그램을 | 84㎡ => 팔십사 제곱미터 | 25℃ => 이십오 도 | -5℃ => 영하 오 도
    60km/h => 시속 육십 킬로미터 | 시속 60km/h => 시속 육십 킬로미터 | 2%p => 이 퍼센트포인트 | 1m80cm => 일 미터 팔십 센티미터
    90mg/dL => 구십 밀리그램 퍼 데시리터 | kg당 => 킬로그램당 | 3m x 4m => 삼 미터 곱하기 사 미터`,
  'telephone numbers': `
    010-2345-6789 => 공일공 이삼사오 육칠팔구 | (02) 345-6789로 => 공이 삼사오 육칠팔구로 | 1588-0000 => 일오팔팔 공공공공
    01023456789 => 공일공 이삼사오 육칠팔구 | 119에 => 일일구에 | 119명 => 백십구 명`,
  'Latin letters': `
    KBS가 => 케이비에스가 | U.N. 총회 => 유엔 총회 | A형 => 에이형 | MP3 등 => 엠피쓰리 등 | B2층 => 비 이 층 | G20 => 지 이십 | R&D => 알앤디
    NATO => 나토 | OECD => 오이씨디 | abc => 에이비씨 | 2nd => 두 번째 | № 12 => 넘버 십이 | iPhone => 아이폰 | β => 베타`,
  'English words, as the Loanword Orthography spells them': `
    cat => 캣 | book => 북 | apple => 애플 | game => 게임 | street => 스트리트 | film => 필름 | church => 처치
    quick => 퀵 | pink => 핑크 | station => 스테이션 | flash => 플래시 | swing => 스윙 | night => 나이트`,
  addresses: `
    kim7@naver.com으로 => 킴 칠 골뱅이 네이버 닷컴으로
    https://www.test.co.kr/a => 더블유더블유더블유 점 테스트 점 씨오 점 케이알 슬래시 에이`,
  'brackets, quotes and marks': `
    학교(學校)는 => 학교는 | 學校(학교)는 => 학교는 | “네”라고 했다 => 네라고 했다 | 기금(IMF)과 => 기금 아이엠에프와
    정말?! 음… => 정말? 음. | , 가 ,나 => 가, 나 | ㄱ은 ㅏ와 => 기역은 아와 | ㈜한빛 => 주식회사 한빛`,
}

describe.each(Object.entries(READINGS))('%s', (_, table) => {
  it.each(rows(table))('%s is %s', (written, said) => expect(normalise(written)).toBe(said))
})

it('reads other forms of a character as the plain one', () => {
  expect(normalise(`\ufeff${'한글'.normalize('NFD')}\u00a0공\u200b부 ３개\tＴＶ café\r\n`)).toBe(
    '한글 공부 세 개 티브이 카페',
  )
})

it('tells of what it leaves unread, but not of punctuation or a gloss', () => {
  const dropped: string[] = []
  expect(normalise('“좋다”ㅋㅋ 😀 ★별(星) 大韓 - да~', (unread) => dropped.push(unread))).toBe('좋다 별')
  expect(dropped).toEqual(['ㅋㅋ', '😀', '★', '大韓', 'да'])
})

describe('on any text', () => {
  const PIECES = [
    ...'0 1 2 9 10 000 , . : / - ~ · % $ ₩ ( ) " @ & + = ° Ⅲ ½ ² ㄱ ㅋ 學 😀 \ud800 \u0301 \u2060'.split(' '),
    ...'a e w y X I km h pm com www. http:// 제 만 천 개 월 시 번 대 째 을 여 영하'.split(' '),
    ' ',
  ]
  const anyText = fc.oneof(
    fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 12 }),
    fc.string({ unit: 'binary' }),
    fc.stringMatching(/^[a-z]{1,12}$/),
  )
  const RUNS = { seed: 5, numRuns: 3000 }

  it('gives only words and marks, and a second pass changes nothing', () => {
    const property = fc.property(anyText, (text) => {
      const said = normalise(text)
      expect(said).toMatch(/^(?:[가-힣]+[,.?!]?(?: (?=.)|$))*$/)
      expect(normalise(said)).toBe(said)
    })
    fc.assert(property, RUNS)
  })

  it('leaves normal Hangul as it is', () => {
    const words = fc.array(fc.stringMatching(/^(?:[가-힣]|[제만월시을를]){1,4}[,.?!]?$/))
    fc.assert(
      fc.property(words, (all) => normalise(all.join(' ')) === all.join(' ')),
      RUNS,
    )
  })

  it('never drops a digit or a Latin letter', () => {
    const property = fc.property(anyText, (text) => {
      normalise(text, (unread) => expect(unread).not.toMatch(/[0-9A-Za-z]/))
    })
    fc.assert(property, RUNS)
  })

  // A stage that took quadratic time would need minutes for these.
  it('gets through long runs of one pattern, and grows them by a bounded factor', () => {
    const LENGTH = 100_000
    const motifs = fc.sample(fc.string({ unit: fc.constantFrom(...PIECES), minLength: 2, maxLength: 3 }), {
      seed: 5,
      numRuns: 4,
    })
    for (const motif of ['1', 'a', '(', '學', '가', '\u0301\u0323', 'a.', ...motifs]) {
      expect(normalise(motif.repeat(LENGTH / motif.length)).length).toBeLessThan(LENGTH * 10)
    }
  })
})
