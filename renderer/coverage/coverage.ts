import { defineStore } from 'pinia'
import { computed, ref, shallowRef } from 'vue'
import type { Coverage, MissingTriphone, TextSource, VoiceInfo } from '../../common/api/speak.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { saveTable } from '../app/save-table.ts'
import { showInListen } from '../listen/shown-view.ts'
import { usePrompt } from '../listen/speak/prompt.ts'
import { useSpeaking } from '../listen/speak/speaking.ts'
import { useVoices } from '../listen/voices.ts'

/** A few typed lines are done before a progress bar could be read. */
const QUIET_MS = 300

interface Measured extends Coverage {
  jobId: number
  voice: VoiceInfo
  source: TextSource
}

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

export const useCoverage = defineStore('coverage', () => {
  const [voices, jobs] = [useVoices(), useJobs()]
  const [text, file] = [ref(''), ref<string | null>(null)]
  const source = computed((): TextSource => (file.value ? { file: file.value } : { text: text.value }))
  const measured = shallowRef<Measured>()
  const isMeasuring = ref(false)

  const canMeasure = computed(
    () =>
      Boolean(voices.chosen?.facts && (file.value ?? text.value.trim())) &&
      !isMeasuring.value &&
      !jobs.running,
  )
  /** What is shown is of another text or voice, or of an earlier build. */
  const isStale = computed(
    () =>
      measured.value !== undefined &&
      !(same(measured.value.voice, voices.chosen) && same(measured.value.source, source.value)),
  )

  async function measure(): Promise<void> {
    if (!canMeasure.value) return
    const asked = { voice: voices.chosen!, source: source.value }
    isMeasuring.value = true
    try {
      const job = await call('speak/coverage', { ...asked, voice: asked.voice.folder })
      const coverage = await jobs.follow(job, file.value ? 0 : QUIET_MS)
      if (coverage) measured.value = { ...coverage, ...asked, jobId: job.id }
    } finally {
      isMeasuring.value = false
    }
  }

  /** Without the file's name, which each would repeat. */
  const warnings = computed(() => {
    const { source: read, warnings: all = [] } = measured.value ?? {}
    return read && 'file' in read ? all.map((warning) => warning.replace(`${read.file}: `, '')) : all
  })

  /** Opens its example in Speak, on the unit that stands in for it. */
  async function hear({ sentence, index }: MissingTriphone): Promise<void> {
    const speaking = useSpeaking()
    voices.choose(measured.value!.voice.folder)
    usePrompt().put(sentence, 'text')
    await speaking.say()
    showInListen('speak')
    if (!speaking.units[index]) return
    speaking.select(index)
    await speaking.playAround()
  }

  function exportMissing(): Promise<void> {
    const { jobId } = measured.value!
    return saveTable(t('Export the missing triphones as CSV'), 'missing-triphones', (to) =>
      call('speak/export-missing', { jobId, file: to }),
    )
  }

  return { text, file, measured, warnings, canMeasure, isStale, measure, hear, exportMissing }
})
