import type { MissingWord } from '../../common/api/lexicon.ts'
import { keyOf } from '../../common/lexicon.ts'
import type { Project } from '../corpus/project.ts'
import type { Job } from '../jobs/job.ts'
import { corpusTexts } from './corpus-texts.ts'
import { languageOf } from './language.ts'
import { textReader } from './read-text.ts'

const NAMED_UTTERANCES = 5

/** The words and signs of the corpus that nothing can say, the commonest first. */
export function missingWords(project: Project, job: Job): Promise<MissingWord[]> {
  return project.withSnapshot(async (snapshot) => {
    // The rules can say any Hangul, so they need not be run.
    const read = textReader<never>(snapshot, languageOf(snapshot), () => [])
    const missing = new Map<string, MissingWord>()
    for await (const { text, ...utterance } of corpusTexts(snapshot, job)) {
      const note = (word: string, cause: MissingWord['cause']) => {
        const tally = missing.get(keyOf(word)) ?? { word, cause, count: 0, utterances: [] }
        missing.set(keyOf(word), tally)
        tally.count++
        // A capital may be only that of the sentence.
        if (word === word.toLowerCase()) tally.word = word
        if (tally.utterances.length < NAMED_UTTERANCES && tally.utterances.at(-1) !== utterance)
          tally.utterances.push(utterance)
      }
      const { words, unread } = read(text)
      for (const { spelling, variants } of words) if (variants.length === 0) note(spelling, 'unknown')
      for (const signs of unread) note(signs, 'unread')
    }
    return [...missing.values()].sort((a, b) => b.count - a.count || (keyOf(a.word) < keyOf(b.word) ? -1 : 1))
  })
}
