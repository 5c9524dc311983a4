import type { Run } from './run-madi.ts'
import { readSound, runPraat } from './run-praat.ts'

/** P: Praat's wall time for pitch and MFCCs over the recordings. */
export function yardstickSeconds(recordings: string[], scratch: string): number {
  const script = recordings.flatMap((path) => [
    `sound = ${readSound(path)}`,
    'pitch = To Pitch: 0.005, 60, 400',
    'selectObject: sound',
    'mfcc = To MFCC: 12, 0.025, 0.005, 100, 100, 0',
    'removeObject: sound, pitch, mfcc',
  ])
  return runPraat(script, scratch).seconds
}

export function printBesideYardstick(
  praatSeconds: number,
  runs: Record<string, Pick<Run<never>, 'seconds' | 'peakBytes'>>,
): void {
  const rows = Object.entries({ Praat: { seconds: praatSeconds, peakBytes: 0 }, ...runs }).map(
    ([name, { seconds, peakBytes }]) => [
      name,
      {
        seconds: Number(seconds.toFixed(1)),
        P: Number((seconds / praatSeconds).toFixed(3)),
        ...(peakBytes && { 'peak MB': Math.round(peakBytes / 1e6) }),
      },
    ],
  )
  console.table(Object.fromEntries(rows))
}
