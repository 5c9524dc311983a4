import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Span } from '../../common/annotation.ts'
import type { Place } from '../../common/api/outputs.ts'
import { slowed } from '../../common/time-stretch.ts'
import { msToSamples } from '../../common/time.ts'
import { fetchAudio } from './api.ts'
import { choice } from './preferences.ts'
import { latestOnly } from './timing.ts'

export const SLOW_SPEEDS = [0.75, 0.5, 0.25]
export const slowSpeed = choice('slowSpeed', SLOW_SPEEDS, 0.5)

/** With no gap, a looped phone would be a buzz. */
const LOOP_GAP_MS = 350

type Samples = Float32Array<ArrayBuffer>

interface Playback {
  sampleRate: number
  /** Where the samples start, if they are of the sound whose lanes are shown. */
  fromSample?: number
  /** Even when looping is on. */
  isOnce?: boolean
}

/** A source holding just these samples, so that it cannot run past their end. */
function sourceOf(context: BaseAudioContext, samples: Samples, loop: boolean): AudioBufferSourceNode {
  const gap = loop ? msToSamples(LOOP_GAP_MS, context.sampleRate) : 0
  const buffer = context.createBuffer(1, samples.length + gap, context.sampleRate)
  buffer.copyToChannel(samples, 0)
  const source = new AudioBufferSourceNode(context, { buffer, loop })
  source.connect(context.destination)
  return source
}

export const usePlayer = defineStore('player', () => {
  const isPlaying = ref(false)
  const isLooping = ref(false)
  const isSlow = ref(false)
  const playheadSample = ref<number | null>(null)
  const begin = latestOnly()
  let context: AudioContext | undefined
  let source: AudioBufferSourceNode | undefined

  function stop(): void {
    begin()
    source?.stop()
    source = undefined
    isPlaying.value = false
    playheadSample.value = null
  }

  function start(samples: Samples, { sampleRate, fromSample, isOnce }: Playback): void {
    if (samples.length === 0) return
    // At the recording's own rate nothing is interpolated, and the system converts as it does any sound.
    if (context?.sampleRate !== sampleRate) {
      void context?.close()
      context = new AudioContext({ sampleRate })
    }
    const speed = isSlow.value ? slowSpeed.value : 1
    const heard = speed === 1 ? samples : slowed(samples, sampleRate, speed)
    const [clock, started] = [context, sourceOf(context, heard, isLooping.value && !isOnce)]
    const startedAt = clock.currentTime
    source = started
    started.onended = () => source === started && stop()
    started.start()
    void clock.resume()
    isPlaying.value = true

    const follow = () => {
      if (source !== started || fromSample === undefined) return
      const elapsed = (clock.currentTime - startedAt) * sampleRate
      const at = started.loop ? elapsed % started.buffer!.length : elapsed
      playheadSample.value = fromSample + Math.min(samples.length, at * speed)
      requestAnimationFrame(follow)
    }
    follow()
  }

  /** Samples that are still on their way are not played if anything else was asked for meanwhile. */
  async function play(samples: Samples | Promise<Samples>, playback: Playback): Promise<void> {
    stop()
    if (samples instanceof Float32Array) return start(samples, playback)
    const isLatest = begin()
    const arrived = await samples
    if (isLatest()) start(arrived, playback)
  }

  /** Plays a stretch of a recording that is not open. */
  function playPlace({ utteranceId, sampleRate }: Place, span: Span): Promise<void> {
    return play(
      fetchAudio(utteranceId, span).then(({ speech }) => speech),
      { sampleRate, isOnce: true },
    )
  }

  function toggleLoop(): void {
    isLooping.value = !isLooping.value
    if (source) source.loop = false
  }

  return { isPlaying, isLooping, isSlow, playheadSample, play, playPlace, stop, toggleLoop }
})
