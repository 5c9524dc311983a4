// Madi's intensity and formants beside Praat's, frame by frame.
import { FORMANT_CEILING_HZ } from '../common/api/contours.ts'
import { secondsToSample } from '../common/time.ts'
import { readAudio } from '../main/audio/read-audio.ts'
import { formantsHz } from '../main/signal/formants.ts'
import { intensitiesDb } from '../main/signal/intensity.ts'
import { quantile } from '../main/signal/numeric.ts'
import { importToScratch, percent } from './run-madi.ts'
import { readSound, runPraat } from './run-praat.ts'

/** Praat takes some seconds a minute of sound, so a large corpus is sampled evenly. */
const MAX_RECORDINGS = 60
const FORMANTS = [1, 2, 3, 4]
const TOLERANCE = { db: 0.5, formant: 0.05 }

const INTENSITY_SCRIPT = [
  'To Intensity: 75, 0, "yes"',
  'frames = Get number of frames',
  'for frame to frames',
  '  seconds = Get time from frame number: frame',
  '  db = Get value in frame: frame',
  '  appendInfoLine: seconds, tab$, db',
  'endfor',
]
const FORMANT_SCRIPT = [
  `To Formant (burg): 0, 5, ${FORMANT_CEILING_HZ.default}, 0.025, 50`,
  // Time, peak power, then F1 to F5.
  'List: "no", "yes", 8, "yes", 15, "no", 1, "no"',
]

function summary(errors: number[], tolerance: number, format: (error: number) => string) {
  return {
    frames: errors.length,
    median: format(quantile(errors, 0.5)),
    '95th percentile': format(quantile(errors, 0.95)),
    within: format(tolerance),
    share: percent(errors.filter((error) => error <= tolerance).length / errors.length),
  }
}

/** Prints how well the first channels of the recordings agree. Both tools measure at Praat's frame times. */
export async function reportContours(paths: string[]): Promise<void> {
  const { recordings, scratch } = importToScratch(paths)
  const sampled = recordings.filter((_, at) => at % Math.ceil(recordings.length / MAX_RECORDINGS) === 0)
  const dbErrors: number[] = []
  const formantErrors = FORMANTS.map((): number[] => [])
  const shown = { alike: 0, frames: 0 }

  for (const path of sampled) {
    const { sampleRate, channels } = await readAudio(path)
    const praatFrames = (script: string[]) => {
      const rows = runPraat([readSound(path), 'Extract one channel: 1', ...script], scratch)
        .output.trim()
        .split(/\r?\n/)
        .map((line) => line.split('\t').map(Number))
        .filter(([seconds]) => Number.isFinite(seconds))
      // Praat puts a sample in the middle of its period.
      return {
        rows,
        centres: rows.map(([seconds]) => secondsToSample(seconds! - 0.5 / sampleRate, sampleRate)),
      }
    }

    const levels = praatFrames(INTENSITY_SCRIPT)
    intensitiesDb(channels[0]!, sampleRate, levels.centres).forEach((db, frame) =>
      dbErrors.push(Math.abs(db - Math.max(0, levels.rows[frame]![1]!))),
    )

    const { rows, centres } = praatFrames(FORMANT_SCRIPT)
    const faintest = rows.reduce((most, [, power]) => Math.max(most, power!), 0) / 1000
    formantsHz(channels[0]!, sampleRate, centres, FORMANT_CEILING_HZ.default).forEach((found, frame) => {
      const [, power, ...praatHz] = rows[frame]!
      const [praatShows, madiShows] = [power! >= faintest, found.length > 0]
      shown.frames++
      if (praatShows === madiShows) shown.alike++
      if (!praatShows || !madiShows) return
      formantErrors.forEach((errors, n) => {
        if (Number.isFinite(praatHz[n])) errors.push(Math.abs((found[n] ?? 0) / praatHz[n]! - 1))
      })
    })
  }

  console.log(`\nIntensity and formants of ${sampled.length} recordings, as differences from Praat's:`)
  console.table({
    intensity: summary(dbErrors, TOLERANCE.db, (db) => `${db.toFixed(2)} dB`),
    ...Object.fromEntries(
      formantErrors.map((errors, n) => [`F${FORMANTS[n]}`, summary(errors, TOLERANCE.formant, percent)]),
    ),
  })
  console.log(
    `Both show, or both hide, the formants of ${percent(shown.alike / shown.frames)} of the frames.`,
  )
}
