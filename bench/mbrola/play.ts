// A voice speaks a corpus's .pho files through the real mbrola, and Praat judges the pitch.
import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync, statSync } from 'node:fs'
import { join, parse } from 'node:path'
import { sum } from '../../common/numbers.ts'
import { pointsOf } from '../pho-accuracy.ts'
import { percent } from '../run-madi.ts'
import { praatPitchAt } from '../run-praat.ts'

const TARGET = { lengthError: 0.02, pitchError: 0.05, pitchShare: 0.9 }
const TO_PITCH = 'To Pitch: 0.005, 60, 600'
const WAV = { headerBytes: 44, bytesPerMs: 32 }

function askedMs(phoFile: string): number {
  const lines = readFileSync(phoFile, 'utf8').trim().split('\n')
  return sum(lines.map((line) => Number(line.split(' ')[1])))
}

export interface Verdict {
  speaksAll: boolean
  isOnTarget: boolean
}

export function judgePlaying(name: string, voice: string, phoFiles: string[], scratch: string): Verdict {
  const spoken = phoFiles.flatMap((phoFile) => {
    const wav = join(scratch, `${parse(phoFile).name}.wav`)
    const { status, stderr } = spawnSync('mbrola', [voice, phoFile, wav], { encoding: 'utf8' })
    if (status === 0 && !stderr) return [{ phoFile, wav, points: pointsOf(phoFile) }]
    console.log(`  ${parse(phoFile).base}: ${stderr.trim().split('\n')[0]}`)
    return []
  })
  const lengthError = Math.max(
    ...spoken.map(({ phoFile, wav }) =>
      Math.abs((statSync(wav).size - WAV.headerBytes) / WAV.bytesPerMs / askedMs(phoFile) - 1),
    ),
  )
  const heardHz = praatPitchAt(
    spoken.map(({ wav, points }) => ({ path: wav, points })),
    TO_PITCH,
    scratch,
  )
  for (const { wav } of spoken) rmSync(wav)

  const errors = spoken.flatMap(({ points }) => points).map(({ hz }, at) => Math.abs(heardHz[at]! / hz - 1))
  const [voiced, right] = [
    errors.filter(Number.isFinite),
    errors.filter((error) => error <= TARGET.pitchError),
  ]
  console.log(
    `${name}: ${spoken.length} of ${phoFiles.length} spoken with no error, the worst length off by ${percent(lengthError)}.\n` +
      `  Of ${errors.length} pitch points, ${percent(right.length / errors.length)} are within ${100 * TARGET.pitchError}%. ` +
      `Praat calls ${percent(voiced.length / errors.length)} voiced, and ${percent(right.length / voiced.length)} of those are.`,
  )
  return {
    speaksAll: spoken.length === phoFiles.length,
    isOnTarget: lengthError <= TARGET.lengthError && right.length >= TARGET.pitchShare * errors.length,
  }
}
