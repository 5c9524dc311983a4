import { defineStore } from 'pinia'
import { computed, reactive, ref, shallowRef } from 'vue'
import type { Script, ScriptRequest } from '../../common/api/script.ts'
import { DEFAULT_SCRIPT_OPTIONS } from '../../common/script.ts'
import { call } from '../app/api.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { saveFile } from '../app/save-table.ts'
import { addPrompts } from '../record/add-prompts.ts'

/** A text that is pronounced already is done before a progress bar could be read. */
const QUIET_MS = 400

type Asked = Omit<ScriptRequest, 'struck' | 'kept'>

export const useScript = defineStore('script', () => {
  const jobs = useJobs()
  const [text, file] = [ref(''), ref<string | null>(null)]
  const options = reactive({ ...DEFAULT_SCRIPT_OPTIONS, startsFromCorpus: false })
  const asked = computed((): Asked => ({
    ...options,
    source: file.value ? { file: file.value } : { text: text.value },
  }))
  const shown = shallowRef<{ script: Script; asked: Asked; struck: string[] }>()
  const isChoosing = ref(false)

  const chosen = computed(() => shown.value?.script)
  const struck = computed(() => shown.value?.struck ?? [])
  const texts = computed(() => chosen.value?.sentences.map((sentence) => sentence.text) ?? [])
  const isBusy = computed(() => isChoosing.value || jobs.running !== null)
  const canChoose = computed(() => Boolean(file.value ?? text.value.trim()) && !isBusy.value)
  const isStale = computed(
    () => shown.value !== undefined && JSON.stringify(shown.value.asked) !== JSON.stringify(asked.value),
  )

  /** What is shown stays as it is if this fails or is cancelled. */
  async function run(request: Asked, nowStruck: string[], kept?: string[]): Promise<void> {
    if (isBusy.value) return
    isChoosing.value = true
    try {
      const job = await call('script/choose', { ...request, struck: nowStruck, kept })
      const script = await jobs.follow(job, QUIET_MS)
      if (script) shown.value = { script, asked: request, struck: nowStruck }
    } finally {
      isChoosing.value = false
    }
  }

  async function choose(): Promise<void> {
    if (canChoose.value) await run(asked.value, struck.value)
  }

  /** The others stay, as they may have been read through, and the best one left joins them. */
  const strike = (sentence: string) => run(shown.value!.asked, [...struck.value, sentence], texts.value)

  const restore = (sentence: string) =>
    run(
      shown.value!.asked,
      struck.value.filter((other) => other !== sentence),
    )

  const save = () =>
    saveFile(t('Save the script'), 'script', 'txt', (to) =>
      call('script/save', { file: to, sentences: texts.value }),
    )

  const sendToPrompts = () => addPrompts(texts.value.map((sentence) => ({ text: sentence })))

  return {
    text,
    file,
    options,
    chosen,
    struck,
    canChoose,
    isStale,
    choose,
    strike,
    restore,
    save,
    sendToPrompts,
  }
})
