import type { Spectrogram } from '../../common/spectrogram.ts'
import type { Request } from './worker.ts'

let worker: Worker | undefined
/** The worker answers in the order asked. */
const waiting: PromiseWithResolvers<Spectrogram[]>[] = []

function startWorker(): Worker {
  const started = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' })
  started.onmessage = ({ data }: MessageEvent<Spectrogram[]>) => waiting.shift()!.resolve(data)
  started.onerror = ({ message }) => {
    started.terminate()
    worker = undefined
    for (const { reject } of waiting.splice(0))
      reject(new Error(message ?? 'The spectrogram could not be computed.'))
  }
  return started
}

/** Computes off the page's thread. Only the samples named cross over, not the buffers that they lie in. */
export function computeInWorker(requests: Request[]): Promise<Spectrogram[]> {
  const copies = requests.map(([samples, ...rest]): Request => [samples.slice(), ...rest])
  const answer = Promise.withResolvers<Spectrogram[]>()
  waiting.push(answer)
  worker ??= startWorker()
  worker.postMessage(copies, { transfer: copies.map(([samples]) => samples.buffer) })
  return answer.promise
}
