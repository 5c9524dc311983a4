import { onBeforeUnmount, onMounted, type Ref } from 'vue'
import WaveSurfer, { type WaveSurferOptions } from 'wavesurfer.js'

const styleNonce = () => document.querySelector<HTMLMetaElement>('meta[name=style-nonce]')?.content

/** A wavesurfer that only draws. Gives the function that hands it decoded samples. */
export function useWaveSurfer(
  container: Readonly<Ref<HTMLElement | null>>,
  options: Partial<WaveSurferOptions>,
) {
  let wave: WaveSurfer | undefined
  onMounted(() => {
    const fixed = { height: 'auto', interact: false, cursorWidth: 0, hideScrollbar: true } as const
    wave = WaveSurfer.create({ container: container.value!, cspNonce: styleNonce(), ...fixed, ...options })
  })
  onBeforeUnmount(() => wave?.destroy())

  return (samples: Float32Array, sampleRate: number): void => {
    wave?.load('', [samples], samples.length / sampleRate).catch((error: unknown) => {
      // A load that a newer one has replaced is no fault.
      if (!(error instanceof Error && error.name === 'AbortError')) throw error
    })
  }
}
