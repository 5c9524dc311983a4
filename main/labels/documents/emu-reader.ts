import { z } from 'zod'
import { messageOf, UserError } from '../../../common/errors.ts'
import { tidyText } from '../decode-text.ts'
import { countNewlines, excerpt, lineError } from '../lines.ts'
import { inTimeOrder } from '../time-order.ts'
import { stemOf } from '../recording-names.ts'
import type { Source } from '../source.ts'
import type { LabelFile, LabelItem, LabelTier } from '../types.ts'

const SAVE_AGAIN = 'Save the file again from EMU.'

const sample = z.number().min(0)
const item = z.object({ id: z.number(), labels: z.array(z.object({ name: z.string(), value: z.string() })) })
const levelOf = <Type extends string, Item extends z.ZodType>(type: Type, items: Item) =>
  z.object({ name: z.string(), type: z.literal(type), items: z.array(items) })
const bundleSchema = z.object({
  annotates: z.string(),
  sampleRate: z.number().min(1),
  levels: z.array(
    z.discriminatedUnion('type', [
      // The duration is one less than the count of samples, so an empty segment has -1.
      levelOf('SEGMENT', item.extend({ sampleStart: sample, sampleDur: z.number().min(-1) })),
      levelOf('EVENT', item.extend({ samplePoint: sample })),
      levelOf('ITEM', item),
    ]),
  ),
  links: z.array(z.object({ fromID: z.number(), toID: z.number() })).default([]),
})

type Bundle = z.infer<typeof bundleSchema>
type Spans = Map<number, { start: number; end: number }>

export function isEmuAnnotation({ text }: Source): boolean {
  return /^\s*\{/.test(text) && /"annotates"\s*:/.test(text)
}

/** A tier for each attribute of each level, as in the TextGrids that emuR exports. */
export function readEmu({ text, fileName }: Source): LabelFile {
  const bundle = parseBundle(text)
  const [segments, events] = ownSpans(bundle)
  for (const spans of [segments, events]) spreadUpwards(spans, bundle)
  const notes = new Set<string>()
  const tiers = bundle.levels.flatMap(({ name, type, items }) => {
    const spans =
      type === 'SEGMENT' || (type === 'ITEM' && items.some(({ id }) => segments.has(id))) ? segments : events
    const timed = items.filter(({ id }) => spans.has(id))
    if (timed.length < items.length) {
      notes.add(
        `Items of level ${excerpt(name)} that are linked to no time were left out (${items.length - timed.length} in all).`,
      )
    }
    const labels = timed.flatMap(({ id, labels }) =>
      labels.map((label) => ({ ...label, span: spans.get(id)! })),
    )
    return [...Map.groupBy(labels, (label) => label.name)].map(([attribute, labels]): LabelTier => {
      const items = labels.map(({ span, value }) => ({ ...span, label: tidyText(value.toWellFormed()) }))
      const isPoints = spans === events && items.every(({ start, end }) => start === end)
      const sharesSegments = type === 'ITEM' && spans === segments
      return {
        name: tidyText(attribute),
        kind: isPoints ? 'point' : 'interval',
        items: sharesSegments ? withoutSharing(items, notes) : items,
      }
    })
  })
  if (tiers.length === 0)
    throw new UserError('The EMU annotation has no segments or events. Add some, or leave it out.')
  // A bundle that was renamed still has its old name inside.
  const stem = /^(.+)_annot\.json$/i.exec(fileName)?.[1]?.normalize('NFC') ?? stemOf(bundle.annotates)
  return { format: 'emu', entries: [{ ...(stem && { stem }), tiers: inTimeOrder(tiers) }], notes: [...notes] }
}

/** Two words may share a sound, as in "his strength". EMU's own TextGrids settle it in the same way. */
function withoutSharing(items: LabelItem[], notes: Set<string>): LabelItem[] {
  const parted: LabelItem[] = []
  for (const item of items) {
    const last = parted.at(-1)
    if (last?.start === item.start && last.end === item.end) {
      last.label += `_${item.label}`
      notes.add('Items that lie on the same segments were joined with "_".')
      continue
    }
    if (last && last.start < item.start && item.start < last.end && last.end <= item.end) {
      last.end = item.start
      notes.add('A segment that two items share went to the later one.')
    }
    parted.push(item)
  }
  return parted
}

function parseBundle(text: string): Bundle {
  const result = bundleSchema.safeParse(parseJson(text))
  if (result.success) return result.data
  const { path, message } = result.error.issues[0]!
  throw new UserError(`The EMU annotation is wrong at ${z.core.toDotPath(path)} (${message}). ${SAVE_AGAIN}`)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const cause = messageOf(error)
    const position = /end of JSON/.test(cause) ? text.length : Number(/at position (\d+)/.exec(cause)?.[1])
    const fault = `JSON is damaged or cut off. ${SAVE_AGAIN}`
    if (position >= 0) throw lineError(1 + countNewlines(text, 0, position), `the ${fault}`)
    // Here V8 quotes the place and gives no position.
    throw new UserError(`Near ${excerpt(/"([^]*)"/.exec(cause)?.[1] ?? cause)}, the ${fault}`)
  }
}

/** As in emuR, a segment reaches half a sample beyond its first and its last sample, and an event is on its own. */
function ownSpans({ levels, sampleRate }: Bundle): [segments: Spans, events: Spans] {
  const [segments, events]: [Spans, Spans] = [new Map(), new Map()]
  const edgeBefore = (sample: number) => Math.max(0, sample - 0.5) / sampleRate
  for (const level of levels) {
    if (level.type === 'SEGMENT') {
      for (const { id, sampleStart, sampleDur } of level.items) {
        segments.set(id, { start: edgeBefore(sampleStart), end: edgeBefore(sampleStart + sampleDur + 1) })
      }
    } else if (level.type === 'EVENT') {
      for (const { id, samplePoint } of level.items) {
        events.set(id, { start: samplePoint / sampleRate, end: samplePoint / sampleRate })
      }
    }
  }
  return [segments, events]
}

/** Gives each item the span of all that lies under it. An item is passed up once all its children have been. */
function spreadUpwards(spans: Spans, { links }: Bundle): void {
  const open = links.filter(({ fromID }) => !spans.has(fromID))
  const linksUp = Map.groupBy(open, ({ toID }) => toID)
  const waiting = new Map<number, number>()
  for (const { fromID } of open) waiting.set(fromID, (waiting.get(fromID) ?? 0) + 1)
  const ready = [...linksUp.keys()].filter((id) => !waiting.has(id))
  for (const id of ready) {
    const span = spans.get(id)
    for (const { fromID } of linksUp.get(id) ?? []) {
      const above = spans.get(fromID) ?? span
      if (span && above)
        spans.set(fromID, { start: Math.min(span.start, above.start), end: Math.max(span.end, above.end) })
      const left = waiting.get(fromID)! - 1
      waiting.set(fromID, left)
      if (left === 0) ready.push(fromID)
    }
  }
  const stuck = [...waiting].find(([, left]) => left > 0)
  if (stuck)
    throw new UserError(`The links under item ${stuck[0]} run in a circle. Remove one of them in EMU.`)
}
