import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { VoiceInfo } from '../../common/api/speak.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { usePicker } from '../app/picker.ts'
import { useStudio } from '../app/studio.ts'
import { latestOnly } from '../app/timing.ts'
import { useBuilding } from '../build/building.ts'

/** The project's own voice, and those that were pruned from it or added. */
export const useVoices = defineStore('voices', () => {
  const all = shallowRef<VoiceInfo[] | null>(null)
  const usable = computed(() => all.value?.filter(({ facts }) => facts) ?? [])
  const chosenFolder = ref<string>()
  /** The one that Listen speaks with. */
  const chosen = computed(
    () => all.value?.find(({ folder }) => folder === chosenFolder.value) ?? all.value?.[0],
  )
  const begin = latestOnly()

  async function adopt(listing: Promise<VoiceInfo[]>): Promise<void> {
    const isLatest = begin()
    const listed = await listing
    if (isLatest()) all.value = listed
  }

  const load = () => adopt(call('voices/list', {}))
  const add = (folder: string) => adopt(call('voices/add', { folder }))
  const forget = (folder: string) => adopt(call('voices/forget', { folder }))

  function choose(folder: string | undefined): void {
    chosenFolder.value = folder
  }

  async function pickAndAdd(): Promise<void> {
    const [picked] = await usePicker().pick({ kind: 'folder', title: t('Add a voice') })
    if (!picked) return
    await add(picked)
    choose(picked)
    useStudio().workspace = 'Listen'
  }

  async function build(): Promise<void> {
    useStudio().workspace = 'Listen'
    await useBuilding().build()
    await load()
    choose(undefined)
  }

  return { all, usable, chosen, load, add, forget, choose, pickAndAdd, build }
})
