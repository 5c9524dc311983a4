import { alignProject, checkProject, importToScratch } from './run-madi.ts'
import { praatVersion } from './run-praat.ts'
import { printBesideYardstick, yardstickSeconds } from './yardstick.ts'

const TARGET_RATIO = 1.5

/** Training and aligning from scratch, and a check, beside Praat on the same recordings. Tells whether the target is met. */
export function benchAlign(paths: string[]): boolean {
  console.log(praatVersion())
  const { scratch, project, recordings } = importToScratch(paths)
  const align = alignProject(project, '--from-scratch')
  const check = checkProject(project)
  const praatSeconds = yardstickSeconds(recordings, scratch)
  console.log(`${align.result.aligned} of ${recordings.length} recordings aligned`)
  printBesideYardstick(praatSeconds, { align, check })
  const isMet = align.seconds <= TARGET_RATIO * praatSeconds
  console.log(`Target for aligning, at most ${TARGET_RATIO} P: ${isMet ? 'met' : 'MISSED'}`)
  return isMet
}
