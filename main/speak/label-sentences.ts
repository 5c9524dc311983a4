import { indexAt } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { EDGE_LEVEL } from '../../common/joins.ts'
import { roundTo } from '../../common/numbers.ts'
import { isPause } from '../../common/phone-set.ts'
import { MAX_HOURS } from '../audio/limits.ts'
import { assignRoles } from '../corpus/import/tier-roles.ts'
import { readPho } from '../labels/rows/pho-reader.ts'
import { sourceOf } from '../labels/source.ts'
import type { LabelEntry, LabelFile, LabelTier } from '../labels/types.ts'
import type { Sentence, SentencePhone } from './sentence.ts'
import type { Reading } from './text-sentences.ts'

const toMs = (seconds: number) => roundTo(1000 * seconds, 6)

export function readPhoText(text: string, name: string): Reading {
  if (!/^\s*[^\s;#]/m.test(text)) throw new UserError('There is no phone in it. Give a line such as "a 120".')
  return sentencesOfLabels(readPho(sourceOf(text)), name)
}

/** A sentence for each utterance of a label file, with its times, and its words and pitch where it has them. */
export function sentencesOfLabels({ entries, notes }: LabelFile, name: string): Reading {
  const problem = entries.find((entry) => entry.problem)?.problem
  if (problem) throw new UserError(problem)
  return { sentences: entries.map((entry) => sentenceOf(entry, name)), warnings: notes }
}

function sentenceOf({ tiers, stem }: LabelEntry, name: string): Sentence {
  const roles = assignRoles(tiers, name)
  const items = roles.phones?.items ?? []
  const spoken = items.filter(({ label }) => !isPause(label))
  if (spoken.length === 0) throw new UserError('It has no timed phones, other than pauses, to say.')
  const totalSeconds = items.at(-1)!.end
  if (totalSeconds > MAX_HOURS * 3600)
    throw new UserError(`It lasts over ${MAX_HOURS} hours. Check its durations, or split it.`)

  const words = roles.words?.items.map(({ start, label }) => ({ sample: start, label })) ?? []
  const wordOf = spoken.map(({ start, end }) => indexAt(words, (start + end) / 2))
  const phones = spoken.map(({ start, end, label }, at): SentencePhone => {
    const next = spoken[at + 1]
    const pauseAfterMs = Math.max(0, toMs((next?.start ?? totalSeconds) - end))
    return {
      phone: label,
      // The level of a pause is read off its length.
      breakAfter: !next ? EDGE_LEVEL : wordOf[at] === wordOf[at + 1] ? 0 : 1,
      hasPauseAfter: pauseAfterMs > 0,
      pauseAfterMs,
      durationMs: Math.max(0, toMs(end - start)),
      word: wordOf[at] === wordOf[at - 1] ? undefined : words[wordOf[at]!]?.label,
    }
  })
  return {
    text: stem ?? name,
    phones,
    detail: { hasWordEdges: words.some(({ label }) => !isPause(label)), pauses: 'timed' },
    pauseBeforeMs: Math.max(0, toMs(spoken[0]!.start)),
    pitch: pitchOf(tiers),
  }
}

function pitchOf(tiers: LabelTier[]): Sentence['pitch'] {
  return tiers
    .find(({ name, kind }) => name === 'pitch' && kind === 'point')
    ?.items.map(({ start, label }) => ({ ms: toMs(start), hz: Number(label) }))
    .filter(({ hz }) => hz > 0)
}
