// Labels are compared as text, so no character is special.
import type { Pattern, Query } from '../../common/api/search.ts'
import { classOf, isKnownLabel, isPause, PAUSE_SYMBOL, type PhoneSet } from '../../common/phone-set.ts'

export type LabelTest = (label: string) => boolean

/** A corpus has few labels and many instances of each. */
function remembered(test: LabelTest): LabelTest {
  const answers = new Map<string, boolean>()
  return (label) => {
    let answer = answers.get(label)
    if (answer === undefined) answers.set(label, (answer = test(label)))
    return answer
  }
}

export function equalToAny(labels: string[]): LabelTest {
  const wanted = new Set(labels.map((label) => label.trim().normalize('NFC')))
  return remembered((label) => wanted.has(label.normalize('NFC')))
}

export function phoneTest(pattern: Pattern, phoneSet: PhoneSet): LabelTest {
  if (Array.isArray(pattern)) {
    const isListed = equalToAny(pattern)
    return pattern.includes(PAUSE_SYMBOL)
      ? remembered((label) => isPause(label) || isListed(label))
      : isListed
  }
  return remembered((label) => {
    if (pattern === 'anything') return true
    if (isPause(label)) return pattern === 'pause'
    if (pattern === 'unknown') return !isKnownLabel(phoneSet, label)
    const phoneClass = classOf(phoneSet, label)
    if (pattern === 'consonant') return phoneClass !== 'vowel' && phoneClass !== 'other'
    return pattern === 'phone' || pattern === phoneClass
  })
}

const folded = (text: string) => text.normalize('NFC').toLowerCase()

/** With no condition, any word but a silence. */
export function wordTest(word: Query['word']): LabelTest {
  if (!word) return remembered((label) => !isPause(label))
  const text = folded(word.text.trim())
  const fits = {
    is: (label: string) => label === text,
    contains: (label: string) => label.includes(text),
    starts: (label: string) => label.startsWith(text),
    ends: (label: string) => label.endsWith(text),
  }[word.fit]
  return remembered((label) => label !== '' && fits(folded(label)))
}
