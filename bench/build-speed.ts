import { importAndBuild } from './run-madi.ts'
import { praatVersion } from './run-praat.ts'
import { printBesideYardstick, yardstickSeconds } from './yardstick.ts'

const TARGET = { ratio: 0.5, peakBytes: 1e9 }

/** The time and memory of import plus build, beside Praat on the same recordings. Tells whether they are met. */
export function benchBuild(paths: string[]): boolean {
  console.log(praatVersion())
  const { scratch, imported, built, recordings } = importAndBuild(paths)
  const praatSeconds = yardstickSeconds(recordings, scratch)
  const both = {
    seconds: imported.seconds + built.seconds,
    peakBytes: Math.max(imported.peakBytes, built.peakBytes),
  }
  console.log(
    `${recordings.length} recordings, ${built.result.units} units, ${built.result.diphones} diphones`,
  )
  printBesideYardstick(praatSeconds, { import: imported, build: built, 'import + build': both })

  const isMet = both.seconds <= TARGET.ratio * praatSeconds && both.peakBytes < TARGET.peakBytes
  console.log(
    `Target, at most ${TARGET.ratio} P and under ${TARGET.peakBytes / 1e9} GB: ${isMet ? 'met' : 'MISSED'}`,
  )
  return isMet
}
