import { randomInt } from 'node:crypto'
import { pairsOf, type TestKind } from '../../common/listening-test.ts'

export interface Trial {
  sentence: number
  /** One to score, or two in the order in which they are played. */
  voices: number[]
}

export function shuffled<Item>(items: Iterable<Item>): Item[] {
  const mixed = [...items]
  for (let last = mixed.length - 1; last > 0; last--) {
    const other = randomInt(last + 1)
    ;[mixed[last], mixed[other]] = [mixed[other]!, mixed[last]!]
  }
  return mixed
}

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at)

/** For each voice or pair, what is heard of each sentence. A pair is turned round for a random half of them. */
function conditionsOf(kind: TestKind, voices: number, sentences: number): number[][][] {
  if (kind === 'scores') return upTo(voices).map((voice) => upTo(sentences).map(() => [voice]))
  return pairsOf(voices).map((pair) => {
    const turned = randomInt(2)
    return shuffled(upTo(sentences).map((at) => (at % 2 === turned ? pair.toReversed() : pair)))
  })
}

/**
 * A listener's trials, in rounds. A round has each sentence once, and each voice or pair as often as any other,
 * so that neither practice nor tiredness favours one. With `mirrored`, another listener's trials, each pair
 * is played the other way round from theirs.
 */
export function orderTrials(
  kind: TestKind,
  voices: number,
  sentences: number,
  mirrored: Trial[] = [],
): Trial[] {
  const conditions = shuffled(conditionsOf(kind, voices, sentences))
  const offsets = shuffled(upTo(sentences))
  const heard = new Set(mirrored.map((trial) => `${trial.sentence} ${trial.voices}`))
  const trials: Trial[] = []
  for (const round of upTo(conditions.length)) {
    const order = shuffled(upTo(sentences))
    if (order[0] === trials.at(-1)?.sentence) order.reverse()
    for (const sentence of order) {
      const own = conditions[(offsets[sentence]! + round) % conditions.length]![sentence]!
      trials.push({ sentence, voices: heard.has(`${sentence} ${own}`) ? own.toReversed() : own })
    }
  }
  return trials
}
