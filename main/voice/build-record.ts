// What a build leaves beside the voice, so that the next one can tell what is still good.
// It holds no path and no time: the same project gives the same record, however it was built.
import { readFileSync, statSync } from 'node:fs'
import { join, sep } from 'node:path'
import type { ChosenCut, CutPlan } from '../diphones/plan-cuts.ts'
import { digestOfBytes } from '../files/digest.ts'
import type { PitchRange } from '../signal/pitch.ts'
import type { Analysis } from './analyse-utterance.ts'

export const RECORD_FILE = '.madi-build'
/** The key of `meta` under which `units.db` has the digest of the record that belongs to it. */
export const STAMP_KEY = 'build_stamp'
/** Raise it whenever the same project would build another voice, or the record changes its shape. */
export const BUILD_VERSION = 2

export interface BuiltUtterance extends Pick<Analysis, 'pitchPoints' | 'hasPitch'> {
  id: number
  soundKey: string
  /** Of all that the project stores for it. It is quick to find. */
  storedKey: string
  /** Of all that its units and its `.pho` are made from. A confirmed boundary, say, leaves it as it is. */
  analysisKey: string
}

export interface BuiltDiphone extends ChosenCut {
  clip: Analysis['diphones'][number]
}

export interface PartsRecord extends Omit<CutPlan, 'cuts'> {
  phoneSetKey: string
  /** Of what every analysis depends on: the thresholds, the phone set and the pitch range. */
  settingsKey: string
  pitch?: { surveyKey: string; range: PitchRange }
  utterances: BuiltUtterance[]
  diphones: BuiltDiphone[]
}

export type FileFacts = [bytes: number, digest: string]

export interface BuildRecord extends PartsRecord {
  version: number
  lexiconKey: string
  /** Of the `.pho` files and the diphones' audio. */
  files: Record<string, FileFacts>
}

export function factsOfFile(path: string): FileFacts {
  const content = readFileSync(path)
  return [content.length, digestOfBytes(content)]
}

/** Tells whether a file is as the build left it. One that has not been touched since the record is not read. */
export function intactFiles(folder: string, { files }: BuildRecord): (file: string) => boolean {
  const recordedMs = statSync(join(folder, RECORD_FILE)).mtimeMs
  return (file) => {
    const [path, facts] = [folder + sep + file, files[file]]
    try {
      const { size, ctimeMs } = statSync(path)
      return size === facts?.[0] && (ctimeMs < recordedMs || factsOfFile(path)[1] === facts[1])
    } catch {
      return false
    }
  }
}
