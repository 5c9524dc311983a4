import { computeSpectrogram } from '../../common/spectrogram.ts'

export type Request = Parameters<typeof computeSpectrogram>

self.onmessage = ({ data: requests }: MessageEvent<Request[]>) => {
  const spectrograms = requests.map((request) => computeSpectrogram(...request))
  self.postMessage(spectrograms, { transfer: spectrograms.map(({ db }) => db.buffer) })
}
