import { access } from 'node:fs/promises'
import type { Span } from '../../common/annotation.ts'
import type { LxChoice } from '../../common/api/import.ts'
import { UserError } from '../../common/errors.ts'
import { counted } from '../../common/numbers.ts'
import { convertSample } from '../../common/time.ts'
import { probeAudio, readAudio } from '../audio/read-audio.ts'
import type { AudioInfo } from '../audio/types.ts'
import { findLxChannel, LX_DETECTION_SECONDS } from '../signal/lx-channel.ts'
import { resample } from '../signal/resample.ts'
import type { Sound } from './sound.ts'

/** A channel of the speech's file, unless `lxFile` names another file. */
export interface LxLocation {
  lx: LxChoice
  lxFile?: string
}

interface OpenFile extends AudioInfo {
  path: string
}

/** Files that differ in length by less than this were cut alike. */
const SAME_LENGTH_SECONDS = 0.05

/** Finds the speech and the Lx of a recording that is in no project. The notes say what was assumed. */
export async function openSound(path: string, options: LxLocation) {
  const file = await open(path)
  const lxFile = options.lxFile === undefined ? file : await open(options.lxFile)
  const notes = [...new Set([file, lxFile])].flatMap(({ path, notes }) =>
    notes.map((note) => `${path}: ${note}`),
  )
  const lxChannel = lxFile === file ? await chooseLx(file, options.lx, notes) : await lxOfOwnFile(lxFile)
  const takenChannel = lxFile === file ? lxChannel : file.channelCount > 1 ? await detectLx(file) : null
  const [seconds, lxSeconds] = [file, lxFile].map(({ sampleCount, sampleRate }) => sampleCount / sampleRate)
  if (Math.abs(seconds! - lxSeconds!) > SAME_LENGTH_SECONDS) {
    notes.push(
      `The speech lasts ${seconds!.toFixed(2)} s and the Lx ${lxSeconds!.toFixed(2)} s. They are taken to start together.`,
    )
  }

  return { sound: soundOf(file, takenChannel === 0 ? 1 : 0, lxFile, lxChannel), lxChannel, notes }
}

async function open(path: string): Promise<OpenFile> {
  // The reader's own advice for a missing file is meant for a project.
  await access(path)
  try {
    return { ...(await probeAudio(path)), path }
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error
  }
}

async function detectLx({ path, sampleRate }: OpenFile): Promise<number | null> {
  const { channels } = await readAudio(path, { startSample: 0, endSample: LX_DETECTION_SECONDS * sampleRate })
  return findLxChannel(channels, sampleRate)
}

async function chooseLx(file: OpenFile, choice: LxChoice, notes: string[]): Promise<number | null> {
  if (choice === 'none') return null
  if (choice === 'detect') {
    const channel = await detectLx(file)
    if (channel !== null) notes.push(`Channel ${channel + 1} looks like a laryngograph, and is taken as Lx.`)
    else if (file.channelCount > 1)
      notes.push(
        'No channel looks like a laryngograph, so channel 1 is the speech. If one is Lx, name it with --lx.',
      )
    return channel
  }
  if (choice <= file.channelCount) return choice - 1
  throw new UserError(
    `${file.path} has ${counted(file.channelCount, 'channel')}, so Lx cannot be channel ${choice}.`,
  )
}

async function lxOfOwnFile(file: OpenFile): Promise<number> {
  const channel = file.channelCount === 1 ? 0 : await detectLx(file)
  if (channel !== null) return channel
  throw new UserError(
    `None of the ${file.channelCount} channels of ${file.path} looks like a laryngograph. Give a file of the Lx alone.`,
  )
}

/** As long as the longer file. A speech channel that is not there, as in a file of Lx alone, is silence. */
function soundOf(file: OpenFile, speechChannel: number, lxFile: OpenFile, lxChannel: number | null): Sound {
  const { sampleRate } = file
  return {
    sampleRate,
    sampleCount: Math.max(file.sampleCount, convertSample(lxFile.sampleCount, lxFile.sampleRate, sampleRate)),
    async read(span) {
      const { channels } = await readAudio(file.path, span)
      const lx =
        lxChannel === null
          ? []
          : [lxFile === file ? channels[lxChannel]! : await readAtRate(lxFile, lxChannel, span, sampleRate)]
      return [channels[speechChannel] ?? new Float32Array(), ...lx].map((samples) =>
        heldTo(samples, span.endSample - span.startSample),
      )
    },
  }
}

/** Reads whole seconds, since only at those do the samples of any two rates coincide. */
async function readAtRate(
  file: OpenFile,
  channel: number,
  span: Span,
  toRate: number,
): Promise<Float32Array> {
  const [first, end] = [Math.floor(span.startSample / toRate), Math.ceil(span.endSample / toRate)]
  const { channels } = await readAudio(file.path, {
    startSample: first * file.sampleRate,
    endSample: end * file.sampleRate,
  })
  return resample(channels[channel]!, file.sampleRate, toRate).subarray(
    span.startSample - first * toRate,
    span.endSample - first * toRate,
  )
}

/** The last value is held, since a drop to zero would look like a closure. */
function heldTo(samples: Float32Array, length: number): Float32Array {
  if (samples.length === length) return samples
  const longer = new Float32Array(length).fill(samples.at(-1) ?? 0)
  longer.set(samples)
  return longer
}
