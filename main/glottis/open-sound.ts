import { access } from 'node:fs/promises'
import type { ImportOptions, LxChoice } from '../../common/api/import.ts'
import { UserError } from '../../common/errors.ts'
import { counted } from '../../common/numbers.ts'
import { convertSample } from '../../common/time.ts'
import { lengthNotes, noLxAmong, ownLxChannel, readLxFile, type LxFile } from '../audio/lx-file.ts'
import { probeAudio, readAudio, type ProbedAudio } from '../audio/read-audio.ts'
import { findLxChannel, LX_DETECTION_SECONDS } from '../signal/lx-channel.ts'
import type { Sound } from './sound.ts'

/** A channel of the speech's file, unless `lxFile` names another file. */
export interface LxLocation extends Pick<ImportOptions, 'lx' | 'rawRateHz'> {
  lxFile?: string
}

/** Finds the speech and the Lx of a recording that is in no project. The notes say what was assumed. */
export async function openSound(path: string, options: LxLocation) {
  const notes: string[] = []
  const file = await open(path, options, notes)
  if (options.lxFile === undefined) {
    const lxChannel = chooseLx(file, options.lx, notes)
    return { sound: soundOf(file, lxChannel), lxChannel, notes }
  }

  const lxFile = await open(options.lxFile, options, notes)
  const channel = ownLxChannel(lxFile)
  if (channel === null) throw noLxAmong(lxFile.channelCount, lxFile.path)
  notes.push(...lengthNotes(file, lxFile))
  const sound = soundOf(file, file.channelCount > 1 ? findLxChannel(file.start, file.sampleRate) : null)
  return { sound: withLxFile(sound, { ...lxFile, channel }), lxChannel: channel, notes }
}

async function open(path: string, { rawRateHz }: LxLocation, notes: string[]): Promise<ProbedAudio> {
  // The reader's own advice for a missing file is meant for a project.
  await access(path)
  try {
    const file = await probeAudio(path, { rawRateHz, startSeconds: () => LX_DETECTION_SECONDS })
    notes.push(...file.notes.map((note) => `${path}: ${note}`))
    return file
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error
  }
}

function chooseLx(file: ProbedAudio, choice: LxChoice, notes: string[]): number | null {
  if (choice === 'none') return null
  if (choice === 'detect') {
    const channel = findLxChannel(file.start, file.sampleRate)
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

/** In a file of Lx alone, the speech is silence. */
function soundOf({ path, raw, sampleRate, sampleCount }: ProbedAudio, lxChannel: number | null): Sound {
  return {
    sampleRate,
    sampleCount,
    async read(span) {
      const { channels } = await readAudio({ path, raw }, span)
      const speech = channels[lxChannel === 0 ? 1 : 0] ?? new Float32Array(channels[0]!.length)
      return lxChannel === null ? [speech] : [speech, channels[lxChannel]!]
    },
  }
}

/** As long as the longer file. */
function withLxFile(sound: Sound, lxFile: LxFile): Sound {
  const { sampleRate } = sound
  return {
    sampleRate,
    sampleCount: Math.max(
      sound.sampleCount,
      convertSample(lxFile.sampleCount, lxFile.sampleRate, sampleRate),
    ),
    async read(span) {
      const lx = await readLxFile(lxFile, span, sampleRate)
      const speech = new Float32Array(lx.length)
      speech.set((await sound.read(span))[0]!)
      return [speech, lx]
    },
  }
}
