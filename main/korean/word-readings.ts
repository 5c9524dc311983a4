import { isGrammatical } from './analyser.ts'
import { neutralCoda, sayJoin } from './consonant-rules.ts'
import type { Exceptions } from './exceptions.ts'
import { endsVoiced, isSyllable, lettersOf, syllableOf, type Letters } from './hangul.ts'
import { joinInside } from './join.ts'
import { permittedVowel, standardVowel } from './vowel-rules.ts'
import type { WrittenSyllable, WrittenWord } from './written-word.ts'

/** One way to say the inside of a word. Its first onset and last coda wait for the words around it. */
export interface Reading {
  /** The word as the rules see it: respelt, where it is an exception. */
  word: WrittenWord
  said: Letters[]
}

/** The rules leave the first `fixedCount` syllables, and the joins between them, as they are written. */
function standardReading(word: WrittenWord, fixedCount: number): Reading {
  const said = word.syllables.map(({ onset, vowel, coda }) => ({ onset, vowel, coda }))
  for (const [index, written] of word.syllables.entries()) {
    const [left, right] = [said[index - 1], said[index]!]
    if (left && index < fixedCount) left.coda = neutralCoda(left.coda, '')
    else if (left && left.coda) ({ coda: left.coda, onset: right.onset } = sayJoin(joinInside(word, index)))
    if (index >= fixedCount) right.vowel = standardVowel(written, right.onset)
  }
  return { word, said }
}

/** Puts a pronunciation in the place of the word's first `stemLength` syllables. */
function respell(word: WrittenWord, stemLength: number, pronunciation: string): WrittenWord {
  const stem = word.syllables.slice(0, stemLength)
  const texts = [...pronunciation]
  const respelt = texts.map((text, index): WrittenSyllable => {
    const isLast = index === texts.length - 1
    const written = isLast ? stem.at(-1)! : stem[Math.min(index, stemLength - 1)]!
    const letters = lettersOf(text)
    // 꽃잎 is listed as 꼰닙, but its ㅍ comes back in 꽃잎이.
    if (isLast && letters.coda === neutralCoda(written.coda, written.text)) letters.coda = written.coda
    return { ...written, ...letters, text: syllableOf(letters) }
  })
  const syllables = [...respelt, ...word.syllables.slice(stemLength)]
  return { ...word, spelling: syllables.map(({ text }) => text).join(''), syllables }
}

function listedReadings(word: WrittenWord, exceptions: Exceptions): Reading[] {
  for (let length = word.syllables.length; length > 0; length--) {
    const pronunciations = (exceptions.get(word.spelling.slice(0, length)) ?? [])
      .map((listed) => [...listed.normalize('NFC')].filter(isSyllable).join(''))
      .filter(Boolean)
    if (pronunciations.length > 0 && word.syllables.slice(length).every(({ head }) => isGrammatical(head)))
      return pronunciations.map((listed) => standardReading(respell(word, length, listed), listed.length))
  }
  return []
}

/** The word's listed readings if it is an exception, or else its one reading by the rules. */
export function standardReadings(word: WrittenWord, exceptions?: Exceptions): Reading[] {
  const listed = exceptions?.size ? listedReadings(word, exceptions) : []
  return listed.length > 0 ? listed : [standardReading(word, 0)]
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

/** The standard readings, then the permitted and the very common ones, each once. */
export function likelyReadings(word: WrittenWord, exceptions?: Exceptions): Reading[] {
  const standard = standardReadings(word, exceptions)
  const permitted = standard.map(withPermittedVowels)
  const readings = [...standard, ...permitted, ...permitted.map(withoutVoicedH)]
  const keys = readings.map(({ said }) => said.map(syllableOf).join(''))
  return readings.filter((_, index) => keys.indexOf(keys[index]!) === index)
}
