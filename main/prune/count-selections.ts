import type { TextSource } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import type { Queries } from '../files/database.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { atLine } from '../labels/lines.ts'
import { readTextSource } from '../speak/read-input.ts'
import type { Selector } from '../speak/selector.ts'
import { recordedSentence, type Sentence } from '../speak/sentence.ts'
import type { Reading } from '../speak/text-sentences.ts'

const SENTENCES_BETWEEN_CHECKPOINTS = 20

/**
 * The sentences of a text that the voice can say. With no text they are the corpus's own, each barred from its own
 * units, which it would otherwise select at no cost.
 */
export async function countingSentences(
  selector: Selector,
  text: TextSource | undefined,
  lexicon: Queries,
  job: Job,
): Promise<Reading> {
  const { sentences, warnings } = text
    ? await readTextSource(text, 'auto', selector, lexicon, job)
    : {
        sentences: selector.inventory.utterances.map((utterance, at) => recordedSentence(utterance, at)),
        warnings: [],
      }
  const { true: sayable = [], false: others = [] } = Object.groupBy(
    sentences,
    (sentence) => `${!selector.faultOf([sentence])}` as const,
  )
  const [first] = others
  if (!first) return { sentences, warnings }
  const fault = first.line ? atLine(first.line, selector.faultOf([first])!) : selector.faultOf([first])
  if (sayable.length === 0) throw new UserError(`The voice can say none of the sentences to count. ${fault}`)
  return {
    sentences: sayable,
    warnings: [...warnings, `${others.length} of ${sentences.length} sentences were not counted. ${fault}`],
  }
}

/** How often each unit is selected in saying the sentences. */
export async function countSelections(
  selector: Selector,
  sentences: Sentence[],
  job: Job,
): Promise<Float64Array> {
  const counts = new Float64Array(selector.inventory.count)
  for (const [done, sentence] of sentences.entries()) {
    if (done % SENTENCES_BETWEEN_CHECKPOINTS === 0)
      await checkpoint(job, { stage: 'Counting selections', done, total: sentences.length })
    for (const { unit } of selector.select(sentence))
      if (selector.inventory.utterance[unit] !== sentence.barredUtterance) counts[unit]!++
  }
  return counts
}
