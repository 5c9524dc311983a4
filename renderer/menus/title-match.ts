import { legible } from '../app/jamo.ts'

// The two-set Korean keyboard: each letter over the keys that type it.
const LETTERS =
  'ㅂㅈㄷㄱㅅㅛㅕㅑㅐㅔㅁㄴㅇㄹㅎㅗㅓㅏㅣㅋㅌㅊㅍㅠㅜㅡㅃㅉㄸㄲㅆㅒㅖㅘㅙㅚㅝㅞㅟㅢㄳㄵㄶㄺㄻㄼㄽㄾㄿㅀㅄ'
const STROKES = [
  ...'qwertyuiopasdfghjklzxcvbnmQWERTOP',
  ...'hk ho hl nj np nl ml rt sw sg fr fa fq ft fx fv fg qt'.split(' '),
]
const HANGUL = /\p{Script=Hangul}/u

/** The keys that type a text. On its way to 재생 an input method shows 잿, which only this can match. */
function keystrokes(text: string): string {
  return legible(text.normalize('NFD'))
    .replaceAll('ᶜ', '')
    .replaceAll(/[ㄱ-ㅣ]/g, (letter) => STROKES[LETTERS.indexOf(letter)] ?? letter)
}

export interface Titles {
  en: string
  ko: string
}

function rankOf(words: string[], title: string, group: string): number {
  if (title.startsWith(words.join(' '))) return 0
  if (words.every((word) => ` ${title}`.includes(` ${word}`))) return 1
  if (words.every((word) => title.includes(word))) return 2
  return words.every((word) => `${group} ${title}`.includes(word)) ? 3 : Infinity
}

/** The items that have every word of the query in their title or group, in either language, best first. */
export function matchTitles<Item extends { title: Titles; group: Titles }>(
  items: Item[],
  query: string,
): Item[] {
  function ranked(spell: (text: string) => string, languages: (keyof Titles)[]): Item[] {
    const plain = (text: string) => spell(text.toLowerCase())
    const words = plain(query).trim().split(/\s+/)
    const rank = ({ title, group }: Item) =>
      Math.min(...languages.map((language) => rankOf(words, plain(title[language]), plain(group[language]))))
    return items
      .map((item) => ({ item, rank: rank(item) }))
      .filter(({ rank }) => rank < Infinity)
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item)
  }

  const found = HANGUL.test(query) ? ranked(keystrokes, ['ko']) : ranked(String, ['en', 'ko'])
  // Otherwise the input method may be on for an English word, or off for a Korean one.
  return found.length > 0 ? found : ranked(keystrokes, ['en', 'ko'])
}
