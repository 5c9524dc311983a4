import { neutralCoda, sayJoin } from './consonant-rules.ts'
import type { Exceptions } from './exceptions.ts'
import { endsVoiced, syllableOf, type Letters } from './hangul.ts'
import { joinInside } from './join-inside.ts'
import type { Join } from './join.ts'
import { respellings } from './respellings.ts'
import { permittedVowel, standardVowel } from './vowel-rules.ts'
import type { WrittenWord } from './written-word.ts'

/** One way to say the inside of a word. Its first onset and last coda wait for the words around it. */
export interface Reading {
  /** The word as the rules see it: respelt, where it is an exception. */
  word: WrittenWord
  said: Letters[]
  /** It is given by the rules or by the list of exceptions, and is not just permitted. */
  isStandard?: boolean
}

/** The rules leave the first `fixedCount` syllables, and the joins between them, as they are written. */
function readingOf(word: WrittenWord, fixedCount: number, overrides: Partial<Join> = {}): Reading {
  const said = word.syllables.map(({ onset, vowel, coda }) => ({ onset, vowel, coda }))
  for (const [index, written] of word.syllables.entries()) {
    const [left, right] = [said[index - 1], said[index]!]
    if (left && index < fixedCount) left.coda = neutralCoda(left.coda, '')
    else if (left)
      ({ coda: left.coda, onset: right.onset } = sayJoin({ ...joinInside(word, index), ...overrides }))
    if (index >= fixedCount) right.vowel = standardVowel(written, right.onset)
  }
  return { word, said }
}

/** The word's listed readings if it is an exception, or else its one reading by the rules. */
export function standardReadings(word: WrittenWord, exceptions?: Exceptions): Reading[] {
  const listed = exceptions?.size ? respellings(word, exceptions) : []
  const words = listed.length > 0 ? listed : [{ word, fixedCount: 0 }]
  return words.map((each) => ({ ...readingOf(each.word, each.fixedCount), isStandard: true }))
}

function withPermittedVowels({ word, said }: Reading): Reading {
  const vowelAt = (index: number) => permittedVowel(word.syllables[index]!, index, said[index]!.vowel)
  return { word, said: said.map((letters, index) => ({ ...letters, vowel: vowelAt(index) })) }
}

/** Not standard, but usual in running speech: 전화 [저놔]. */
function withoutVoicedH({ word, said: careful }: Reading): Reading {
  const said = careful.map((letters) => ({ ...letters }))
  for (const [index, right] of said.entries()) {
    const left = said[index - 1]
    if (!left || right.onset !== 'ㅎ' || !endsVoiced(left.coda)) continue
    if (left.coda === 'ㅇ') right.onset = ''
    else [right.onset, left.coda] = [left.coda, '']
  }
  return { word, said }
}

/** Not standard either, but there is seldom a closure to hear: 있습니다 [이씀니다]. */
function withoutStopBeforeS({ word, said }: Reading): Reading {
  const isLost = (index: number) => said[index]!.coda === 'ㄷ' && said[index + 1]?.onset === 'ㅆ'
  return { word, said: said.map((letters, index) => (isLost(index) ? { ...letters, coda: '' } : letters)) }
}

/** The standard readings, then the permitted and the very common ones, each once. */
export function likelyReadings(word: WrittenWord, exceptions?: Exceptions): Reading[] {
  const standard = standardReadings(word, exceptions)
  const permitted = standard.map(withPermittedVowels)
  // Tensing and ㄴ insertion are guessed from a word's form, and may be wrong for it.
  const unguessed = standard[0]!.word === word ? [readingOf(word, 0, { tenses: false, insertsN: false })] : []
  const usual = permitted.map(withoutStopBeforeS)
  const readings = [...standard, ...permitted, ...usual, ...unguessed, ...usual.map(withoutVoicedH)]
  const keys = readings.map(({ said }) => said.map(syllableOf).join(''))
  return readings.filter((_, index) => keys.indexOf(keys[index]!) === index)
}
