import { join } from 'node:path'

/** Builds the demo's voice, and stores it again at 8 kHz for a second one. The names hold no English. */
export function twoVoices(madi, scratch) {
  madi('demo', 'demo')
  madi('build', 'demo', '--out', '온음성')
  madi('prune', '온음성', '--rate', '0', '--sample-rate', '8000', '--out', '작은음성')
  return { project: join(scratch, 'demo'), file: join(scratch, '작은음성') }
}
