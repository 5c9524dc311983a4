import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { Span } from '../../common/annotation.ts'
import type { Place } from '../../common/api/outputs.ts'
import { fetchAudio } from './api.ts'

/** A source holding just these samples, so that it cannot run past their end. */
function sourceOf(context: BaseAudioContext, samples: Float32Array<ArrayBuffer>): AudioBufferSourceNode {
  const buffer = context.createBuffer(1, samples.length, context.sampleRate)
  buffer.copyToChannel(samples, 0)
  const source = new AudioBufferSourceNode(context, { buffer })
  source.connect(context.destination)
  return source
}

export const usePlayer = defineStore('player', () => {
  const isPlaying = ref(false)
  /** The sample being heard, when it is in the utterance that the editor shows. */
  const playheadSample = ref<number | null>(null)
  let context: AudioContext | undefined
  let source: AudioBufferSourceNode | undefined

  function stop(): void {
    source?.stop()
    source = undefined
    isPlaying.value = false
    playheadSample.value = null
  }

  function play(samples: Float32Array<ArrayBuffer>, sampleRate: number, fromSample?: number): void {
    stop()
    if (samples.length === 0) return
    // At the recording's own rate nothing is interpolated, and the system converts as it does any sound.
    if (context?.sampleRate !== sampleRate) {
      void context?.close()
      context = new AudioContext({ sampleRate })
    }
    const [clock, started] = [context, sourceOf(context, samples)]
    const startedAt = clock.currentTime
    source = started
    started.onended = () => source === started && stop()
    started.start()
    void clock.resume()
    isPlaying.value = true

    const follow = () => {
      if (source !== started || fromSample === undefined) return
      playheadSample.value =
        fromSample + Math.min(samples.length, (clock.currentTime - startedAt) * sampleRate)
      requestAnimationFrame(follow)
    }
    follow()
  }

  /** Plays a stretch of a recording that is not open. */
  async function playPlace({ utteranceId, sampleRate }: Place, span: Span): Promise<void> {
    play((await fetchAudio(utteranceId, span)).speech, sampleRate)
  }

  return { isPlaying, playheadSample, play, playPlace, stop }
})
