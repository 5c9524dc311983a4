// The labels say what became of a boundary, and the log says when.
import { PHONE_TIER, type Item } from '../../../common/annotation.ts'
import { EDIT_NAMES } from '../../../common/edits.ts'
import type { Suspicion } from '../../../common/review-outcome.ts'
import type { Change } from '../../corpus/history.ts'
import type { Project } from '../../corpus/project.ts'

/** A larger step is an alignment, a merge or a replacement, which may take seconds to read. */
const LARGEST_STEP_BYTES = 20_000

// The state is stored behind the changes, so it too is read only of a small step.
const SMALL_STEPS = `
  SELECT id, name, changes FROM step_targets CROSS JOIN steps ON id = step_id
  WHERE utterance_id = ? AND tier = ${PHONE_TIER}
    AND CASE WHEN octet_length(changes) <= ${LARGEST_STEP_BYTES} THEN state = 'applied' END
  ORDER BY step_id`

const MERGES = `
  SELECT 1 FROM step_targets CROSS JOIN steps ON id = step_id
  WHERE utterance_id = ? AND tier = ${PHONE_TIER} AND name LIKE 'merge corrections%'`

/** The edits that can put another label beside a boundary. */
const RENAMING = (['insert', 'insertMany', 'spread', 'delete', 'relabel'] as const).map(
  (type) => EDIT_NAMES[type],
)

interface Handwork {
  /** By the sample at which the machine had put each: the first step that placed, confirmed or deleted it. */
  boundaries: Map<number, { stepId: number; isDeleted: boolean }>
  /** Whether a new label beside a boundary is a person's, and not that of a replacement or an alignment. */
  hasRenamed: (suspicion: Suspicion) => boolean
}

const originOf = ({ machineSample, sample }: Item) => machineSample ?? sample

export function handworkOf(project: Project, utteranceId: number): Handwork {
  const boundaries: Handwork['boundaries'] = new Map()
  const renamedSamples: number[] = []
  for (const step of project.all<{ id: number; name: string; changes: string }>(SMALL_STEPS, utteranceId)) {
    const isDeleted = step.name.startsWith(EDIT_NAMES.delete)
    const splices = (JSON.parse(step.changes) as Change[])
      .flatMap((change) =>
        change.kind === 'utterance' && change.id === utteranceId ? change.patch.splices : [],
      )
      .filter(({ tier }) => tier === PHONE_TIER)
    const samples = splices.flatMap(({ removed, added }) =>
      isDeleted
        ? removed.slice(added.length).map(originOf)
        : added.flatMap(({ machineSample }) => machineSample ?? []),
    )
    for (const sample of samples)
      boundaries.set(sample, { stepId: boundaries.get(sample)?.stepId ?? step.id, isDeleted })
    if (RENAMING.some((name) => step.name.startsWith(name)))
      renamedSamples.push(...splices.flatMap(({ removed, added }) => [...removed, ...added].map(originOf)))
  }
  const hasRenamed = ({ beforeSample, afterSample }: Suspicion) =>
    renamedSamples.some((sample) => sample >= beforeSample && sample < afterSample) ||
    // A merge brings a colleague's edits as one step, which may be too large to read.
    project.one(MERGES, utteranceId) !== undefined
  return { boundaries, hasRenamed }
}
