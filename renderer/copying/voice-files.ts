import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { CopyingOutputs, PhoOptions } from '../../common/api/copying.ts'
import type { ExportReport } from '../../common/api/outputs.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { usePicker } from '../app/picker.ts'
import { preference } from '../app/preferences.ts'
import { useWrites } from '../app/writes.ts'
import { useBuilding } from '../build/building.ts'
import { useCorpus } from '../corpus/corpus.ts'

const MOST_REMEMBERED = 8

/** A voice such as hn1 serves in every project. The latest comes first. */
const otherFiles = preference<string[]>(
  'mbrolaVoices',
  [],
  (value) => Array.isArray(value) && value.every((file) => typeof file === 'string'),
)

/** The project's MBROLA voice and the user's others, and the `.pho` export that is held against one. */
export const useVoiceFiles = defineStore('voice-files', () => {
  const [jobs, writes, corpus] = [useJobs(), useWrites(), useCorpus()]
  const state = shallowRef<CopyingOutputs['mbrola/state'] | null>(null)
  const outFile = ref('')
  const picked = ref<string>()
  const symbols = ref<PhoOptions['symbols']>()
  const checks = ref(true)
  const exported = shallowRef<(ExportReport & { voice?: string }) | null>(null)

  const own = computed(() => state.value?.last ?? null)
  const all = computed(() => [...new Set([...(own.value ? [own.value.file] : []), ...otherFiles.value])])
  const chosen = computed({
    get: () => all.value.find((file) => file === picked.value) ?? all.value[0],
    set: (file) => (picked.value = file),
  })
  const isOwnChosen = computed(() => own.value !== null && chosen.value === own.value.file)
  const canStart = computed(() => !jobs.running && corpus.totals.phones > 0)

  async function load(): Promise<void> {
    await writes.settled()
    state.value = await call('mbrola/state', {})
  }

  async function write(): Promise<void> {
    await load()
    const file = outFile.value || state.value!.proposedFile
    const report = await jobs.follow(await call('mbrola/write', { file }))
    await load()
    if (report) picked.value = report.file
  }

  async function pickAndAdd(): Promise<void> {
    const [file] = await usePicker().pick({ kind: 'file', title: t('Choose an MBROLA voice file') })
    if (!file) return
    await call('mbrola/describe', { file })
    otherFiles.value = [...new Set([file, ...otherFiles.value])].slice(0, MOST_REMEMBERED)
    picked.value = file
  }

  function forget(): void {
    otherFiles.value = otherFiles.value.filter((file) => file !== chosen.value)
  }

  async function exportPho(): Promise<void> {
    exported.value = null
    await writes.settled()
    const pho = { symbols: symbols.value, voice: checks.value ? chosen.value : undefined }
    const folder = `${useBuilding().exportFolder}/pho`
    const report = await jobs.follow(await call('export/start', { format: 'pho', folder, pho }))
    exported.value = report ? { ...report, voice: pho.voice } : null
  }

  return {
    ...{ state, outFile, symbols, checks, exported, own, all, chosen, isOwnChosen, canStart },
    ...{ load, write, pickAndAdd, forget, exportPho },
  }
})
