import { defineStore } from 'pinia'
import { ref } from 'vue'
import { useCorpus } from './corpus.ts'

/** The note being typed lives outside its field, and keeps its utterance, so that moving on cannot lose it. */
export const useRemarks = defineStore('remarks', () => {
  const corpus = useCorpus()
  const draft = ref<{ id: number; text: string } | null>(null)

  async function toggleFlag(id: number | null): Promise<void> {
    const row = corpus.rowOf(id)
    if (row) await corpus.remark(row.id, { isFlagged: !row.isFlagged })
  }

  function beginNote(id: number | null): void {
    const row = corpus.rowOf(id)
    if (row) draft.value ??= { id: row.id, text: row.note }
  }

  async function finishNote(isKept: boolean): Promise<void> {
    if (!draft.value) return
    const { id, text } = draft.value
    draft.value = null
    if (!isKept || text === corpus.rowOf(id)?.note) return
    await corpus.remark(id, { note: text }).catch((error: unknown) => {
      draft.value ??= { id, text }
      throw error
    })
  }

  return { draft, toggleFlag, beginNote, finishNote }
})
