import { readings } from '../patterns.ts'

/** C is 씨, as it is said, where dictionaries spell 시. */
export const LATIN_LETTERS = readings(`
  a:에이 b:비 c:씨 d:디 e:이 f:에프 g:지 h:에이치 i:아이 j:제이 k:케이 l:엘 m:엠 n:엔 o:오 p:피 q:큐 r:알 s:에스 t:티
  u:유 v:브이 w:더블유 x:엑스 y:와이 z:제트`)

export const GREEK_LETTERS = readings(`
  α:알파 β:베타 γ:감마 δ:델타 ε:엡실론 ζ:제타 η:에타 θ:세타 ι:요타 κ:카파 λ:람다 μ:뮤 ν:뉴 ξ:크시 ο:오미크론 π:파이
  ρ:로 σ:시그마 τ:타우 υ:입실론 φ:피 χ:키 ψ:프시 ω:오메가`)

/** Beside a Latin letter, as in F1 and 3D. */
export const ENGLISH_NUMBERS = readings('0:제로 1:원 2:투 3:쓰리 4:포 5:파이브 6:식스 7:세븐 8:에이트 9:나인')

/** Hangul Orthography, article 4. */
export const JAMO_NAMES = readings(`
  ㄱ:기역 ㄴ:니은 ㄷ:디귿 ㄹ:리을 ㅁ:미음 ㅂ:비읍 ㅅ:시옷 ㅇ:이응 ㅈ:지읒 ㅊ:치읓 ㅋ:키읔 ㅌ:티읕 ㅍ:피읖 ㅎ:히읗
  ㄲ:쌍기역 ㄸ:쌍디귿 ㅃ:쌍비읍 ㅆ:쌍시옷 ㅉ:쌍지읒
  ㄳ:기역시옷 ㄵ:니은지읒 ㄶ:니은히읗 ㄺ:리을기역 ㄻ:리을미음 ㄼ:리을비읍 ㄽ:리을시옷 ㄾ:리을티읕 ㄿ:리을피읖
  ㅀ:리을히읗 ㅄ:비읍시옷
  ㅏ:아 ㅐ:애 ㅑ:야 ㅒ:얘 ㅓ:어 ㅔ:에 ㅕ:여 ㅖ:예 ㅗ:오 ㅘ:와 ㅙ:왜 ㅚ:외 ㅛ:요 ㅜ:우 ㅝ:워 ㅞ:웨 ㅟ:위 ㅠ:유 ㅡ:으
  ㅢ:의 ㅣ:이`)
