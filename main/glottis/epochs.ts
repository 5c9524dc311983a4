import { roundTo } from '../../common/numbers.ts'
import type { Job } from '../jobs/job.ts'
import type { Polarity } from '../signal/lx-polarity.ts'
import { partitionClosures } from '../signal/voicing.ts'
import { analyseSound } from './analyse-sound.ts'
import { openSound, type LxLocation } from './open-sound.ts'

export interface EpochOptions extends LxLocation {
  /** Gives the times at which the closures are heard, and not those at which the folds close. */
  atMicrophone?: boolean
}

/** Times are seconds. */
export interface Epochs {
  closures: number[]
  /** `mixed` is Lx, with the speech where Lx is dead. */
  source: 'lx' | 'speech' | 'mixed'
  /** Counted from 1, in the file that holds Lx. */
  lxChannel: number | null
  polarity: Polarity | null
  delay: number | null
  notes: string[]
}

const DECIMALS = 6

/** The glottal closures of a recording that is in no project. */
export async function findEpochs(path: string, options: EpochOptions, job: Job): Promise<Epochs> {
  const { sound, lxChannel, notes } = await openSound(path, options)
  const { closures, speechSpans, calibration } = await analyseSound(sound, job)
  const { inside: fromSpeech, outside: fromLx } = partitionClosures(closures, speechSpans)
  const lx = fromLx.length > 0 ? calibration : null
  const source = !lx ? 'speech' : fromSpeech.length > 0 ? 'mixed' : 'lx'
  if (closures.length === 0) notes.push('No voicing was found.')
  else if (source === 'mixed')
    notes.push(`Lx is dead in places, so ${fromSpeech.length} of the closures come from the speech.`)
  else if (!lx)
    notes.push(
      `${lxChannel === null ? 'There is no Lx' : 'Lx is dead'}, so the closures come from the speech.`,
    )

  const inSeconds = (samples: number) => roundTo(samples / sound.sampleRate, DECIMALS)
  const shift = options.atMicrophone ? 0 : (lx?.delaySamples ?? 0)
  return {
    closures: closures.map((closure) => inSeconds(closure - shift)).filter((time) => time >= 0),
    source,
    lxChannel: lxChannel === null ? null : lxChannel + 1,
    polarity: lx && lx.polarity,
    delay: lx && inSeconds(lx.delaySamples),
    notes,
  }
}
