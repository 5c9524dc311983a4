import { watch } from 'vue'
import { decodeWav } from '../app/decode-wav.ts'
import { usePlayer } from '../app/player.ts'

const STIMULUS_RATE = 16_000

export type Stimulus = Float32Array<ArrayBuffer>

export const decodeStimulus = (wavBase64: string): Promise<Stimulus> => decodeWav(wavBase64, STIMULUS_RATE)

/** Resolves when the player has fallen silent. */
export async function playStimulus(stimulus: Stimulus | Promise<Stimulus>): Promise<void> {
  const player = usePlayer()
  // The editor's slow playback would be judged as a fault of the voice.
  player.isSlow = false
  await player.play(stimulus, { sampleRate: STIMULUS_RATE, isOnce: true })
  if (!player.isPlaying) return
  await new Promise((resolve) => watch(() => player.isPlaying, resolve, { once: true, flush: 'sync' }))
}
