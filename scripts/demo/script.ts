import { phrasePhones } from './kr1.ts'

export type PauseClass = 'short' | 'medium' | 'long'

export interface Word {
  spelling: string
  phones: string[]
}

/** The words between two pauses. */
export interface Phrase {
  words: Word[]
  /** Absent from the last phrase. */
  pauseAfter?: PauseClass
}

export interface Sentence {
  text: string
  phrases: Phrase[]
}

const PAUSE_MARKS: Record<string, PauseClass> = { '/': 'short', '//': 'medium', '///': 'long' }
const WORD = /([가-힣]+)(?:\[([가-힣]+)\])?/g

/** Reads one line of `SENTENCES`. */
export function parseSentence(line: string): Sentence {
  const phrases = [...line.matchAll(/([^/]+)(\/*)/g)].map(([, body, mark]): Phrase => {
    const words = [...body!.matchAll(WORD)]
    const phones = phrasePhones(words.map(([, spelling, pronounced]) => pronounced ?? spelling!))
    return {
      words: words.map(([, spelling], i) => ({ spelling: spelling!, phones: phones[i]! })),
      pauseAfter: PAUSE_MARKS[mark!],
    }
  })
  return { text: line.replace(/\[.*?\]|\/+ /g, ''), phrases }
}
