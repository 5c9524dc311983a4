import { readdir, realpath, stat } from 'node:fs/promises'
import { basename, join, parse, resolve } from 'node:path'
import { HIDDEN_REASON, isHidden } from '../../../common/hidden-files.ts'
import { systemCause } from '../../files/explain.ts'
import type { Job } from '../../jobs/job.ts'
import { PROJECT_FILE } from '../project.ts'
import type { Ledger } from './ledger.ts'

const LABEL_EXTENSION = /\.(txt|lab|rec|mlf|ctm|[ct]sv|textgrid|eaf|json|pho|seg)$/i

export const mayBeAudio = (file: string): boolean => !LABEL_EXTENSION.test(file)

/** The name by which files are paired. macOS hands out Hangul names decomposed. */
export const stemOf = (file: string): string => parse(file).name.normalize('NFC')

/** Every ordinary file under `paths`, once, in a fixed order. The rest goes in the ledger. */
export async function listFiles(paths: string[], ledger: Ledger, job: Job): Promise<string[]> {
  const files: string[] = []
  const visited = new Map<string, string>()

  async function visit(path: string): Promise<void> {
    job.signal.throwIfAborted()
    const [real, found] = [await realpath(path), await stat(path)]
    // Under another name, a linked file is another utterance.
    const identity = found.isFile() ? `${real}/${stemOf(path)}` : real
    const first = visited.get(identity)
    if (first === path) return
    if (first) return ledger.skip(path, `It is a link to ${first}, which is read already.`)
    visited.set(identity, path)

    if (found.isFile()) {
      files.push(path)
      job.report({ stage: 'Finding files', done: files.length, total: 0 })
    } else if (found.isDirectory()) {
      for (const name of (await readdir(path)).sort()) await tryVisit(join(path, name), false)
    } else {
      ledger.skip(path, 'It is not an ordinary file.')
    }
  }

  async function tryVisit(path: string, isNamed: boolean): Promise<void> {
    if (!isNamed && isHidden(basename(path))) return ledger.skip(path, HIDDEN_REASON)
    if (basename(path).startsWith(PROJECT_FILE)) return ledger.skip(path, "It is a Madi project's own file.")
    try {
      await visit(path)
    } catch (error) {
      const cause = systemCause(error)
      if (!cause) throw error
      ledger.skip(path, `It cannot be read: ${cause}.`)
    }
  }

  for (const path of paths) await tryVisit(resolve(path), true)
  return files
}
