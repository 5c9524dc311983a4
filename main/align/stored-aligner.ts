// The last training is kept in the project's cache, so that realigning a word does not wait for another.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { deserialize, serialize } from 'node:v8'
import { crc32 } from 'node:zlib'
import type { Project } from '../corpus/project.ts'
import { corpusTotals } from '../corpus/utterances.ts'
import { replaceFile } from '../files/staging.ts'
import type { Models } from './listen.ts'
import type { Knowledge } from './outcome.ts'

export interface Aligner extends Models, Knowledge {
  /** The last step of the log, and the size of the corpus, when it was trained. */
  stepId: number
  utterances: number
}

/** Raise the number when the features or the models change. */
const FILE = 'aligner-2.bin'
/** A corpus that has grown by this factor deserves a new model. */
const OUTGROWN = 1.5

const pathIn = (project: Project) => join(project.folder, 'cache', FILE)

export function storeAligner(project: Project, aligner: Aligner): void {
  try {
    mkdirSync(dirname(pathIn(project)), { recursive: true })
    const bytes = serialize(aligner)
    replaceFile(pathIn(project), (path) => writeFileSync(path, serialize({ bytes, checksum: crc32(bytes) })))
  } catch {
    // A full disk only makes the next realignment slower.
  }
}

export function storedAligner(project: Project): Aligner | undefined {
  try {
    const { bytes, checksum } = deserialize(readFileSync(pathIn(project))) as {
      bytes: Buffer
      checksum: number
    }
    if (crc32(bytes) !== checksum) return undefined
    const aligner = deserialize(bytes) as Aligner
    return corpusTotals(project).utterances <= OUTGROWN * aligner.utterances ? aligner : undefined
  } catch {
    return undefined
  }
}
