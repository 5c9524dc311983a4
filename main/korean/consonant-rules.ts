// The Standard Pronunciation Rules (표준 발음법) for consonants. Each concerns one join of two syllables.
import { isAmong, isPalatal } from './hangul.ts'
import type { Join } from './join.ts'

/** The consonants on the two sides of a join. */
export interface Meeting {
  coda: string
  onset: string
}

/** Gives what the meeting becomes, or nothing where the rule does not apply. */
type Stage = (meeting: Meeting, join: Join) => Meeting | undefined

type Table = Partial<Record<string, string>>

const TENSE: Table = { ㄱ: 'ㄲ', ㄷ: 'ㄸ', ㅂ: 'ㅃ', ㅅ: 'ㅆ', ㅈ: 'ㅉ' }
const ASPIRATED: Table = { ㄱ: 'ㅋ', ㄷ: 'ㅌ', ㅂ: 'ㅍ', ㅈ: 'ㅊ' }
const NASAL: Table = { ㄱ: 'ㅇ', ㄷ: 'ㄴ', ㅂ: 'ㅁ' }
const PALATAL: Table = { ㄷ: 'ㅈ', ㅌ: 'ㅊ' }
// prettier-ignore
const NEUTRAL: Table = {
  ㄲ: 'ㄱ', ㅋ: 'ㄱ', ㅅ: 'ㄷ', ㅆ: 'ㄷ', ㅈ: 'ㄷ', ㅊ: 'ㄷ', ㅌ: 'ㄷ', ㅎ: 'ㄷ', ㅍ: 'ㅂ',
  ㄱㅅ: 'ㄱ', ㄴㅈ: 'ㄴ', ㄴㅎ: 'ㄴ', ㄹㅂ: 'ㄹ', ㄹㅅ: 'ㄹ', ㄹㅌ: 'ㄹ', ㄹㅎ: 'ㄹ', ㅂㅅ: 'ㅂ',
  ㄹㄱ: 'ㄱ', ㄹㅁ: 'ㅁ', ㄹㅍ: 'ㅂ',
}
const LETTER_NAME_CODAS: Table = {
  디귿: 'ㅅ',
  지읒: 'ㅅ',
  치읓: 'ㅅ',
  키읔: 'ㄱ',
  티읕: 'ㅅ',
  피읖: 'ㅂ',
  히읗: 'ㅅ',
}

/** Articles 8 to 11: the one of seven sounds that a coda has before a consonant or a pause. */
export function neutralCoda(coda: string, syllable: string): string {
  return syllable === '밟' ? 'ㅂ' : (NEUTRAL[coda] ?? coda)
}

const tensed = ({ coda, onset }: Meeting): Meeting => ({ coda, onset: TENSE[onset] ?? onset })

/** The suffix 히, alone or with an ending run into it. */
const isSuffixHi = ({ opens, after }: Join) => opens !== 'word' && /^[히힌힐힘힙혀혔]/.test(after)

/** Article 16: 디귿이 [디그시]. */
const letterNames: Stage = ({ onset }, { before, opens }) => {
  const coda = LETTER_NAME_CODAS[before.slice(-2)]
  return coda && opens !== 'word' ? { coda, onset } : undefined
}

/** The provisos of articles 10 and 11: 넓죽하다 [넙쭈카다], 맑게 [말께]. */
const irregularClusters: Stage = ({ coda, onset }, { left, after, inflects }) => {
  if (left.text === '넓' && /^(죽|둥|적)/.test(after)) return { coda: 'ㅂ', onset }
  if (coda === 'ㄹㄱ' && onset === 'ㄱ' && inflects) return { coda: 'ㄹ', onset: 'ㄲ' }
}

/** Articles 24 and 25: 신고 [신꼬], 넓게 [널께]. */
const tensingAfterStem: Stage = (meeting, { inflects }) =>
  inflects && /^(ㄴ|ㄴㅈ|ㅁ|ㄹㅁ|ㄹㅂ|ㄹㅌ)$/.test(meeting.coda) ? tensed(meeting) : undefined

/** Articles 26 to 28: 갈등 [갈뜽], 할 것을 [할 꺼슬], 길가 [길까]. */
const tensingByWordFormation: Stage = (meeting, { tenses }) => (tenses ? tensed(meeting) : undefined)

/** Articles 29 and 30.3: 솜이불 [솜니불], 깻잎 [깬닙]. */
const nInsertion: Stage = ({ coda, onset }, { insertsN, right }) =>
  insertsN && coda && !onset && isPalatal(right.vowel) ? { coda, onset: 'ㄴ' } : undefined

