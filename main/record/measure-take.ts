import type { TakeMeasures } from '../../common/api/record.ts'
import { amplitudeOf } from '../../common/peaks.ts'
import { CLIPPING_LEVEL } from '../../common/prompts.ts'
import { msToSamples } from '../../common/time.ts'
import { readAudio } from '../audio/read-audio.ts'
import type { Audio } from '../audio/types.ts'
import { pitchOfClosures } from '../signal/closure-pitch.ts'
import { proposeLxChannel } from '../signal/lx-channel.ts'
import { findLxClosures } from '../signal/lx-closures.ts'
import { quantile, semitonesApart } from '../signal/numeric.ts'
import { trackPitch, type PitchTrack } from '../signal/pitch.ts'

/** 50 ms of voice. Less gives no pitch to go by. */
const FEWEST_VOICED_FRAMES = 10
const SAME_PITCH_SEMITONES = 2
/** A live Lx has the speech's pitch in most voiced frames. Hiss and hum have it by chance. */
const LEAST_LX_SHARE = 0.3
/** Under the 128 samples in which a browser hands over sound. */
const SHORTEST_GAP_MS = 1
/** No input is this loud (-50 dB) in one sample and exactly still from the next. */
const LEAST_GAP_EDGE = 0.003

/** Whether it drops to digital silence and comes back, as when the computer could not keep up. */
function hasGap(samples: Float32Array, sampleRate: number): boolean {
  const shortest = msToSamples(SHORTEST_GAP_MS, sampleRate)
  let last = -1
  for (let at = 0; at < samples.length; at++) {
    if (samples[at] === 0) continue
    if (last >= 0 && at - last > shortest && Math.abs(samples[last]!) > LEAST_GAP_EDGE) return true
    last = at
  }
  return false
}

function stateOfLx(
  speech: Float32Array,
  lx: Float32Array,
  sampleRate: number,
  pitch: PitchTrack,
): TakeMeasures['lx'] {
  // A driver may hand over one input on both channels.
  if (lx.every((sample, at) => sample === speech[at])) return 'dead'
  if (proposeLxChannel([speech, lx], sampleRate) === 0) return 'swapped'
  const { hz } = pitchOfClosures(findLxClosures(lx, sampleRate), sampleRate, lx.length)
  const voiced = [...pitch.hz.keys()].filter((frame) => pitch.hz[frame]! > 0)
  const followed = voiced.filter(
    (frame) => semitonesApart(hz[frame] ?? 0, pitch.hz[frame]!) < SAME_PITCH_SEMITONES,
  )
  return followed.length >= LEAST_LX_SHARE * voiced.length ? 'live' : 'dead'
}

/** The first channel is the speech, and a second is the Lx. */
export function measureSound({ channels, sampleRate }: Audio): TakeMeasures {
  const [speech, lx] = [channels[0]!, channels[1]]
  const pitch = trackPitch(speech, sampleRate)
  const voicedHz = pitch.hz.filter((hz) => hz > 0)
  const isVoiced = voicedHz.length >= FEWEST_VOICED_FRAMES
  return {
    peak: amplitudeOf(speech),
    isLxClipped: lx !== undefined && amplitudeOf(lx) >= CLIPPING_LEVEL,
    hasGap: hasGap(speech, sampleRate),
    pitchHz: isVoiced ? quantile(voicedHz, 0.5) : null,
    lx: lx && isVoiced ? stateOfLx(speech, lx, sampleRate, pitch) : null,
  }
}

export async function measureTake(path: string): Promise<TakeMeasures> {
  return measureSound(await readAudio(path))
}
