import { UserError } from '../../common/errors.ts'
import type { AudioInfo } from './types.ts'

export const MAX_HOURS = 4
const MIN_SAMPLE_RATE = 1000
const MAX_SAMPLE_RATE = 768_000
const MAX_CHANNELS = 64
/** Over all channels. Four hours of stereo at 48 kHz fit. */
const MAX_SAMPLES_AT_ONCE = 1_500_000_000

export const EXPORT_AGAIN = 'Copy or export the recording again.'

export const SAMPLE_RATES = `${MIN_SAMPLE_RATE} to ${MAX_SAMPLE_RATE} Hz`

export const isSampleRate = (hz: number): boolean =>
  Number.isInteger(hz) && hz >= MIN_SAMPLE_RATE && hz <= MAX_SAMPLE_RATE

export function checkFormat(sampleRate: number, channelCount: number): void {
  if (!isSampleRate(sampleRate)) {
    throw new UserError(
      `The header gives a sample rate of ${sampleRate} Hz; Madi reads ${SAMPLE_RATES}. ${EXPORT_AGAIN}`,
    )
  }
  if (channelCount < 1 || channelCount > MAX_CHANNELS) {
    throw new UserError(
      `The header gives ${channelCount} channels; Madi reads 1 to ${MAX_CHANNELS}. ${EXPORT_AGAIN}`,
    )
  }
}

export function checkLength(sampleCount: number, sampleRate: number): void {
  if (sampleCount === 0) throw new UserError(`The recording has no samples. ${EXPORT_AGAIN}`)
  if (sampleCount > MAX_HOURS * 3600 * sampleRate) {
    throw new UserError(`The recording is over ${MAX_HOURS} hours long. Split it into shorter ones.`)
  }
}

export function allocateChannels({ channelCount }: AudioInfo, sampleCount: number): Float32Array[] {
  if (channelCount * sampleCount > MAX_SAMPLES_AT_ONCE) {
    throw new UserError('The recording is too large to hold in memory. Split it, or keep fewer channels.')
  }
  return Array.from({ length: channelCount }, () => new Float32Array(sampleCount))
}
