import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { ExportFormat } from '../../common/api/export-formats.ts'
import type { BreakSummary, ExportReport, LastBuild } from '../../common/api/outputs.ts'
import { call } from '../app/api.ts'
import { useJobs } from '../app/jobs.ts'
import { useStudio } from '../app/studio.ts'
import { useWrites } from '../app/writes.ts'
import { useCorpus } from '../corpus/corpus.ts'

export const useBuilding = defineStore('building', () => {
  const [jobs, writes, project] = [useJobs(), useWrites(), useStudio().project!]
  const voiceFolder = ref(project.voiceFolder)
  const exportFolder = ref(project.exportFolder)
  const format = ref<ExportFormat>('textgrid')
  const last = shallowRef<LastBuild | null>(null)
  const breaks = shallowRef<BreakSummary | null>(null)
  const exported = shallowRef<ExportReport | null>(null)
  const corpus = useCorpus()
  const canBuild = computed(() => !jobs.running && corpus.totals.phones > 0 && voiceFolder.value !== '')
  // Words alone can be exported, and so can pitch marks.
  const canExport = computed(() => !jobs.running && corpus.rows.length > 0 && exportFolder.value !== '')

  async function load(): Promise<void> {
    await writes.settled()
    ;[last.value, breaks.value] = await Promise.all([call('build/last', {}), call('breaks/get', {})])
  }

  async function start(folder: string, isFull = false): Promise<void> {
    await writes.settled()
    await jobs.follow(await call('build/start', { folder, isFull }))
    await load()
  }

  /** Each format has a folder of its own, since HTK and xlabel files have the same names. */
  async function exportLabels(): Promise<void> {
    exported.value = null
    await writes.settled()
    const job = await call('export/start', {
      format: format.value,
      folder: `${exportFolder.value}/${format.value}`,
    })
    exported.value = (await jobs.follow(job)) ?? null
  }

  return {
    voiceFolder,
    exportFolder,
    format,
    last,
    breaks,
    exported,
    canBuild,
    canExport,
    load,
    build: () => start(voiceFolder.value),
    buildAll: () => start(voiceFolder.value, true),
    /** Where the last build is, whatever has been typed since. */
    rebuild: () => start(last.value!.folder),
    exportLabels,
  }
})