/** Article 12, for a final ㅎ: 놓고 [노코], 닿소 [다쏘], 않네 [안네], 낳은 [나은]. */
const finalH: Stage = ({ coda, onset }, { opens }) => {
  if (!coda.endsWith('ㅎ') || opens === 'word') return
  const rest = coda.slice(0, -1)
  if (onset === '') return { coda: rest, onset }
  const merged = onset === 'ㅅ' ? 'ㅆ' : ASPIRATED[onset]
  return merged ? { coda: rest, onset: merged } : undefined
}

/** Article 12.1, its notes: 밟히다 [발피다], 꽂히다 [꼬치다], 옷 한 벌 [오 탄 벌]. */
const aspiration: Stage = ({ coda, onset }, join) => {
  if (onset !== 'ㅎ') return
  const ofLastLetter = isSuffixHi(join) && ASPIRATED[coda.slice(-1)]
  if (ofLastLetter) return { coda: coda.slice(0, -1), onset: ofLastLetter }
  const ofNeutral = ASPIRATED[neutralCoda(coda, join.left.text)]
  return ofNeutral ? { coda: '', onset: ofNeutral } : undefined
}

/** Articles 9 to 11, and 15 before the vowel of a root: 닦다 [닥따], 넋과 [넉꽈], 겉옷 [거돋]. */
const neutralisation: Stage = ({ coda, onset }, { left, opens }) => {
  if (onset === '' && opens === 'bound') return
  return coda === left.coda
    ? { coda: neutralCoda(coda, left.text), onset }
    : { coda: neutralCoda(coda, ''), onset }
}

/** Articles 13 to 15: 옷이 [오시], 넋이 [넉씨]. */
const liaison: Stage = ({ coda, onset }) => {
  if (onset !== '' || coda === '' || coda === 'ㅇ') return
  const carried = { coda: coda.slice(0, -1), onset: coda.slice(-1) }
  return carried.coda && carried.onset === 'ㅅ' ? tensed(carried) : carried
}

/** Article 17: 굳이 [구지], 밭이 [바치], 굳히다 [구치다]. */
const palatalisation: Stage = ({ coda, onset }, join) => {
  const { left, right, opens } = join
  const beforeSuffix =
    right.onset === '' ? opens === 'bound' && isAmong(right.vowel, 'ㅣㅕ') : isSuffixHi(join)
  const palatal = beforeSuffix && /[ㄷㅌ]$/.test(left.coda) && PALATAL[onset]
  return palatal ? { coda, onset: palatal } : undefined
}

/** Article 23: 국밥 [국빱]. */
const tensingAfterStop: Stage = (meeting) => (isAmong(meeting.coda, 'ㄱㄷㅂ') ? tensed(meeting) : undefined)

/** Article 19, and the proviso of 20: 담력 [담녁], 막론 [망논], 생산량 [생산냥]. */
const nasalisationOfR: Stage = ({ coda, onset }, { keepsN }) =>
  onset === 'ㄹ' && (isAmong(coda, 'ㅁㅇㄱㄷㅂ') || (coda === 'ㄴ' && keepsN))
    ? { coda, onset: 'ㄴ' }
    : undefined

/** Article 18: 국물 [궁물]. */
const nasalisation: Stage = ({ coda, onset }) =>
  isAmong(onset, 'ㄴㅁ') ? { coda: NASAL[coda] ?? coda, onset } : undefined

/** Article 20: 신라 [실라], 칼날 [칼랄]. */
const lateralisation: Stage = ({ coda, onset }) =>
  (coda === 'ㄴ' && onset === 'ㄹ') || (coda === 'ㄹ' && onset === 'ㄴ')
    ? { coda: 'ㄹ', onset: 'ㄹ' }
    : undefined

const STAGES = [
  letterNames,
  irregularClusters,
  tensingAfterStem,
  tensingByWordFormation,
  nInsertion,
  finalH,
  aspiration,
  neutralisation,
  liaison,
  palatalisation,
  tensingAfterStop,
  nasalisationOfR,
  nasalisation,
  lateralisation,
]

export function sayJoin(join: Join): Meeting {
  let meeting: Meeting = { coda: join.left.coda, onset: join.right.onset }
  for (const stage of STAGES) meeting = stage(meeting, join) ?? meeting
  return meeting
}
