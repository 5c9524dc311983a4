// Gives phones that are on the tier new times, and keeps all that people have decided.
import { indexAt, phoneItems, type Annotation } from '../../common/annotation.ts'
import { sum } from '../../common/numbers.ts'
import { segmentsOf } from '../../common/segments.ts'
import { msToSamples } from '../../common/time.ts'
import { anchorSamples } from './anchors.ts'
import { settle, SHORTEST_PHONE_MS, type Wanted } from './settle.ts'

/**
 * The silences of one pause share its new length as they shared the old. With `ignoresTimes`, those with a label
 * share it equally, and a gap gets next to nothing.
 */
function withInnerSilences(annotation: Annotation, wanted: Map<number, number>, ignoresTimes: boolean) {
  const items = phoneItems(annotation)
  const all = new Map(wanted)
  for (const { firstIndex, lastIndex, startSample, endSample } of segmentsOf(annotation)) {
    const [start, end] = [wanted.get(firstIndex) ?? startSample, wanted.get(lastIndex + 1) ?? endSample]
    const shares = items
      .slice(firstIndex, lastIndex + 1)
      .map(({ sample, label }, at, own) =>
        ignoresTimes ? Number(label !== '') : (own[at + 1]?.sample ?? endSample) - sample,
      )
    const total = sum(shares) || 1
    for (let at = 1, before = shares[0]!; at < shares.length; before += shares[at++]!)
      all.set(firstIndex + at, start + (before * (end - start)) / total)
  }
  return all
}

/** `wanted` has samples by phone item. Edges of other tiers go with the boundaries that they sit on. */
export function retimed(
  annotation: Annotation,
  wanted: Map<number, number>,
  ignoresTimes = false,
): Annotation {
  const { sampleCount, sampleRate } = annotation
  const items = [...phoneItems(annotation), { sample: sampleCount, label: '' }]
  const anchors = anchorSamples(annotation)
  const targets = withInnerSilences(annotation, wanted, ignoresTimes)
  const indexes = new Map(items.map(({ sample }, index) => [sample, index]))
  const boundaries = items.map(({ sample }, index): Wanted => {
    const isFree = index > 0 && targets.has(index) && !anchors.has(sample)
    return {
      sample: targets.get(index) ?? sample,
      lowestSample: isFree ? 0 : sample,
      highestSample: isFree ? sampleCount : sample,
      gapSamples: Math.min(
        msToSamples(SHORTEST_PHONE_MS, sampleRate),
        sample - (items[index - 1]?.sample ?? 0),
      ),
    }
  })
  const keepBefore = (index: number | undefined, sample: number) => {
    if (index !== undefined)
      boundaries[index]!.highestSample = Math.min(boundaries[index]!.highestSample, sample - 1)
  }
  const keepAfter = (index: number | undefined, sample: number) => {
    if (index !== undefined)
      boundaries[index]!.lowestSample = Math.max(boundaries[index]!.lowestSample, sample + 1)
  }

  // A mark that a person placed stays inside its phone.
  for (const [index, { sample, midSample, leadSample }] of phoneItems(annotation).entries()) {
    for (const mark of [midSample, leadSample]) {
      if (mark === undefined || mark <= sample || indexAt(items, mark) !== index) continue
      keepBefore(index, mark)
      keepAfter(index + 1, mark)
    }
  }
  // An edge that moves must not pass one of its own tier that stays.
  const intervalTiers = annotation.tiers.filter(({ kind }) => kind === 'interval')
  for (const { items: edges } of intervalTiers) {
    for (const [at, { sample }] of edges.entries()) {
      if (indexes.has(sample)) continue
      keepBefore(indexes.get(edges[at - 1]!.sample), sample)
      keepAfter(indexes.get(edges[at + 1]?.sample ?? -1), sample)
    }
  }

  // Other copies of the project know a moved boundary by where the machine had put it.
  const keys = new Set(
    intervalTiers.flatMap((tier) => tier.items.flatMap(({ machineSample }) => machineSample ?? [])),
  )
  const samples = settle(boundaries, (sample) => keys.has(sample))
  const moved = (sample: number) => samples[indexes.get(sample) ?? -1] ?? sample
  const tiers = annotation.tiers.map((tier) =>
    tier.kind === 'point'
      ? tier
      : { ...tier, items: tier.items.map((item) => ({ ...item, sample: moved(item.sample) })) },
  )
  return { ...annotation, tiers }
}
