import { importAndBuild } from './run-madi.ts'
import { praatVersion, readSound, runPraat } from './run-praat.ts'

const TARGET = { ratio: 0.5, peakBytes: 1e9 }

/** The time and memory of import plus build, beside Praat on the same recordings. Tells whether they are met. */
export function benchBuild(paths: string[]): boolean {
  console.log(praatVersion())
  const { scratch, imported, built, recordings } = importAndBuild(paths)
  const yardstick = runPraat(
    recordings.flatMap((path) => [
      `sound = ${readSound(path)}`,
      'pitch = To Pitch: 0.005, 60, 400',
      'selectObject: sound',
      'mfcc = To MFCC: 12, 0.025, 0.005, 100, 100, 0',
      'removeObject: sound, pitch, mfcc',
    ]),
    scratch,
  )

  const both = {
    seconds: imported.seconds + built.seconds,
    peakBytes: Math.max(imported.peakBytes, built.peakBytes),
  }
  const row = ({ seconds, peakBytes }: { seconds: number; peakBytes?: number }) => ({
    seconds: Number(seconds.toFixed(1)),
    P: Number((seconds / yardstick.seconds).toFixed(3)),
    ...(peakBytes && { 'peak MB': Math.round(peakBytes / 1e6) }),
  })
  console.log(
    `${recordings.length} recordings, ${built.result.units} units, ${built.result.diphones} diphones`,
  )
  console.table({
    Praat: row(yardstick),
    import: row(imported),
    build: row(built),
    'import + build': row(both),
  })

  const isMet = both.seconds <= TARGET.ratio * yardstick.seconds && both.peakBytes < TARGET.peakBytes
  console.log(
    `Target, at most ${TARGET.ratio} P and under ${TARGET.peakBytes / 1e9} GB: ${isMet ? 'met' : 'MISSED'}`,
  )
  return isMet
}
