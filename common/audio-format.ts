export const AUDIO_ENCODINGS = ['pcm16', 'mulaw', 'adpcm'] as const
export type AudioEncoding = (typeof AUDIO_ENCODINGS)[number]

export const AUDIO_RATES = [16_000, 11_025, 8000] as const
export type AudioRate = (typeof AUDIO_RATES)[number]

/** How a voice stores its units' audio. */
export interface AudioFormat {
  encoding: AudioEncoding
  sampleRate: AudioRate
}

export const BUILT_FORMAT: AudioFormat = { encoding: 'pcm16', sampleRate: 16_000 }
