import { ref } from 'vue'
import {
  DEFAULT_SELECTION,
  JOIN_FEATURES,
  MAX_WEIGHT,
  type SelectionSettings,
} from '../../../common/selection.ts'
import { preference } from '../../app/preferences.ts'

const isInRange = (value: unknown) => typeof value === 'number' && value >= 0 && value <= MAX_WEIGHT

function isSelection(value: unknown): boolean {
  const { weights, joinThreshold } = (value ?? {}) as Partial<SelectionSettings>
  return (
    joinThreshold !== 0 && [joinThreshold, ...JOIN_FEATURES.map((name) => weights?.[name])].every(isInRange)
  )
}

export const selection = preference('speak.selection', DEFAULT_SELECTION, isSelection)
export const isSelectionUsual = (): boolean =>
  JSON.stringify(selection.value) === JSON.stringify(DEFAULT_SELECTION)
export const areWeightsShown = ref(false)
