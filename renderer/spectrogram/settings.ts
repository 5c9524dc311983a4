import { computed } from 'vue'
import { NARROW_BAND, WIDE_BAND, type SpectrogramSettings } from '../../common/spectrogram.ts'
import { preference } from '../app/preferences.ts'

function ranged(key: string, usual: number, min: number, max: number, step: number) {
  const isValid = (value: unknown) => typeof value === 'number' && value >= min && value <= max
  return { setting: preference(`spectrogram.${key}`, usual, isValid), usual, min, max, step }
}

export const isNarrowBand = preference('spectrogram.isNarrowBand', false)

/** The usual values are Praat's. */
export const SLIDERS = {
  topHz: ranged('topHz', WIDE_BAND.maxHz, 1000, 12_000, 500),
  rangeDb: ranged('rangeDb', 70, 30, 100, 5),
  /** Above 1, it keeps the room's noise pale and the formants dark. */
  contrast: ranged('contrast', 1, 0.5, 3, 0.1),
}

export const analysis = computed((): SpectrogramSettings => ({
  windowMs: (isNarrowBand.value ? NARROW_BAND : WIDE_BAND).windowMs,
  maxHz: SLIDERS.topHz.setting.value,
}))

export const topHzOf = (sampleRate: number): number => Math.min(analysis.value.maxHz, sampleRate / 2)

export function resetSpectrogram(): void {
  isNarrowBand.value = false
  for (const { setting, usual } of Object.values(SLIDERS)) setting.value = usual
}
