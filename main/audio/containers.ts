/** Matched against the first bytes read as Latin-1. None may match the start of a text file. */
/* eslint-disable no-control-regex -- signatures are binary */
const SIGNATURES: [name: string, signature: RegExp][] = [
  ['WAV', /^(RIFF|RIFX|RF64|BW64).{4}WAVE/s],
  ['FLAC', /^fLaC[\0\x80]/],
  ['AIFF', /^FORM.{4}AIF[FC]/s],
  ['NIST SPHERE', /^NIST_1A\s/],
  ['Ogg', /^OggS\0/],
  // Layer I is left out: its sync word is also the byte-order mark of UTF-16.
  ['MP3', /^(ID3[\x02-\x04]|\xff[\xe2\xe3\xf2-\xf5\xfa-\xfd][\x10-\xef])/],
  ['AAC', /^\xff[\xf0\xf1\xf8\xf9][\x40-\xbf]/],
  ['MP4 (M4A)', /^\0.{3}ftyp(M4[AB]|mp4|iso|3gp|qt|dash)/s],
  ['Sun AU', /^\.snd\0/],
  ['CAF', /^caff\0/],
  ['Wave64', /^riff\x2e\x91\xcf\x11/],
  ['WebM', /^\x1a\x45\xdf\xa3/],
  ['WMA', /^\x30\x26\xb2\x75/],
  ['AMR', /^#!AMR/],
  ['WavPack', /^wvpk.{3}\0/s],
  ['Shorten', /^ajkg[\x01-\x03]/],
  ["Monkey's Audio", /^MAC .\x0f/s],
  ['Kay CSL (NSP)', /^FORMDS16/],
]

export const HEAD_BYTES = 64

export function containerOf(head: Uint8Array): string | undefined {
  const text = String.fromCharCode(...head.subarray(0, HEAD_BYTES))
  return SIGNATURES.find(([, signature]) => signature.test(text))?.[0]
}

const SOX_READS = new Set(['FLAC', 'Sun AU', 'CAF', 'Wave64', 'WavPack'])

export function conversionAdvice(format: string): string {
  if (format === 'NIST SPHERE') return 'Convert it to WAV, for example with: sph2pipe -p -f wav IN OUT.wav'
  if (format === 'Kay CSL (NSP)') return 'Open it in Praat and save it as WAV.'
  const command = SOX_READS.has(format) ? 'sox IN -e signed -b 16 OUT.wav' : 'ffmpeg -i IN OUT.wav'
  return `Convert it to PCM WAV, for example with: ${command}`
}
