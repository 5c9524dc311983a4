import { HTS_FIELDS, HTS_KEYS, HTS_NONE, TONE_DIGITS, type HtsField } from './hts-writer.ts'
import { distinctNames } from './respell.ts'

/** Greater counts are too rare to split a tree by. */
const MOST_ASKED = 30

/** The pattern that finds a name in each of the five places. */
const PLACES: Record<string, (name: string) => string> = {
  LL: (name) => `${name}^*`,
  L: (name) => `*^${name}-*`,
  C: (name) => `*-${name}+*`,
  R: (name) => `*+${name}=*`,
  RR: (name) => `*=${name}/*`,
}

/** Phones that are asked about together, by their names in the labels. */
export interface PhoneGroup {
  title: string
  names: string[]
  /** Whether its phones may carry a tone digit. */
  takesTones: boolean
}

type Question = [title: string, patterns: string[]]

/** A question file for HHEd. `greatest` has the highest value of each field in the labels. */
export function writeHtsQuestions(groups: PhoneGroup[], greatest: Partial<Record<HtsField, number>>): string {
  const questions = [
    ...Object.entries(PLACES).flatMap(([place, find]) => phoneQuestions(place, find, groups)),
    ...HTS_KEYS.flatMap((key) => fieldQuestions(key, greatest[key])),
  ]
  const titles = distinctNames(
    questions.map(([title]) => title),
    (title) => title,
  )
  return questions.map(([, patterns], at) => `QS "${titles[at]}" {${patterns.join(',')}}\n`).join('')
}

/** A group is asked about whatever its tone, and then with each digit, as in `L-Vowel` and `L2-Vowel`. */
function phoneQuestions(place: string, find: (name: string) => string, groups: PhoneGroup[]): Question[] {
  return groups.flatMap(({ title, names, takesTones }): Question[] => {
    const digits = takesTones ? Object.values(TONE_DIGITS).map(String) : []
    const patternsWith = (digit: string) => names.map((name) => find(name + digit))
    return [
      [`${place}-${title}`, ['', ...digits].flatMap(patternsWith)],
      ...digits.map((digit): Question => [`${place}${digit}-${title}`, patternsWith(digit)]),
    ]
  })
}

function fieldQuestions(key: HtsField, greatest: number | undefined): Question[] {
  if (greatest === undefined) return []
  const find = (value: number | string) => `*/${key}:${value}${key === HTS_KEYS.at(-1) ? '' : '/*'}`
  const least = /^(B[LR]|W[LRT])$/.test(key) ? 0 : 1
  const values = Array.from({ length: Math.min(greatest, MOST_ASKED) + 1 - least }, (_, at) => least + at)
  const upTo = (most: number) => values.filter((value) => value <= most).map(find)
  return [
    ...[HTS_NONE, ...values].map((value): Question => [`${HTS_FIELDS[key]}==${value}`, [find(value)]]),
    ...values.slice(1).map((value): Question => [`${HTS_FIELDS[key]}<=${value}`, upTo(value)]),
  ]
}
