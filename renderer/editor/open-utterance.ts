import { ref, shallowRef } from 'vue'
import type { Edit } from '../../common/api/edit.ts'
import type { UtteranceDetail } from '../../common/api/outputs.ts'
import { planEdit } from '../../common/edits.ts'
import { messageOf, UserError } from '../../common/errors.ts'
import { counted } from '../../common/numbers.ts'
import { applyPatch, changesNothing } from '../../common/patch.ts'
import { call, fetchAudio, type Channels } from '../app/api.ts'
import { useStudio } from '../app/studio.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'

/**
 * The page's copy of one utterance. An edit shows at once, and is stored in the order made.
 * `beforeLoaded` is the last chance to make an edit that is under way, before the copy is replaced.
 */
export function useOpenUtterance(beforeLoaded: () => void) {
  const [writes, studio, corpus] = [useWrites(), useStudio(), useCorpus()]
  const detail = shallowRef<UtteranceDetail | null>(null)
  const channels = shallowRef<Channels | null>(null)
  const audioProblem = ref('')
  const begin = latestOnly()
  /** Counts refusals. Edits made on top of a refused one are void too. */
  let refusals = 0
  let editCount = 0

  /** An edit made while the answer was on its way would be missing from it, so that answer is not used. */
  async function fetchDetail(id: number): Promise<UtteranceDetail> {
    for (;;) {
      const editsBefore = editCount
      await writes.settled()
      const fetched = await call('utterances/get', { id })
      beforeLoaded()
      if (editCount === editsBefore) return fetched
    }
  }

  /** `onShown` runs in the same tick as the change, so no frame mixes two utterances. */
  async function load(id: number, onShown: (isAnother: boolean) => void): Promise<void> {
    const isLatest = begin()
    let fetched = await fetchDetail(id)
    const isAnother = fetched.id !== detail.value?.id || fetched.audioKey !== detail.value.audioKey
    if (isAnother || audioProblem.value) {
      const editsBefore = editCount
      // The labels are still worth seeing when the recording is gone.
      const audio = await fetchAudio(id).catch(messageOf)
      beforeLoaded()
      if (editCount !== editsBefore) fetched = await fetchDetail(id)
      if (!isLatest()) return
      channels.value = typeof audio === 'string' ? null : audio
      audioProblem.value = typeof audio === 'string' ? audio : ''
    }
    if (!isLatest()) return
    detail.value = fetched
    onShown(isAnother)
  }

  function edit(change: Edit): void {
    if (!detail.value) return
    const { id, revision, annotation } = detail.value
    const patch = planEdit(annotation, change, studio.state!.author)
    if (changesNothing(patch)) return
    detail.value = { ...detail.value, revision: revision + 1, annotation: applyPatch(annotation, patch) }
    const [ordinal, editId] = [++editCount, crypto.randomUUID()]

    const refusalsBefore = refusals
    void writes.enqueue(async () => {
      if (refusals !== refusalsBefore) return
      try {
        const stored = await writes.untilAnswered(() =>
          call('utterances/edit', { id, revision, edit: change, editId }),
        )
        corpus.update(stored.row)
        writes.history = stored.history
      } catch (error) {
        refusals++
        if (detail.value?.id === id) detail.value = { ...detail.value, revision, annotation }
        writes.version++
        if (editCount === ordinal) throw error
        throw new UserError(
          `${messageOf(error)} ${counted(editCount - ordinal, 'later edit')} had to be dropped too.`,
        )
      }
    })
  }

  return { detail, channels, audioProblem, load, edit }
}
