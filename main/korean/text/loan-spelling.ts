import { combineCharacter } from 'es-hangul'
import { readings } from './patterns.ts'

const ONSETS = readings(`
  b,v:ㅂ C:ㅊ d:ㄷ f,p:ㅍ g:ㄱ h:ㅎ j,z:ㅈ k:ㅋ l,r:ㄹ m:ㅁ n:ㄴ N:ㅇ s,S:ㅅ t:ㅌ`)
const SONORANT_CODAS = readings('l:ㄹ m:ㅁ n:ㄴ N:ㅇ')
const STOP_CODAS = readings('k:ㄱ p:ㅂ t:ㅅ')
const AFTER_GLIDE = readings(`
  yㅏ:ㅑ yㅐ:ㅒ yㅓ:ㅕ yㅔ:ㅖ yㅗ:ㅛ yㅜ:ㅠ wㅏ:ㅗㅏ wㅐ:ㅗㅐ wㅓ,wㅗ:ㅜㅓ wㅔ:ㅜㅔ wㅣ:ㅜㅣ`)
/** A consonant with the vowel after it, or alone. */
const PIECE = /([^ㅏ-ㅣ'wy]?)([wy]?)([ㅏ-ㅣ]?)('?)/g

interface Syllable {
  onset: string
  vowel: string
  coda: string
  isShort: boolean
}

/** Writes the sounds of `englishSounds` in Hangul, by the English rules of the Loanword Orthography. */
export function loanSpelling(sounds: string): string {
  const syllables: Syllable[] = []
  for (const { 0: piece, 1: consonant, 2: glide, 3: vowel, 4: short, index } of sounds.matchAll(PIECE)) {
    if (!piece) continue
    const open = syllables.at(-1)?.coda === '' ? syllables.at(-1) : undefined
    const coda = vowel || glide ? undefined : codaOf(consonant!, open, sounds[index + piece.length])
    if (open && coda) {
      open.coda = coda
      continue
    }
    // Between vowels, l is written twice: 헬로.
    if (open && consonant === 'l') open.coda = 'ㄹ'
    syllables.push({
      onset: ONSETS.get(consonant!) ?? 'ㅇ',
      vowel: nucleus(consonant!, glide!, vowel!),
      coda: '',
      isShort: Boolean(short),
    })
  }
  return syllables.map(({ onset, vowel, coda }) => combineCharacter(onset, vowel, coda)).join('')
}

/** A voiceless stop closes a short syllable, except before a liquid or a nasal: 캣, 액트, but 애플. */
function codaOf(consonant: string, open: Syllable | undefined, next = ''): string | undefined {
  const closes = open?.isShort && !/[lrmnㅡ]/.test(next)
  return SONORANT_CODAS.get(consonant) ?? (closes ? STOP_CODAS.get(consonant) : undefined)
}

function nucleus(consonant: string, glide: string, vowel: string): string {
  if (!vowel) return glide === 'w' ? 'ㅜ' : glide || /[CSj]/.test(consonant) ? 'ㅣ' : 'ㅡ'
  // After ㅈ and ㅊ no y is written, and sh always has one.
  const written = consonant === 'S' ? 'y' : /[Cjz]/.test(consonant) && glide === 'y' ? '' : glide
  return AFTER_GLIDE.get(written + vowel) ?? vowel
}
