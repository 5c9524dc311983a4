// Pronouncing is nearly all of the work, so its result is kept on disk for the last few texts.
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { digestOf, digestOfBytes } from '../files/digest.ts'
import { packagePath } from '../files/package-root.ts'
import { replaceFile } from '../files/staging.ts'

const KEPT_FILES = 6
const EXTENSION = '.phones'

/** Changes with each build of Madi, and with the tables of its rules. */
function rulesStamp(): number[] {
  const tables = packagePath('resources', 'korean')
  const files = [import.meta.filename, ...readdirSync(tables).map((name) => join(tables, name))]
  return files.map((file) => statSync(file).mtimeMs)
}

function readKept(file: string): Uint8Array | undefined {
  try {
    const bytes = readFileSync(file)
    const headEnd = bytes.indexOf('\n')
    const codes = new Uint8Array(bytes.subarray(headEnd + 1))
    if (bytes.toString('latin1', 0, headEnd) !== digestOfBytes(codes)) return undefined
    utimesSync(file, new Date(), new Date())
    return codes
  } catch {
    return undefined
  }
}

function keep(folder: string, file: string, codes: Uint8Array): void {
  try {
    mkdirSync(folder, { recursive: true })
    replaceFile(file, (aside) =>
      writeFileSync(aside, Buffer.concat([Buffer.from(`${digestOfBytes(codes)}\n`), codes])),
    )
    const newestFirst = readdirSync(folder)
      .filter((name) => name.endsWith(EXTENSION))
      .map((name) => join(folder, name))
      .sort((a, b) => statSync(b).mtimeMs - statSync(a).mtimeMs)
    for (const old of newestFirst.slice(KEPT_FILES)) rmSync(old)
  } catch {
    // A full or read-only disk only makes the next time slower.
  }
}

/** `key` is all that the codes depend on, but for the rules. A damaged file is made again. */
export async function cachedCodes(
  folder: string,
  key: unknown[],
  make: () => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const file = join(folder, digestOf(rulesStamp(), key) + EXTENSION)
  const kept = readKept(file)
  if (kept) return kept
  const made = await make()
  keep(folder, file, made)
  return made
}
