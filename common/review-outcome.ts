// What has become of a suspect boundary, read from the labels as they are now. Nothing is noted when
// a person acts, so Undo, merges and edits made anywhere else need no care.
import { indexAt, phoneItems, type Annotation, type Item } from './annotation.ts'
import { samplesToMs } from './time.ts'

/** A phone boundary as a check found it. */
export interface Suspicion {
  sample: number
  left: string
  right: string
  /** The origins of the boundaries on either side. */
  beforeSample: number
  afterSample: number
}

/** `done`: its utterance was marked done without it. `lapsed`: an alignment or an import has replaced it. */
export type Outcome =
  | { state: 'open' | 'confirmed' | 'relabelled' | 'deleted' | 'done' | 'lapsed' }
  | { state: 'moved'; shiftMs: number }

/** Where the machine put a boundary or a person inserted it, wherever it is now. */
const originOf = ({ sample, machineSample, insertedSample }: Item) =>
  machineSample ?? insertedSample ?? sample

const isInserted = ({ by, machineSample }: Item) => by !== undefined && machineSample === undefined

/** The index of the boundary that the machine put at `sample`, or -1 if it is gone. */
export function findBoundary(items: Item[], sample: number): number {
  const isIt = (item: Item) => !isInserted(item) && originOf(item) === sample
  const index = indexAt(items, sample)
  return items[index] && isIt(items[index]) ? index : items.findIndex(isIt)
}

export function suspicionAt(annotation: Annotation, sample: number): Suspicion | undefined {
  const items = phoneItems(annotation)
  const index = findBoundary(items, sample)
  if (index < 1) return undefined
  const [before, item, after] = [items[index - 1]!, items[index]!, items[index + 1]]
  const afterSample = after ? originOf(after) : annotation.sampleCount
  return { sample, left: before.label, right: item.label, beforeSample: originOf(before), afterSample }
}

/** A deletion leaves a neighbour standing, and nothing of the machine's in the gap. */
function looksDeleted({ sample, beforeSample, afterSample }: Suspicion, annotation: Annotation): boolean {
  if (annotation.status === 'automatic') return false
  const items = phoneItems(annotation)
  const index = indexAt(items, sample)
  const around = items.slice(Math.max(0, index - 1), index + 3)
  const isNeighbour = (item: Item) => originOf(item) === beforeSample || originOf(item) === afterSample
  const isNew = (item: Item) =>
    !isInserted(item) && originOf(item) > beforeSample && originOf(item) < afterSample
  return around.some(isNeighbour) && !around.some(isNew)
}

/** A new label beside a boundary does not settle it: a person must still place or confirm it. */
export function outcomeOf(suspicion: Suspicion, annotation: Annotation): Outcome {
  const items = phoneItems(annotation)
  const index = findBoundary(items, suspicion.sample)
  if (index < 1) return { state: looksDeleted(suspicion, annotation) ? 'deleted' : 'lapsed' }
  const { sample, label, by } = items[index]!
  if (by === undefined) return { state: annotation.status === 'done' ? 'done' : 'open' }
  if (label !== suspicion.right || items[index - 1]!.label !== suspicion.left) return { state: 'relabelled' }
  if (sample === suspicion.sample) return { state: 'confirmed' }
  return { state: 'moved', shiftMs: samplesToMs(sample - suspicion.sample, annotation.sampleRate) }
}

export const isReviewed = ({ state }: Outcome): boolean =>
  state !== 'open' && state !== 'done' && state !== 'lapsed'

export function isError(outcome: Outcome, toleranceMs: number): boolean {
  if (outcome.state === 'moved') return Math.abs(outcome.shiftMs) > toleranceMs
  return outcome.state === 'deleted' || outcome.state === 'relabelled'
}
