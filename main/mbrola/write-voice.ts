import { closeSync, mkdirSync, openSync, readSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import type { MbrolaReport } from '../../common/api/mbrola.ts'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { Warnings } from '../corpus/warnings.ts'
import type { BorrowingOptions } from '../diphones/voice-copies.ts'
import { replaceFile } from '../files/staging.ts'
import type { Job } from '../jobs/job.ts'
import { makeVoice } from './make-voice.ts'
import { encodeVoice, MAGIC } from './voice-format.ts'

function startsAsVoice(file: string): boolean {
  // To open a database here would drop SQLite's locks on it.
  if (/\.db(-\w+)?$/.test(basename(file))) return false
  const [start, handle] = [Buffer.alloc(MAGIC.length), openSync(file, 'r')]
  try {
    readSync(handle, start)
  } finally {
    closeSync(handle)
  }
  return start.toString('latin1') === MAGIC
}

function refuseReplacing(file: string): void {
  const stats = statSync(file, { throwIfNoEntry: false })
  if (stats?.isDirectory())
    throw new UserError(`${file} is a folder. An MBROLA voice is one file: give its name.`)
  if (stats && !(stats.isFile() && (stats.size === 0 || startsAsVoice(file))))
    throw new UserError(`${file} is there already, and is not an MBROLA voice. Choose another name.`)
}

/** It replaces only another MBROLA voice. */
export async function writeMbrolaVoice(
  project: Project,
  path: string,
  job: Job,
  options?: BorrowingOptions,
): Promise<MbrolaReport> {
  const [file, warnings] = [resolve(path), new Warnings()]
  refuseReplacing(file)
  const voice = await project.withSnapshot((snapshot) => makeVoice(snapshot, warnings, job, options))
  const bytes = encodeVoice(voice)
  mkdirSync(dirname(file), { recursive: true })
  replaceFile(file, (aside) => writeFileSync(aside, bytes))
  return {
    file,
    diphones: voice.diphones.length - 1,
    borrowed: voice.copies.length,
    pitchHz: voice.sampleRate / voice.periodSamples,
    bytes: bytes.length,
    warnings: warnings.lines(),
  }
}
