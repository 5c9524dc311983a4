import type { Message } from '../app/i18n.ts'
import { NO_PROCESSING, processingLeftOn } from './microphone-faults.ts'
import type { Chunk } from './tape.ts'
import { openTap } from './taps.ts'

/** A device that has given nothing in so many checks on end has stopped. One may fall in a pause of the page. */
const STALL = { checkMs: 1000, checks: 4 }

export interface Microphone {
  sampleRate: number
  channelCount: number
  processing: Message[]
  close(): void
}

interface Listeners {
  onChunk(chunk: Chunk): void
  onLost(): void
}

/** An empty `deviceId` is the system's choice. */
export async function openMicrophone(deviceId: string, { onChunk, onLost }: Listeners): Promise<Microphone> {
  if (!navigator.mediaDevices) throw new DOMException('', 'NotSupportedError')
  const stream = await navigator.mediaDevices.getUserMedia({
    audio: {
      ...NO_PROCESSING,
      channelCount: { ideal: 2 },
      ...(deviceId && { deviceId: { exact: deviceId } }),
    },
  })
  const track = stream.getAudioTracks()[0]!
  const settings = track.getSettings()
  const channelCount = Math.min(2, settings.channelCount ?? 2)
  let silentChecks = 0
  const tap = await openTap(track, channelCount, (chunk) => {
    silentChecks = 0
    onChunk(chunk)
  }).catch((error: unknown) => {
    track.stop()
    throw error
  })
  const hasStopped = () => track.readyState === 'ended' || ++silentChecks > STALL.checks
  const watchdog = setInterval(() => hasStopped() && onLost(), STALL.checkMs)
  track.onended = onLost
  return {
    sampleRate: tap.sampleRate,
    channelCount,
    processing: processingLeftOn(settings),
    close() {
      clearInterval(watchdog)
      track.onended = null
      tap.close()
      track.stop()
    },
  }
}
