import { defineStore } from 'pinia'
import { computed, ref } from 'vue'
import type { PruningChoice } from '../../common/api/prune.ts'
import type { TextSource } from '../../common/api/speak.ts'
import { PAPER_RATE, type PruningMethod } from '../../common/pruning.ts'
import { selection } from '../listen/speak/settings.ts'
import { useVoices } from '../listen/voices.ts'

export const HIGHEST_PERCENT = 95

/** What Prune, Distortion and Triphone share, so that the figures are of the pruning that will be made. */
export const useChoices = defineStore('pruning-choices', () => {
  const voices = useVoices()
  const sourceFolder = ref<string>()
  const source = computed(
    () => voices.usable.find(({ folder }) => folder === sourceFolder.value) ?? voices.usable[0],
  )
  const method = ref<PruningMethod>('wvq')
  const percent = ref(Math.round(100 * PAPER_RATE))
  const dropsOutliers = ref(false)
  /** Empty for the corpus itself. */
  const textFile = ref('')

  const text = computed((): TextSource | undefined => (textFile.value ? { file: textFile.value } : undefined))
  /** The search is set as in Listen, so that the units that are kept are those that will be asked for. */
  const counting = computed(() => ({ text: text.value, selection: selection.value }))
  const choice = computed((): Omit<PruningChoice, 'voice'> => ({
    method: method.value,
    rate: percent.value / 100,
    dropsOutliers: dropsOutliers.value,
  }))

  return { sourceFolder, source, method, percent, dropsOutliers, textFile, text, counting, choice }
})
