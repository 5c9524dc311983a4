import { words } from '../patterns.ts'

/** Counted with 한, 두, 세. */
export const NATIVE_COUNTERS = words(`
  가구 가닥 가마 가마니 가족 가지 갈래 갑 개 개비 건 걸음 겹 경기 게임 곡 골 곳 공기 과목 군데 권 그루 그릇 글자
  꾸러미 끼 나라 냥 다발 단어 달 대접 덩어리 덩이 돈 돌 되 땀 뼘 마디 마리 말 명 모금 문장 문제 묶음 바구니 바퀴 박스
  박자 발 발자국 발짝 방울 배 번째 벌 병 봉 봉지 뿌리 사람 사발 살 상자 섬 송이 숟가락 숟갈 스푼 시 시간 식구 쌍 알
  자루 자리 작은술 잔 장 접시 정거장 조각 종류 종목 좌석 주먹 줄 줌 짝 차례 채 척 첩 칸 캔 컵 켤레 큰술 톨 통 팀 판 팩
  편 포기 폭 표 푼 필 해 번 대`)

/** Native counters that begin no common noun, so that they count even when the next word is run on: 3명참석. */
export const SURE_COUNTERS = words('가지 개 곳 그릇 마리 명 번째 살 시 시간 차례 켤레')

/** Counted with 일, 이, 삼, as is any word not listed. A range repeats these, and they win over a shorter counter. */
export const SINO_COUNTERS = words(`
  개교 개국 개년 개사 개소 개월 개조 개항 교시 급 기 년 년대 년생 단 단계 달러 도 동 등 등급 라운드 리 마일 박 배속 배수
  번가 번길 번지 번홀 부 분 분기 석 세 세기 세대 승 시대 시리즈 시즌 심 엔 원 월 위 위안 유로 인 인분 인치 일 절 점 종 주
  주년 주일 집 쪽 차 차로 차선 차원 초 층 킬로 파운드 패 페이지 평 포인트 프로 학기 학년 학번 학점 호 호선 호실 화 회
  센티 밀리 이닝`)

/** The older forms of 세 and 네 that the Standard Language Rules, article 17, keep for some counters. */
export const OLDER_NUMERALS = [
  { counters: words('돈 말 푼'), three: '서', four: '너' },
  { counters: words('냥 되 섬 달'), three: '석', four: '넉' },
]

/** A word made of these alone is written on to the word before it. */
export const PARTICLES = words(`
  이 가 은 는 을 를 의 에 엔 에서 에게 한테 로 으로 로서 으로서 로써 으로써 와 과 랑 이랑 하고 도 만 나 이나 부터 까지
  보다 처럼 만큼 밖에 뿐 마다 조차 마저 씩 쯤 요 이요 다 야 이야 란 이란 라 라고 라는 라도 라면 라며 며 면 고 죠 든 든지
  인 인데 인가 인지 일까 임 들`)

/** How the forms of 이다 begin. */
export const COPULAS = words(
  '이다 이에 이었 이라 이고 이며 이면 이니 이지 이죠 이어 이던 이든 이네 이기 이자 이래 입니 였 예요 여서 인데',
)

/** What else is written on to a counter. */
export const COUNTER_SUFFIXES = words(
  '가량 간 경 께 꼴 내 당 동안 때 반 어치 여 이내 이상 이하 전 정도 중 짜리 째 후 분량',
)
