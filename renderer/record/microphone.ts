import type { Message } from '../app/i18n.ts'
import workletUrl from './capture-worklet.ts?worker&url'
import { NO_PROCESSING, processingLeftOn } from './microphone-faults.ts'
import type { Chunk } from './tape.ts'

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
  let context: AudioContext | undefined
  try {
    // At the device's own rate nothing is interpolated. Long buffers ride out a busy computer.
    context = new AudioContext({ sampleRate: settings.sampleRate, latencyHint: 'playback' })
    await context.audioWorklet.addModule(workletUrl)
  } catch (error) {
    track.stop()
    void context?.close()
    throw error
  }
  const capture = new AudioWorkletNode(context, 'capture', {
    numberOfOutputs: 0,
    channelCount,
    channelCountMode: 'explicit',
    channelInterpretation: 'discrete',
  })
  const source = context.createMediaStreamSource(stream)
  source.connect(capture)
  void context.resume()

  let silentChecks = 0
  const watchdog = setInterval(
    () => (track.readyState === 'ended' || ++silentChecks > STALL.checks) && onLost(),
    STALL.checkMs,
  )
  track.onended = onLost
  capture.port.onmessage = ({ data }: MessageEvent<Chunk>) => {
    silentChecks = 0
    onChunk(data)
  }
  return {
    sampleRate: context.sampleRate,
    channelCount,
    processing: processingLeftOn(settings),
    close() {
      clearInterval(watchdog)
      track.onended = capture.port.onmessage = null
      source.disconnect()
      track.stop()
      void context.close()
    },
  }
}
