import { defineStore } from 'pinia'
import { ref } from 'vue'
import { useCorpus } from './corpus.ts'

/** The note or transcript being typed lives outside its field, and keeps its utterance, so that moving on cannot lose it. */
export const useRemarks = defineStore('remarks', () => {
  const corpus = useCorpus()
  const draft = ref<{ id: number; field: 'note' | 'text'; text: string } | null>(null)

  /** The utterances whose transcript was changed in this window since they were last aligned. */
  const retypedIds = ref(new Set<number>())

  async function toggleFlag(id: number | null): Promise<void> {
    const row = corpus.rowOf(id)
    if (row) await corpus.remark(row.id, { isFlagged: !row.isFlagged })
  }

  function begin(id: number | null, field: 'note' | 'text'): void {
    const row = corpus.rowOf(id)
    if (row) draft.value ??= { id: row.id, field, text: row[field] }
  }

  async function finish(isKept: boolean): Promise<void> {
    if (!draft.value) return
    const { id, field, text } = draft.value
    draft.value = null
    if (!isKept || text === corpus.rowOf(id)?.[field]) return
    await corpus.remark(id, { [field]: text }).catch((error: unknown) => {
      draft.value ??= { id, field, text }
      throw error
    })
    if (field === 'text') retypedIds.value.add(id)
  }

  return { draft, retypedIds, toggleFlag, begin, finish }
})
