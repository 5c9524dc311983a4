import type { Player } from '../../common/api/copying.ts'
import { UserError } from '../../common/errors.ts'
import { sum } from '../../common/numbers.ts'
import type { PhoLine } from '../labels/pho-writer.ts'
import { playVoice } from './play-voice.ts'
import { findMbrola, runMbrola } from './run-mbrola.ts'
import type { DiphoneVoice } from './voice-format.ts'

const MAX_MINUTES = 30
const PITCH_HZ = { least: 10, most: 2000 }

export interface PhoRequest {
  voiceFile: string
  voice: DiphoneVoice
  lines: PhoLine[]
  /** Left out, it is mbrola where that is installed. */
  player?: Player
}

function checkLimits(lines: PhoLine[]): void {
  if (!(sum(lines.map(({ durationMs }) => durationMs)) <= MAX_MINUTES * 60_000))
    throw new UserError(`It lasts over ${MAX_MINUTES} minutes. Check its durations, or split it.`)
  const { least, most } = PITCH_HZ
  const stray = lines.flatMap(({ points }) => points).find(({ hz }) => hz < least || hz > most)
  if (stray) throw new UserError(`It asks for a pitch of ${stray.hz} Hz. Keep within ${least} to ${most} Hz.`)
}

/** The samples are at the voice's rate, and `player` says which spoke. */
export async function speakPho(
  { voiceFile, voice, lines, player }: PhoRequest,
  signal: AbortSignal,
): Promise<{ samples: Float32Array; player: Player }> {
  checkLimits(lines)
  const program = player === 'madi' ? undefined : findMbrola()
  if (program) return { samples: await runMbrola(program, voiceFile, lines, signal), player: 'mbrola' }
  if (player === 'mbrola')
    throw new UserError('mbrola is not installed. Put it on the PATH, or name it in MADI_MBROLA.')
  return { samples: playVoice(voice, lines), player: 'madi' }
}
