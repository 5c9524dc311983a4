import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef } from 'vue'
import type { CatalogueState } from '../../common/api/catalogue.ts'
import { diphoneKey, isMissing, type CatalogueEdit } from '../../common/catalogue.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { addPrompts } from '../record/add-prompts.ts'
import { showInRecord } from '../record/views.ts'
import { filterCatalogue, promptsOf, type CatalogueFilter } from './catalogue-filter.ts'

export const useCatalogue = defineStore('catalogue', () => {
  const writes = useWrites()
  const state = shallowRef<CatalogueState | null>(null)
  const filter = reactive<CatalogueFilter>({ group: null, part: 'all', query: '' })
  /** The diphone in the form. It is empty for a new one, and null while the form is closed. */
  const openKey = ref<string | null>(null)
  const begin = latestOnly()

  const shown = computed(() => (state.value ? filterCatalogue(state.value, filter) : []))
  const recordable = computed(() => (filter.part === 'removed' ? [] : shown.value))
  const prompts = computed(() => ({
    shown: promptsOf(recordable.value),
    missing: promptsOf(recordable.value.filter(isMissing)),
  }))

  /** Also finds one that was taken out. */
  function find(key: string | null) {
    const { entries = [], removed = [] } = state.value ?? {}
    return [...entries, ...removed].find((entry) => diphoneKey(entry) === key)
  }

  async function load(): Promise<void> {
    const isLatest = begin()
    await writes.settled()
    const fetched = await call('catalogue/get', {})
    if (isLatest()) state.value = fetched
  }

  const store = (edits: CatalogueEdit[], fromDefault: boolean) =>
    writes.change(() => call('catalogue/edit', { edits, fromDefault }))

  function offerUndo(text: string, earlierEdits: CatalogueEdit[]): void {
    useNotices().tell(text, { title: t('Undo'), run: () => store(earlierEdits, true) })
  }

  async function edit(change: CatalogueEdit): Promise<void> {
    const earlierEdits = await store([change], false)
    const diphone = diphoneKey(change)
    offerUndo(
      change.prompt === null
        ? t('{diphone} was taken out.', { diphone })
        : t('{diphone} was stored.', { diphone }),
      earlierEdits,
    )
  }

  const reset = async (): Promise<void> =>
    offerUndo(t('The catalogue is the default again.'), await store([], true))

  async function record(which: keyof typeof prompts.value): Promise<void> {
    await addPrompts(prompts.value[which])
    showInRecord('record')
  }

  return { state, filter, openKey, shown, prompts, find, load, offerUndo, edit, reset, record }
})
