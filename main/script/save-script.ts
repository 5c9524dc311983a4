import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { systemCause } from '../files/explain.ts'
import { replaceFile } from '../files/staging.ts'

/** When each script of this run was written. A script looks like any other text, so only these are replaced. */
const savedAtMs = new Map<string, number>()

/** Writes a sentence on each line, and gives the file's whole path. */
export function saveScript(path: string, sentences: string[]): string {
  const file = resolve(path)
  try {
    if (existsSync(file) && statSync(file).mtimeMs !== savedAtMs.get(file))
      throw new UserError(`${file} is there already. Choose another name.`)
    mkdirSync(dirname(file), { recursive: true })
    replaceFile(file, (aside) => writeFileSync(aside, sentences.map((text) => `${text}\n`).join('')))
    savedAtMs.set(file, statSync(file).mtimeMs)
    return file
  } catch (error) {
    const cause = systemCause(error)
    throw cause ? new UserError(`Cannot use ${file}: ${cause}.`) : error
  }
}
