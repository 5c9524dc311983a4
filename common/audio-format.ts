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

export const ENCODING_NAMES: Record<AudioEncoding, string> = {
  pcm16: '16-bit',
  mulaw: 'μ-law',
  adpcm: 'ADPCM',
}

export const describeRate = (sampleRate: number): string => `${Math.round(sampleRate / 1000)} kHz`

export const describeFormat = ({ encoding, sampleRate }: AudioFormat): string =>
  `${ENCODING_NAMES[encoding]}, ${describeRate(sampleRate)}`

export const isSameFormat = (a: AudioFormat, b: AudioFormat): boolean =>
  a.encoding === b.encoding && a.sampleRate === b.sampleRate
