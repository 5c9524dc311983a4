// The user's own mbrola, run as a program of its own.
import { execFile, type ExecFileException } from 'node:child_process'
import { accessSync, constants, statSync } from 'node:fs'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, isAbsolute, join, resolve } from 'node:path'
import { promisify } from 'node:util'
import { UserError } from '../../common/errors.ts'
import { readAudio } from '../audio/read-audio.ts'
import { systemCause } from '../files/explain.ts'
import { writePho, type PhoLine } from '../labels/pho-writer.ts'

const TIME_LIMIT_MS = 60_000
const MOST_QUOTED_CHARACTERS = 200

/** By its exit code, as a byte. */
const FAULTS: Record<number, string> = {
  193: 'the voice lacks a diphone',
  234: 'a phone is too long for it, or a pitch is out of its range',
  253: 'it cannot read a phone or its duration',
  254: 'it cannot read a pitch point',
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The one that `MADI_MBROLA` names, whether or not it runs, or else the first on the PATH. */
export function findMbrola(): string | undefined {
  const { MADI_MBROLA, PATH = '' } = process.env
  if (MADI_MBROLA) return MADI_MBROLA
  const name = process.platform === 'win32' ? 'mbrola.exe' : 'mbrola'
  const folders = PATH.split(delimiter).filter((folder) => isAbsolute(folder))
  return folders.map((folder) => join(folder, name)).find(isProgram)
}

function inPlainWords(error: ExecFileException, program: string, timeLimitMs: number): UserError {
  const refusal = systemCause(error)
  if (refusal) return new UserError(`Cannot run ${program}: ${refusal}. Check MADI_MBROLA.`)
  const cause = error.killed
    ? `it had not finished after ${timeLimitMs / 1000} s`
    : error.signal
      ? 'it crashed'
      : (FAULTS[Number(error.code) & 0xff] ?? `it stopped with code ${error.code}`)
  const said = String(error.stderr ?? '')
    .replaceAll(/[\s\p{Cc}]+/gu, ' ')
    .trim()
  const quoted = said && ` It said: "${said.slice(-MOST_QUOTED_CHARACTERS)}".`
  return new UserError(`mbrola could not speak this: ${cause}.${quoted} Try Madi's own player.`)
}

/** At the voice's rate. A missing diphone is silence. */
export async function runMbrola(
  program: string,
  voiceFile: string,
  lines: PhoLine[],
  signal: AbortSignal,
  timeLimitMs = TIME_LIMIT_MS,
): Promise<Float32Array> {
  const folder = await mkdtemp(join(tmpdir(), 'madi-mbrola-'))
  try {
    const [pho, wav] = [join(folder, 'in.pho'), join(folder, 'out.wav')]
    await writeFile(pho, writePho(lines))
    const options = { signal, timeout: timeLimitMs, killSignal: 'SIGKILL', windowsHide: true } as const
    await promisify(execFile)(program, ['-e', resolve(voiceFile), pho, wav], options).catch(
      (error: ExecFileException) => {
        signal.throwIfAborted()
        throw inPlainWords(error, program, timeLimitMs)
      },
    )
    const audio = await readAudio(wav).catch(() => undefined)
    if (!audio)
      throw new UserError(`${program} wrote no sound. Check that it is mbrola, or try Madi's own player.`)
    return audio.channels[0]!
  } finally {
    await rm(folder, { recursive: true, force: true })
  }
}
