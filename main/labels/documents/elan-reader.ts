import { UserError } from '../../../common/errors.ts'
import { tidyText } from '../decode-text.ts'
import { atLine, excerpt, lineError } from '../lines.ts'
import { checkTimeOrder } from '../numbers.ts'
import { inTimeOrder } from '../time-order.ts'
import type { Source } from '../source.ts'
import type { LabelFile, LabelTier } from '../types.ts'
import { parseElan, type ElanAnnotation, type ElanDocument, type ElanTier } from './elan-document.ts'

const OPENING_CHARS = 4000

type SpansMs = Map<ElanAnnotation, [start: number, end: number]>

export function isElan({ text }: Source): boolean {
  const opening = text.trimStart().slice(0, OPENING_CHARS)
  return opening.startsWith('<') && opening.includes('<ANNOTATION_DOCUMENT')
}

/** A tier for each of ELAN's. What has no time of its own takes an equal share, as ELAN draws it. */
export function readElan({ text }: Source): LabelFile {
  const document = parseElan(text)
  if (document.tiers.every(({ annotations }) => annotations.length === 0)) {
    throw new UserError('The ELAN file has no annotations. Add some, or leave it out.')
  }
  const notes = new Set<string>()
  const spans: SpansMs = new Map()
  for (const tier of parentsFirst(document.tiers)) timeAligned(tier, document, spans, notes)
  timeReferences(document.tiers, spans, notes)

  const originMs = (document.media.find(({ isAudio }) => isAudio) ?? document.media[0])?.originMs ?? 0
  if (originMs !== 0)
    notes.add(`ELAN starts ${originMs} ms into the recording, so that was added to every time.`)
  const tiers = document.tiers.map(({ name, annotations }): LabelTier => ({
    name,
    kind: 'interval',
    items: annotations.flatMap((annotation) => {
      const [start, end] = spans.get(annotation)?.map((ms) => (ms + originMs) / 1000) ?? []
      return start === undefined || end === undefined
        ? []
        : [{ start, end, label: tidyText(annotation.value) }]
    }),
  }))
  const timeless = document.tiers.flatMap(({ annotations }) => annotations).filter((a) => !spans.has(a))
  if (timeless[0]) {
    notes.add(
      atLine(
        timeless[0].lineNumber,
        `annotations that lead to no time were left out (${timeless.length} in all). Align them in ELAN.`,
      ),
    )
  }
  return { format: 'elan', entries: [{ tiers: inTimeOrder(tiers) }], notes: [...notes] }
}

/** A child shares its parent's slots, so the parent must place them first. */
function parentsFirst(tiers: ElanTier[]): Set<ElanTier> {
  const children = Map.groupBy(tiers, ({ parentName }) => parentName)
  const ordered = new Set(children.get(undefined))
  for (const { name } of ordered) for (const child of take(children, name) ?? []) ordered.add(child)
  return new Set([...ordered, ...tiers])
}

function timeAligned(
  { name, annotations }: ElanTier,
  { slotsMs }: ElanDocument,
  spans: SpansMs,
  notes: Set<string>,
): void {
  const aligned = annotations.flatMap((annotation) =>
    annotation.slots ? [[annotation, ...annotation.slots] as const] : [],
  )
  const nextSlot = new Map(aligned.map(([, from, to]) => [from, to]))
  for (const [{ lineNumber }, from, to] of aligned) {
    const missing = [from, to].find((slot) => !slotsMs.has(slot))
    if (missing !== undefined)
      throw lineError(lineNumber, `there is no time slot ${excerpt(missing)}. Save the file again from ELAN.`)
    const startMs = slotsMs.get(from)
    if (startMs === undefined) continue
    const open: string[] = []
    let slot: string | undefined = to
    while (slot !== undefined && slotsMs.get(slot) === undefined) {
      open.push(slot)
      slot = take(nextSlot, slot)
    }
    if (slot === undefined || open.length === 0) continue
    const stepMs = (slotsMs.get(slot)! - startMs) / (open.length + 1)
    for (const [i, id] of open.entries()) slotsMs.set(id, startMs + (i + 1) * stepMs)
    notes.add(evenlySpaced(name))
  }
  for (const [annotation, from, to] of aligned) {
    const [startMs, endMs] = [slotsMs.get(from), slotsMs.get(to)]
    if (startMs === undefined || endMs === undefined) continue
    checkTimeOrder(startMs, endMs, annotation.lineNumber)
    spans.set(annotation, [startMs, endMs])
  }
}

function timeReferences(tiers: ElanTier[], spans: SpansMs, notes: Set<string>): void {
  const references = tiers.flatMap((tier) =>
    tier.annotations.filter(({ slots }) => !slots).map((annotation) => ({ tier, annotation })),
  )
  const children = Map.groupBy(references, ({ annotation }) => annotation.parentId)
  // The loop reaches what it adds, and so works down from the aligned annotations.
  for (const [{ id }, [startMs, endMs]] of spans) {
    for (const [tier, siblings] of Map.groupBy(take(children, id) ?? [], ({ tier }) => tier)) {
      const edge = (i: number) =>
        i === siblings.length ? endMs : startMs + ((endMs - startMs) * i) / siblings.length
      const ordered = inChainOrder(siblings.map(({ annotation }) => annotation))
      for (const [i, annotation] of ordered.entries()) spans.set(annotation, [edge(i), edge(i + 1)])
      if (siblings.length > 1) notes.add(evenlySpaced(tier.name))
    }
  }
}

/** Any that the chain misses follow in the file's order. */
function inChainOrder(siblings: ElanAnnotation[]): ElanAnnotation[] {
  const followers = Map.groupBy(siblings, ({ previousId }) => previousId)
  const ordered = new Set(take(followers, undefined))
  for (const { id } of ordered) for (const next of take(followers, id) ?? []) ordered.add(next)
  return [...new Set([...ordered, ...siblings])]
}

/** Each link is followed once, so links that run in a circle come to an end. */
function take<Key, Value>(links: Map<Key, Value>, key: Key): Value | undefined {
  const value = links.get(key)
  links.delete(key)
  return value
}

function evenlySpaced(tierName: string): string {
  return `Some boundaries of tier ${excerpt(tierName)} have no time in ELAN, and were spaced evenly.`
}
