import { utterancesEditedSince } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import type { Hearing } from './hearing.ts'
import { labelledPassages } from './labelled-passages.ts'
import { lessonsOf, type Lesson } from './offsets.ts'
import { isCorrected } from './passage.ts'
import type { SoundTable } from './sounds.ts'
import type { Aligner } from './stored-aligner.ts'

/** A person is waiting. The next alignment of the corpus learns from all. */
const MOST_PASSAGES = 20

/** What the latest corrections since a training teach. */
export async function recentLessons(
  project: Project,
  aligner: Aligner,
  sounds: SoundTable,
  hearing: Hearing,
): Promise<Lesson[]> {
  const passages = utterancesEditedSince(project, aligner.stepId, MOST_PASSAGES)
    .flatMap((id) => labelledPassages(sounds, loadUtterance(project, id), {}).filter(isCorrected))
    .slice(0, MOST_PASSAGES)
  const heard = await hearing.listen(aligner, passages, ({ lattice }) => ({
    lattice: { ...lattice, pins: [] },
  }))
  return [...heard].flatMap(([passage, { path }]) => lessonsOf(passage, path))
}
