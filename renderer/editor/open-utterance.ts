import { shallowRef } from 'vue'
import type { UtteranceDetail } from '../../common/api/outputs.ts'
import { messageOf, UserError } from '../../common/errors.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useStudio } from '../app/studio.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { changed, type Change } from './change.ts'
import { fetchCurrentDetail } from './fetch-detail.ts'
import { soundOf } from './sound/shelf.ts'
import type { Sound } from './sound/sound.ts'

/**
 * The page's copy of one utterance. An edit shows at once, and is stored in the order made.
 * `beforeLoaded` is the last chance to make an edit that is under way, before the copy is replaced.
 */
export function useOpenUtterance(beforeLoaded: () => void) {
  const [writes, studio, corpus] = [useWrites(), useStudio(), useCorpus()]
  const detail = shallowRef<UtteranceDetail | null>(null)
  const sound = shallowRef<Sound | null>(null)
  const begin = latestOnly()
  /** Counts refusals. Edits made on top of a refused one are void too. */
  let refusals = 0
  let editCount = 0

  /** An edit made while the answer was on its way would be missing from it, so that answer is not used. */
  async function fetchDetail(
    id: number,
    isWanted: () => boolean,
    meanwhile: (fetched: UtteranceDetail) => unknown,
  ): Promise<UtteranceDetail | undefined> {
    for (;;) {
      const editsBefore = editCount
      await writes.settled()
      if (!isWanted()) return undefined
      const fetched = await fetchCurrentDetail(id)
      if (!isWanted()) return undefined
      await meanwhile(fetched)
      beforeLoaded()
      if (editCount === editsBefore) return fetched
    }
  }

  /** `onShown` runs in the same tick as the change, so no frame mixes two utterances. */
  async function load(
    id: number,
    prepare: (sound: Sound, detail: UtteranceDetail) => Promise<void>,
    onShown: (isAnother: boolean) => void,
  ): Promise<void> {
    const isLatest = begin()
    const isAnother = ({ audioKey }: UtteranceDetail) =>
      id !== detail.value?.id || audioKey !== detail.value.audioKey
    let coming: Sound | undefined
    const fetched = await fetchDetail(id, isLatest, (fetched) => {
      coming = soundOf(fetched)
      // The sound is there in a moment, and labels over empty lanes would flicker.
      return isAnother(fetched) && prepare(coming, fetched)
    })
    if (!fetched || !isLatest()) return
    const wasAnother = isAnother(fetched)
    detail.value = fetched
    sound.value = coming!
    onShown(wasAnother)
  }

  async function store({ id, revision }: UtteranceDetail, change: Change, heard: Sound): Promise<void> {
    if (change.type === 'closures') {
      const stored = await call('glottis/correct', { id, remove: change.remove, add: change.add })
      heard.noteStored(stored.corrections)
      writes.history = stored.history
    } else {
      const stored = await call('utterances/edit', { id, revision, edit: change })
      corpus.update(stored.row)
      writes.history = stored.history
    }
  }

  function edit(change: Change): void {
    const [before, heard] = [detail.value, sound.value!]
    if (!before) return
    detail.value = changed(before, change, studio.state!.author)
    if (detail.value === before) return
    const [ordinal, refusalsBefore] = [++editCount, refusals]

    void writes.enqueue(async () => {
      if (refusals !== refusalsBefore) return
      try {
        await store(before, change, heard)
      } catch (error) {
        refusals++
        if (detail.value?.id === before.id) detail.value = before
        writes.version++
        if (editCount === ordinal) throw error
        const dropped = t(
          '{count} later edit had to be dropped too. | {count} later edits had to be dropped too.',
          { count: editCount - ordinal },
        )
        throw new UserError(`${messageOf(error)} ${dropped}`)
      }
    })
  }

  return { detail, sound, load, edit }
}
