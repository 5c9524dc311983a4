import { watch } from 'vue'
import { delay } from '../app/timing.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useEditor } from '../editor/editor.ts'
import { isQueueShown } from '../review/checking.ts'
import { placeOf } from '../review/listing.ts'
import { useQueue } from '../review/queue.ts'
import { useSearch } from '../search/search.ts'

/** Long enough for the frame that shows an utterance to be out. */
const AFTER_MS = 30

/** Once an utterance is drawn, gets the next ready: that of the next entry or hit, or else the next in the list. */
export function keepNextReady(): void {
  const [corpus, editor, queue, search] = [useCorpus(), useEditor(), useQueue(), useSearch()]
  const nextEntry = () =>
    isQueueShown() ? queue.ahead.find(({ utteranceId }) => utteranceId !== editor.shownId) : undefined
  let doneFor: string | undefined
  watch(
    () => editor.isDrawn && `${editor.shownId}/${nextEntry()?.id}`,
    async (key) => {
      if (!key || key === doneFor) return
      doneFor = key
      const id = editor.shownId!
      await delay(AFTER_MS)
      if (editor.utteranceId !== id) return
      const entry = nextEntry()
      if (entry) return editor.prefetch(entry.utteranceId, placeOf(entry))
      const hits = search.isOpen ? search.hits.slice(search.current + 1) : []
      const hit = hits.find(({ utteranceId }) => utteranceId !== id)
      const nextId = hit?.utteranceId ?? corpus.neighbour(id, 1)?.id
      if (nextId !== undefined) await editor.prefetch(nextId, hit)
    },
  )
}
