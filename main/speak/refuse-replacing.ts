// `madi say` writes over its own earlier speech, and over nothing that could not be made again.
import { readFileSync, statSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { parse } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { WAV_HEADER_BYTES } from '../../common/wav.ts'

const SILENCE_BYTES = 64

const statOf = (path: string) => statSync(path, { bigint: true, throwIfNoEntry: false })

async function beginsAsWav(file: string): Promise<boolean> {
  await using handle = await open(file)
  const { buffer } = await handle.read(Buffer.alloc(WAV_HEADER_BYTES), 0, WAV_HEADER_BYTES, 0)
  return /^RIFF.{4}WAVE/s.test(buffer.toString('latin1'))
}

/** The pauses of speech that Madi made are digital silence, which no microphone gives. */
function hasSilentEnd(file: string): boolean {
  const sound = readFileSync(file).subarray(WAV_HEADER_BYTES)
  return [sound.subarray(0, SILENCE_BYTES), sound.subarray(-SILENCE_BYTES)].some((end) =>
    end.every((byte) => byte === 0),
  )
}

/** Throws if one of `files` is an input, is no WAV file, or may be the recording of one of the corpus's `stems`. */
export async function refuseReplacing(files: string[], inputs: string[], stems: Set<string>): Promise<void> {
  const inputStats = inputs.map(statOf)
  for (const file of files) {
    const target = statOf(file)
    if (!target) continue
    if (target.isDirectory()) throw new UserError(`${file} is a folder. Name a WAV file, or use --out-dir.`)
    if (inputStats.some((input) => input?.ino === target.ino && input.dev === target.dev))
      throw new UserError(`${file} is being read, and would be replaced. Name another file.`)
    const { name, ext } = parse(file)
    if (!target.isFile() || (target.size > 0 && !/^\.wav$/i.test(ext) && !(await beginsAsWav(file))))
      throw new UserError(`${file} is not a WAV file, and would be replaced. Name another file.`)
    if (stems.has(name.normalize('NFC')) && !hasSilentEnd(file)) {
      throw new UserError(
        `${file} may be the corpus's recording of ${name}, and would be replaced. Write elsewhere, or delete it first.`,
      )
    }
  }
}
