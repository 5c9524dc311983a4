import { watch } from 'vue'
import { delay } from '../app/timing.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useEditor } from '../editor/editor.ts'
import { useSearch } from '../search/search.ts'

/** Long enough for the frame that shows an utterance to be out. */
const AFTER_MS = 30

/** Once an utterance is drawn, gets the next ready: that of the next hit, or else the next in the list. */
export function keepNextReady(): void {
  const [corpus, editor, search] = [useCorpus(), useEditor(), useSearch()]
  let doneForId: number | undefined
  watch(
    () => editor.isDrawn && editor.shownId,
    async (id) => {
      if (!id || id === doneForId) return
      doneForId = id
      await delay(AFTER_MS)
      if (editor.utteranceId !== id) return
      const hits = search.isOpen ? search.hits.slice(search.current + 1) : []
      const hit = hits.find(({ utteranceId }) => utteranceId !== id)
      const nextId = hit?.utteranceId ?? corpus.neighbour(id, 1)?.id
      if (nextId !== undefined) await editor.prefetch(nextId, hit)
    },
  )
}
