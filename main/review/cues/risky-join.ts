import type { Cue, Evidence } from '../cue.ts'
import type { Phone } from '../labelling.ts'

const risky = (timesLikelier: number, text: string): Evidence => ({
  kind: 'join',
  doubt: Math.log(timesLikelier),
  explain: () => text,
})

const TWO_VOWELS = risky(2.5, 'Two vowels meet here, and aligners often misplace such a join.')
const VOWEL_AND_CODA = risky(1.5, 'A vowel meets a coda here, and aligners often misplace such a join.')

const isVocalic = (phone?: Phone) => phone?.phoneClass === 'vowel' || phone?.phoneClass === 'glide'

/** Kim, Lee and Hirose (2001) found their aligner's worst errors at vowel + vowel and vowel + coda. */
export const riskyJoinCue: Cue =
  () =>
  ({ phones }, at) => {
    const right = phones[at]!
    if (phones[at - 1]!.phoneClass !== 'vowel' || right.isPause) return undefined
    if (right.phoneClass === 'vowel') return TWO_VOWELS
    return right.features.includes('coda') || !isVocalic(phones[at + 1]) ? VOWEL_AND_CODA : undefined
  }
