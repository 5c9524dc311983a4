import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { ListeningTest, Sitting, TestDesign } from '../../common/api/listening-test.ts'
import type { ResultTable } from '../../common/listening-test.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useNotices } from '../app/notices.ts'
import { saveTable } from '../app/save-table.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'

export const useListeningTests = defineStore('listening-tests', () => {
  const [writes, notices] = [useWrites(), useNotices()]
  const all = shallowRef<ListeningTest[] | null>(null)
  const chosenId = ref<number | 'new'>()
  /** Nothing while a new one is being made. */
  const chosen = computed(() =>
    chosenId.value === 'new'
      ? undefined
      : (all.value?.find(({ id }) => id === chosenId.value) ?? all.value?.[0]),
  )
  /** Results are fetched only while they are shown, and a sitting starts from the other part. */
  const part = ref<'listeners' | 'results'>('listeners')
  const sitting = shallowRef<Sitting | null>(null)
  const begin = latestOnly()

  async function load(): Promise<void> {
    const isLatest = begin()
    const listed = await call('listening/list', {})
    if (isLatest()) all.value = listed
  }

  const change = <Result>(write: () => Promise<Result>) => writes.enqueue(write).finally(load)

  async function create(design: TestDesign): Promise<boolean> {
    const made = await useJobs().follow(await call('listening/create', design))
    if (!made) return false
    await load()
    chosenId.value = made.id
    part.value = 'listeners'
    return true
  }

  async function join(testId: number, name: string): Promise<void> {
    const joined = await writes.enqueue(() => call('listening/join', { testId, name }))
    part.value = 'listeners'
    sitting.value = joined
  }

  function leave(): Promise<void> {
    sitting.value = null
    return writes.settled().then(load)
  }

  function askToDelete({ id: testId, name }: ListeningTest): void {
    notices.ask(t('Delete “{name}” with all its answers? This cannot be undone.', { name }), {
      title: t('Delete'),
      run: () => change(() => call('listening/delete', { testId })),
    })
  }

  function askToRemove({ id: listenerId, name }: ListeningTest['listeners'][number]): void {
    notices.ask(t('Delete the answers of {name}? This cannot be undone.', { name }), {
      title: t('Delete'),
      run: () => change(() => call('listening/remove-listener', { listenerId })),
    })
  }

  function exportTable(table: ResultTable): Promise<void> {
    const { id: testId, name } = chosen.value!
    const title = t(table === 'answers' ? 'Export the answers as CSV' : 'Export the summary as CSV')
    return saveTable(title, `${name} ${table}`, (file) => call('listening/export', { testId, table, file }))
  }

  return {
    ...{ all, chosenId, chosen, part, sitting },
    ...{ load, create, join, leave, askToDelete, askToRemove, exportTable },
  }
})
