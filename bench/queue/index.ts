// npm run eval -- queue [--seeds N] [--cues] FOLDER...
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { fail, fromCaller } from '../run-madi.ts'
import { reportCorrected } from './corrected.ts'
import { judgeMoved } from './moved.ts'

const hasCorrections = (folder: string) =>
  ['mfa', 'corrected'].every((name) => existsSync(join(folder, name)))

/** A folder with `mfa/` and `corrected/` has real errors. The other folders make one corpus, in which boundaries are moved. */
export async function judgeQueue(args: string[]): Promise<boolean> {
  const { values, positionals } = parseArgs({
    args,
    options: { seeds: { type: 'string', default: '1' }, cues: { type: 'boolean', default: false } },
    allowPositionals: true,
  })
  if (positionals.length === 0 || !/^[1-9]\d*$/.test(values.seeds))
    fail('Usage: npm run eval -- queue [--seeds N] [--cues] FOLDER...')
  const folders = positionals.map(fromCaller)
  for (const folder of folders.filter(hasCorrections)) await reportCorrected(folder, values.cues)
  const labelled = folders.filter((folder) => !hasCorrections(folder))
  return labelled.length === 0 || judgeMoved(labelled, Number(values.seeds), values.cues)
}
