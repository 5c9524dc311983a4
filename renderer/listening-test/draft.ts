import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { TestDesign } from '../../common/api/listening-test.ts'
import { TEST_LIMITS, trialCount, type TestKind } from '../../common/listening-test.ts'
import { t } from '../app/i18n.ts'
import { useJobs } from '../app/jobs.ts'
import { useVoices } from '../listen/voices.ts'
import { useListeningTests } from './tests.ts'

/** The form for a new test. It outlasts a visit to another view. */
export const useTestDraft = defineStore('test-draft', () => {
  const [tests, allVoices] = [useListeningTests(), useVoices()]
  const [name, kind, mostSentences] = [ref(''), ref<TestKind>('scores'), ref(10)]
  const [usesCorpus, text, file] = [ref(false), ref(''), ref<string | null>(null)]
  const usualName = computed(() => t('Test {number}', { number: (tests.all?.[0]?.id ?? 0) + 1 }))

  // A voice that is added while the form is open comes ticked.
  const unticked = ref<string[]>([])
  const folders = computed(() => allVoices.usable.map(({ folder }) => folder))
  const voices = computed({
    get: () => folders.value.filter((folder) => !unticked.value.includes(folder)),
    set: (ticked) => (unticked.value = folders.value.filter((folder) => !ticked.includes(folder))),
  })

  const source = computed((): TestDesign['source'] => {
    if (usesCorpus.value) return 'corpus'
    return file.value ? { file: file.value } : { text: text.value }
  })
  const typedLines = computed(() =>
    usesCorpus.value || file.value
      ? Infinity
      : new Set(text.value.split('\n').flatMap((line) => line.trim() || [])).size,
  )
  const trials = computed(() =>
    trialCount(kind.value, voices.value.length, Math.min(mostSentences.value, typedLines.value)),
  )

  /** What keeps the test from being made. */
  const lack = computed(() => {
    const count = mostSentences.value
    if (voices.value.length < 2) return t('Tick two voices or more.')
    if (voices.value.length > TEST_LIMITS.voices)
      return t('A test can have {count} voices at most.', { count: TEST_LIMITS.voices })
    if (typedLines.value === 0) return t('Type some sentences, or choose a file.')
    if (!Number.isInteger(count) || count < 1 || count > TEST_LIMITS.sentences)
      return t('A test can have from 1 to {count} sentences.', { count: TEST_LIMITS.sentences })
    return ''
  })
  const canMake = computed(() => !lack.value && !useJobs().running)

  async function make(): Promise<void> {
    if (!canMake.value) return
    const isMade = await tests.create({
      name: name.value.trim() || usualName.value,
      kind: kind.value,
      voices: voices.value,
      source: source.value,
      sentences: mostSentences.value,
    })
    if (isMade) name.value = ''
  }

  return { name, usualName, kind, voices, usesCorpus, text, file, mostSentences, trials, lack, canMake, make }
})
