import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { PruneReport, PruningPreview } from '../../common/api/prune.ts'
import { BUILT_FORMAT, isSameFormat, type AudioFormat } from '../../common/audio-format.ts'
import { call } from '../app/api.ts'
import { useJobs } from '../app/jobs.ts'
import { oneAtATime } from '../app/timing.ts'
import { showInListen } from '../listen/shown-view.ts'
import { useVoices } from '../listen/voices.ts'
import { useChoices } from './choices.ts'
import { prunedFolder } from './folder-name.ts'

export const usePruning = defineStore('pruning', () => {
  const [choices, jobs, voices] = [useChoices(), useJobs(), useVoices()]
  const choice = computed(() => choices.source && { ...choices.choice, voice: choices.source.folder })
  const chosenFormat = shallowRef<AudioFormat>()
  const format = computed({
    get: () => chosenFormat.value ?? choices.source?.facts?.format ?? BUILT_FORMAT,
    set: ({ encoding, sampleRate }) => (chosenFormat.value = { encoding, sampleRate }),
  })
  const typedFolder = ref('')
  const proposedFolder = computed(() =>
    choice.value ? prunedFolder(choice.value, format.value, choices.text !== undefined) : '',
  )
  const preview = shallowRef<PruningPreview>()
  const expectedBytes = computed(
    () => preview.value?.sizes.find((size) => isSameFormat(size, format.value))?.bytes,
  )
  const report = shallowRef<PruneReport>()
  const canPrune = computed(() => !jobs.running && choice.value !== undefined)

  const foretell = oneAtATime(async () => {
    if (choice.value) preview.value = await call('prune/preview', choice.value)
  })

  async function prune(): Promise<void> {
    if (!choice.value) return
    report.value = undefined
    const job = await call('prune/start', {
      ...choice.value,
      ...format.value,
      folder: typedFolder.value || proposedFolder.value,
      ...(choices.method === 'wvq' && choices.percent > 0 && choices.counting),
    })
    report.value = await jobs.follow(job)
    await voices.load()
  }

  function listenTo(folder: string): void {
    voices.choose(folder)
    showInListen('speak')
  }

  return {
    ...{ choice, format, typedFolder, proposedFolder, preview, expectedBytes, report, canPrune },
    ...{ foretell, prune, listenTo },
  }
})
