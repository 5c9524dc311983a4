import type { Coverage, MissingTriphone, TextSource } from '../../common/api/speak.ts'
import { MATCHES, type Match } from '../../common/selection.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import type { CsvTable } from '../labels/csv-writer.ts'
import { typeKey, unitName } from '../units/unit-names.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { selectorOf } from './open-voice.ts'
import { readTextSource } from './read-input.ts'
import type { Selector } from './selector.ts'
import type { Sentence } from './sentence.ts'

const SENTENCES_BETWEEN_CHECKPOINTS = 100
const EXAMPLE_PHONES = 3

interface Tally {
  name: string
  count: number
  match: Match | 'lacking'
  shortest: Sentence
  index: number
}

/** How well a voice's triphones match those of a text. */
export async function coverageOf(folder: string, source: TextSource, job: Job): Promise<Coverage> {
  const { selector, sentences, warnings } = await readFor(folder, source, job)
  return { ...(await tally(selector, sentences, job)), warnings }
}

async function readFor(folder: string, source: TextSource, job: Job) {
  using voice = new VoiceFile(folder)
  const selector = selectorOf(voice)
  return { selector, ...(await readTextSource(source, 'auto', selector, voice, job)) }
}

function exampleAt({ phones }: Sentence, at: number): string {
  const around = phones.slice(Math.max(0, at - EXAMPLE_PHONES), at + EXAMPLE_PHONES + 1)
  return (
    phones.findLast(({ word }, before) => word && before <= at)?.word ??
    around.map(({ phone }) => phone).join(' ')
  )
}

async function tally(selector: Selector, sentences: Sentence[], job: Job) {
  const byType = new Map<string, Tally>()
  const lackingPhones = new Set<string>()
  for (const [done, sentence] of sentences.entries()) {
    if (done % SENTENCES_BETWEEN_CHECKPOINTS === 0)
      await checkpoint(job, { stage: 'Matching triphones', done, total: sentences.length })
    selector.slotsOf(sentence).forEach(({ wanted, standIn, candidates }, at) => {
      const isLacking = standIn !== undefined || candidates.units.length === 0
      if (isLacking) lackingPhones.add(wanted.phone)
      const match = isLacking ? 'lacking' : candidates.match
      // Sources of different detail can match one triphone differently.
      const key = `${match} ${typeKey(wanted)}`
      let tallied = byType.get(key)
      if (!tallied)
        byType.set(
          key,
          (tallied = { name: unitName(wanted), count: 0, match, shortest: sentence, index: at }),
        )
      if (sentence.phones.length < tallied.shortest.phones.length)
        Object.assign(tallied, { shortest: sentence, index: at })
      tallied.count++
    })
  }
  const noneOfEach = () =>
    Object.fromEntries([...MATCHES, 'lacking'].map((match) => [match, 0])) as Coverage['phones']
  const [phones, triphones] = [noneOfEach(), noneOfEach()]
  for (const { match, count } of byType.values()) {
    phones[match] += count
    triphones[match]++
  }
  const missing = [...byType.values()].flatMap(({ shortest, match, ...type }): MissingTriphone[] =>
    match === 'exact'
      ? []
      : [{ ...type, match, example: exampleAt(shortest, type.index), sentence: shortest.text }],
  )
  return {
    sentences: sentences.length,
    phones,
    triphones,
    missing: missing.sort((a, b) => b.count - a.count),
    lackingPhones: [...lackingPhones].sort(),
  }
}

export const missingTable = (missing: MissingTriphone[]): CsvTable => ({
  columns: ['triphone', 'count', 'best_match', 'example', 'sentence'],
  rows: missing.map(({ name, count, match, example, sentence }) => [name, count, match, example, sentence]),
})
