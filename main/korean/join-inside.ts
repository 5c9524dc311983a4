import { isEnding, isGrammatical, isNominal, isParticle, isVerbStem } from './analyser.ts'
import { isAmong, isPalatal } from './hangul.ts'
import type { Join } from './join.ts'
import { insertsNInNumber, isSinoNumeral, tensesInNumber } from './number-joins.ts'
import {
  isNRoot,
  keepsN,
  takesN,
  tensesAsCompound,
  tensesAsSino,
  tensesAsSuffix,
  type Seam,
} from './word-formation.ts'
import type { WrittenWord } from './written-word.ts'

/** Any other coda can only end a native morpheme. */
const COMMON_CODAS = 'ㄱㄴㄹㅁㅂㅇ'
/** The syllables with no onset that can begin a particle, an ending or a suffix. */
const BOUND_SYLLABLES = '이인일임입은을음읍에엔엘의으아어었았엇앗여였요야애앤앨앴오우옵'
const SURELY_BOUND =
  /^(이[다나라란며면고야요지랑든었]|이에요|이어[서야]|인[가지데]|입니|일[까지]|[이의]$|[에으은을])/
/** The note to article 27: endings that begin with -(으)ㄹ. */
const AFTER_L_ENDINGS = /^(걸|밖에|세라|수록|지라도|지언정|진대)요?$/
/** It makes a verb passive or causative, and is not tense: the proviso of article 24. */
const SUFFIX_GI = /^(기.|[겨겼긴길김깁])/
/** Only a verb stem stands before it. */
const FORMAL_ENDING = /^습[니디][다까]/
const NOUNS_IN_CLUSTERS = '닭흙칡삵삶앎'
const VERBS_IN_M = '넘뿜듬'
/** Verbs that take ㄴ after a prefix, as in 설익다. */
const N_VERBS = '익읽잃잊'
const NATIVE_NUMERAL = /^(여섯|일곱|여덟)/

type Place = Pick<Join, 'left' | 'right' | 'before' | 'after'> & { seam: Seam }

function placeAt({ syllables, spelling, nounCost }: WrittenWord, index: number): Place {
  const [left, right] = [syllables[index - 1]!, syllables[index]!]
  let [start, end] = [index - 1, index + 1]
  while (syllables[start - 1]?.head === left.head) start--
  while (syllables[end]?.head === right.head) end++
  // The analyser is too quick to cut a noun of three syllables after the first.
  const isDoubtfulCut = start === 1 && index === 2 && end === 3 && syllables[0]!.head.tag !== 'XPN'
  if (isDoubtfulCut && nounCost(spelling.slice(0, index)) < Infinity) start = 0
  const [first, second] = [spelling.slice(start, index), spelling.slice(index, end)]
  const seam = { first, second, isDivided: left.tail !== right.head, nounCost }
  return { left, right, before: spelling.slice(0, index), after: spelling.slice(index), seam }
}

/** Matters only for a vowel after a coda that articles 9 to 11 would change: 옷이 [오시], but 겉옷 [거돋]. */
function opensRoot({ left, right, after, seam }: Place): boolean {
  if (right.onset !== '' || left.coda === '' || isAmong(left.coda, COMMON_CODAS)) return false
  // The proviso of article 15 permits 맛있다 [마싣따], which is how it is said.
  if (isAmong(left.text, '맛멋') && isAmong(right.text, '있잇')) return false
  if (!BOUND_SYLLABLES.includes(right.text)) return true
  if (SURELY_BOUND.test(after) || (!isNominal(left.tail) && !seam.isDivided)) return false
  if (seam.isDivided && !isGrammatical(right.head)) return !isVerbStem(left.tail)
  if (!isNominal(right.head)) return false
  return seam.second.length > 1 ? seam.nounCost(seam.second) < Infinity : isAmong(seam.second, '일입')
}

/** The analyser takes rare verbs for nouns, and leaves nouns such as 읽기 whole. Some syllables give a verb away. */
function inflects({ left, right, after, seam }: Place): boolean {
  if (FORMAL_ENDING.test(after)) return true
  if (seam.isDivided && isVerbStem(left.tail)) return isEnding(right.head)
  if (VERBS_IN_M.includes(left.text)) return isNominal(right.head) && seam.second === '기'
  if (left.coda.length < 2 || NOUNS_IN_CLUSTERS.includes(left.text) || isEnding(left.tail)) return false
  return left.coda !== 'ㄹㅁ' || !SUFFIX_GI.test(after)
}

/** Article 27. */
function tensesAfterL({ left, right, after, seam }: Place): boolean {
  if (left.coda !== 'ㄹ') return false
  if (isEnding(left.tail)) return !seam.isDivided || left.tail.tag === 'ETM'
  return AFTER_L_ENDINGS.test(after) && !(seam.isDivided && isParticle(right.head))
}

/** Articles 26 and 28. */
function tensesInNoun({ left, right, before, after, seam }: Place): boolean {
  // An unknown verb comes as a noun that ends in 다.
  if (after === '다') return false
  if (tensesInNumber(before, after)) return true
  // 결정하다 may come as one verb.
  if (!isNominal(left.tail) || !isNominal(right.head))
    return !seam.isDivided && !isGrammatical(right.head) && tensesAsSino(seam)
  if (tensesAsSino(seam)) return true
  const isName = !seam.isDivided && right.head.tag === 'NNP'
  if (isName || left.tail.tag === 'NR' || left.tail.tag === 'NP') return false
  // The suffix 적 is tense after one syllable: 내적, 양적.
  if (seam.second === '적') return right.head.tag === 'XSN' && before.length === 1
  return tensesAsCompound(seam) || tensesAsSuffix(seam)
}

/** Articles 29 and 30.3. */
function insertsN({ left, right, before, after, seam }: Place, isRoot: boolean): boolean {
  if (left.coda === '' || right.onset !== '' || !isPalatal(right.vowel)) return false
  if (insertsNInNumber(before, after)) return true
  if (isRoot) return right.vowel !== 'ㅣ' || isNRoot(seam.second) || N_VERBS.includes(right.text)
  if (isParticle(right.head) || isEnding(right.head) || right.head.tag === 'VCP') return false
  const isDoubled = before.length === 2 && after.startsWith(before)
  if (isDoubled || NATIVE_NUMERAL.test(after)) return true
  if (isSinoNumeral(before) && /[십백천만]$/.test(before)) return false
  if (isVerbStem(right.head)) return N_VERBS.includes(right.text) && before.length === 1
  if (left.tail.tag === 'ETM' && seam.second === '일') return true
  const followsSurname = before.length === 1 && (left.tail.tag === 'NNP' || right.head.tag === 'NNP')
  return !followsSurname && takesN(seam)
}

/** The join before the word's syllable `index`. */
export function joinInside(word: WrittenWord, index: number): Join {
  const place = placeAt(word, index)
  const { left, right, before, after, seam } = place
  const isRoot = opensRoot(place)
  return {
    left,
    right,
    before,
    after,
    opens: isRoot ? 'root' : 'bound',
    inflects: inflects(place),
    tenses: isAmong(right.onset, 'ㄱㄷㅂㅅㅈ') && (tensesAfterL(place) || tensesInNoun(place)),
    insertsN: insertsN(place, isRoot),
    keepsN: left.coda === 'ㄴ' && right.onset === 'ㄹ' && keepsN(seam),
  }
}
