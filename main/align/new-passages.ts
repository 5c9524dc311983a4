// Passages whose phones are not on the tier yet: from a string of phones, or from words.
import type { Span } from '../../common/annotation.ts'
import { isPause, PAUSE_SYMBOL } from '../../common/phone-set.ts'
import type { WordChoices } from '../../common/pronunciation.ts'
import { START, type Arc } from './hmm/lattice.ts'
import { addOptionalPause, AFTER_PHRASE, ANYWHERE, AT_EDGE, BETWEEN_WORDS } from './optional-pause.ts'
import type { Passage, PassageBuilder } from './passage.ts'
import { addWord, APART, type Join } from './word-lattice.ts'

const FROM_START: Arc[] = [{ from: START, cost: 0 }]
/** HTK's mark for a pause that may have no length. */
const SHORT_PAUSE = 'sp'

/** With `seeksPauses`, a long silence between any two phones becomes a pause. */
export function passageOfPhones(builder: PassageBuilder, given: string[], seeksPauses: boolean): Passage {
  const isPhone = (label?: string) => label !== undefined && !isPause(label)
  const labels = given.filter(
    (label, at) => label !== SHORT_PAUSE || (isPhone(given[at - 1]) && isPhone(given[at + 1])),
  )
  let arcs = isPhone(labels[0]) ? addOptionalPause(builder, FROM_START, AT_EDGE) : FROM_START
  for (const [at, label] of labels.entries()) {
    if (seeksPauses && isPhone(labels[at - 1]) && isPhone(label))
      arcs = addOptionalPause(builder, arcs, ANYWHERE)
    if (label === SHORT_PAUSE) arcs = addOptionalPause(builder, arcs, BETWEEN_WORDS, label)
    else arcs = [builder.add({ label }, arcs)]
  }
  return builder.finish(isPhone(labels.at(-1)) ? addOptionalPause(builder, arcs, AT_EDGE) : arcs)
}

/** The words of a sentence, numbered from `first`, with room for a pause before, between and after them. */
function addSentence(builder: PassageBuilder, arcs: Arc[], words: WordChoices[], first: number): Arc[] {
  let join: Join = new Map([[APART, arcs]])
  for (const [at, choices] of words.entries()) {
    const odds = at === 0 ? AT_EDGE : words[at - 1]!.endsPhrase ? AFTER_PHRASE : BETWEEN_WORDS
    join.set(APART, addOptionalPause(builder, join.get(APART)!, odds))
    join = addWord(builder, join, choices, first + at)
  }
  return addOptionalPause(builder, join.get(APART)!, AT_EDGE)
}

export function passageOfWords(builder: PassageBuilder, words: WordChoices[]): Passage {
  return builder.finish(addSentence(builder, FROM_START, words, 0))
}

/** An interval of the word tier. It may hold a word, a whole sentence, or nothing. */
export interface Slot extends Span {
  words: WordChoices[]
}

/** The slots cover the passage, and their edges hold. Words are numbered through all of them. */
export function passageOfSlots(builder: PassageBuilder, slots: Slot[]): Passage {
  let arcs = FROM_START
  let first = 0
  for (const { startSample, words } of slots) {
    builder.pin(startSample)
    if (words.length === 0) arcs = [builder.add({ label: PAUSE_SYMBOL }, arcs)]
    else if (words.length === 1)
      arcs = addWord(builder, new Map([[APART, arcs]]), words[0]!, first).get(APART)!
    else arcs = addSentence(builder, arcs, words, first)
    first += words.length
  }
  return builder.finish(arcs)
}
