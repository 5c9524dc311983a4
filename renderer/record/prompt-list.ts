import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Prompt, Take } from '../../common/api/record.ts'
import { call, fetchTake } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useNotices } from '../app/notices.ts'
import { usePlayer } from '../app/player.ts'
import { latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'
import { isRecorded, isWaiting, nextWaiting } from './prompt-order.ts'
import { pitchHistory, referencePitchHz } from './take-warnings.ts'

export const usePromptList = defineStore('promptList', () => {
  const writes = useWrites()
  const isLoaded = ref(false)
  const prompts = shallowRef<Prompt[]>([])
  const currentId = ref<number | null>(null)
  /** The prompt whose takes are shown. After a take it stays behind while the prompter goes on. */
  const reviewedId = ref<number | null>(null)
  const index = computed(() => prompts.value.findIndex(({ id }) => id === currentId.value))
  const current = computed(() => prompts.value[index.value])
  const reviewed = computed(() => prompts.value.find(({ id }) => id === reviewedId.value))
  const counts = computed(() => ({
    recorded: prompts.value.filter(isRecorded).length,
    waiting: prompts.value.filter(isWaiting).length,
  }))
  const historyHz = computed(() => pitchHistory(prompts.value))
  const referenceHz = computed(() => referencePitchHz(historyHz.value))
  const begin = latestOnly()

  function goTo(prompt: Prompt | undefined): void {
    if (prompt) currentId.value = reviewedId.value = prompt.id
  }

  const goOn = () => goTo(nextWaiting(prompts.value, index.value))

  async function load(): Promise<void> {
    const isLatest = begin()
    const loaded = await call('prompts/list', {})
    if (!isLatest()) return
    const [earlierIndex, wasDone] = [index.value, counts.value.waiting === 0]
    prompts.value = loaded
    isLoaded.value = true
    if (!current.value) goTo(nextWaiting(loaded, earlierIndex - 1) ?? loaded.at(-1))
    else if (wasDone) goOn()
  }

  /** A write that answers with its prompt, which shows without waiting for the whole list. */
  function change(write: () => Promise<Prompt>): Promise<void> {
    return writes.change(async () => {
      const changed = await write()
      begin()
      prompts.value = prompts.value.map((prompt) => (prompt.id === changed.id ? changed : prompt))
    })
  }

  async function toggleSkip(): Promise<void> {
    const { id, isSkipped } = current.value!
    // Before the answer, so that a second press is for the next prompt.
    if (!isSkipped) goOn()
    await change(() => call('prompts/skip', { id, isSkipped: !isSkipped }))
  }

  const remove = (gone: Prompt[]) =>
    writes.change(() => call('prompts/remove', { ids: gone.map(({ id }) => id) }))

  function removeUnrecorded(): void {
    const gone = prompts.value.filter(({ takes }) => takes.length === 0)
    const question = t('{count} prompt has no take. | {count} prompts have no take.', { count: gone.length })
    useNotices().ask(question, { title: t('Remove from the list'), run: () => remove(gone) })
  }

  return {
    ...{ isLoaded, prompts, currentId, reviewedId, index, current, reviewed, counts, historyHz, referenceHz },
    ...{ load, change, goTo, goOn, toggleSkip, remove, removeUnrecorded },
    step: (by: 1 | -1) => goTo(prompts.value[index.value + by]),
    choose: (promptId: number, number: number) => change(() => call('takes/choose', { promptId, number })),
    hear: (promptId: number, { number, sampleRate }: Take) =>
      usePlayer().play(
        fetchTake({ promptId, number }).then(({ speech }) => speech),
        { sampleRate, isOnce: true },
      ),
  }
})
