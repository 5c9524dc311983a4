// The labels say what became of a boundary, and the log says when.
import { PHONE_TIER } from '../../../common/annotation.ts'
import { EDIT_NAMES } from '../../../common/edits.ts'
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

interface Handwork {
  /** The first step that placed, confirmed or deleted the boundary. */
  stepId: number
  isDeleted: boolean
}

/** By the sample at which the machine had put each boundary. */
export function handworkOf(project: Project, utteranceId: number): Map<number, Handwork> {
  const handwork = new Map<number, Handwork>()
  for (const step of project.all<{ id: number; name: string; changes: string }>(SMALL_STEPS, utteranceId)) {
    const isDeleted = step.name.startsWith(EDIT_NAMES.delete)
    const splices = (JSON.parse(step.changes) as Change[])
      .flatMap((change) =>
        change.kind === 'utterance' && change.id === utteranceId ? change.patch.splices : [],
      )
      .filter(({ tier }) => tier === PHONE_TIER)
    const samples = splices.flatMap(({ removed, added }) =>
      isDeleted
        ? removed.slice(added.length).map(({ machineSample, sample }) => machineSample ?? sample)
        : added.flatMap(({ machineSample }) => machineSample ?? []),
    )
    for (const sample of samples)
      handwork.set(sample, { stepId: handwork.get(sample)?.stepId ?? step.id, isDeleted })
  }
  return handwork
}
