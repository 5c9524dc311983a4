import type { ImportReport } from '../../../common/api/outputs.ts'
import { Warnings } from '../warnings.ts'

type Imported = ImportReport['imported'][number]

/**
 * Accounts for every file of an import. A file that holds many utterances counts as imported if
 * any of them was used, and those that were not become warnings.
 */
export class Ledger {
  readonly warnings = new Warnings()
  readonly #imported = new Map<string, Imported>()
  readonly #refusals = new Map<string, { stem?: string; reason: string }[]>()

  use(file: string, kind: Imported['kind']): void {
    const utterances = (this.#imported.get(file)?.utterances ?? 0) + 1
    this.#imported.set(file, { file, kind, utterances })
  }

  /** With a `stem`, only that entry of the file is skipped. */
  skip(file: string, reason: string, stem?: string): void {
    const refusals = this.#refusals.get(file) ?? []
    refusals.push({ stem, reason })
    this.#refusals.set(file, refusals)
  }

  report(): ImportReport {
    const skipped: ImportReport['skipped'] = []
    const warnings = this.warnings.lines()
    for (const [file, refusals] of this.#refusals) {
      const entries = new Warnings()
      for (const { stem, reason } of refusals) entries.add(reason, stem)
      if (this.#imported.has(file))
        warnings.push(...entries.lines().map((line) => `Left out of ${file}: ${line}`))
      else skipped.push({ file, reason: entries.lines().join(' ') })
    }
    const byFile = (a: { file: string }, b: { file: string }) => (a.file < b.file ? -1 : 1)
    return { imported: [...this.#imported.values()].sort(byFile), skipped: skipped.sort(byFile), warnings }
  }
}
