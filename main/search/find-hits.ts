import type { Hit, HitOrder, HitPage, Query } from '../../common/api/search.ts'
import { readHit } from '../../common/hits.ts'
import { typicalDurationsMs } from '../corpus/phone-inventory.ts'
import type { PhoneString } from '../corpus/phone-string.ts'
import type { Project } from '../corpus/project.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import type { Match } from './match.ts'
import { scanCorpus, type Searched } from './scan-corpus.ts'

export const PAGE_HITS = 1000

interface Ranked {
  utterance: Searched
  startSample: number
  score: number
}

/** Gives each match of an utterance a score. The highest comes first. */
type Scorer = (utterance: Searched, phones: PhoneString) => (match: Match) => number

function scorerOf(project: Project, order: HitOrder): Scorer {
  if (order !== 'oddest') {
    const sign = { place: 0, longest: 1, shortest: -1 }[order]
    return ({ sampleRate }) =>
      (match) =>
        (sign * (match.endSample - match.startSample)) / sampleRate
  }
  // By how many times its oddest phone is longer or shorter than usual. A pause has no usual length.
  const typicalMs = typicalDurationsMs(project)
  return (_, phones) => {
    const usualMs = phones.spellings.map(
      (spelling) => (typeof spelling === 'string' && typicalMs.get(spelling)) || 0,
    )
    return ({ first, last }) => {
      let times = 0
      for (let at = first; at <= last; at++) {
        const ratio = usualMs[phones.code(at)]! / phones.lengthMs(at)
        if (ratio > 0) times = Math.max(times, ratio, 1 / ratio)
      }
      return times
    }
  }
}

/** The sort is stable, so equal scores stay in order of place. */
const firstPage = (ranked: Ranked[]) => ranked.sort((a, b) => b.score - a.score).slice(0, PAGE_HITS)

function described(project: Project, { target }: Query, page: Ranked[]): Hit[] {
  const hits = new Map<Ranked, Hit>()
  for (const [{ id, stem, sampleRate }, members] of Map.groupBy(page, ({ utterance }) => utterance)) {
    const { annotation } = loadUtterance(project, id)
    for (const ranked of members)
      hits.set(ranked, {
        utteranceId: id,
        stem,
        sampleRate,
        ...readHit(annotation, target, ranked.startSample)!,
      })
  }
  return page.map((ranked) => hits.get(ranked)!)
}

/** The first page of the hits that are not `known`, and how many there are in all. */
export function findHits(
  project: Project,
  query: Query,
  order: HitOrder = 'place',
  known: [utteranceId: number, startSample: number][] = [],
): HitPage {
  const knownByUtterance = Map.groupBy(known, ([id]) => id)
  return project.transaction(() => {
    const scorer = scorerOf(project, order)
    let kept: Ranked[] = []
    let [total, scoreToBeat] = [0, -Infinity]
    for (const { utterance, phones, matches } of scanCorpus(project, query)) {
      const knownSamples = new Set(knownByUtterance.get(utterance.id)?.map(([, sample]) => sample))
      const scoreOf = scorer(utterance, phones)
      for (const match of matches) {
        if (knownSamples.has(match.startSample)) continue
        total++
        const score = scoreOf(match)
        if (score <= scoreToBeat) continue
        if (kept.push({ utterance, startSample: match.startSample, score }) < 2 * PAGE_HITS) continue
        kept = firstPage(kept)
        scoreToBeat = kept.at(-1)!.score
      }
    }
    return { hits: described(project, query, firstPage(kept)), total }
  })
}
