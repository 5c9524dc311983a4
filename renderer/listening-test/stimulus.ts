import { watch } from 'vue'
import { usePlayer } from '../app/player.ts'

export const STIMULUS_RATE = 16_000

export type Stimulus = Float32Array<ArrayBuffer>

export async function decodeStimulus(wavBase64: string): Promise<Stimulus> {
  const { buffer } = Uint8Array.from(atob(wavBase64), (byte) => byte.charCodeAt(0))
  return (await new OfflineAudioContext(1, 1, STIMULUS_RATE).decodeAudioData(buffer)).getChannelData(0)
}

/** Resolves when the player has fallen silent. */
export async function playStimulus(stimulus: Stimulus | Promise<Stimulus>): Promise<void> {
  const player = usePlayer()
  // The editor's slow playback would be judged as a fault of the voice.
  player.isSlow = false
  await player.play(stimulus, { sampleRate: STIMULUS_RATE, isOnce: true })
  if (!player.isPlaying) return
  await new Promise((resolve) => watch(() => player.isPlaying, resolve, { once: true, flush: 'sync' }))
}
