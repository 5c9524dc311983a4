import type { ImportQuestion, ImportReport } from '../../../common/api/import.ts'
import type { UserError } from '../../../common/errors.ts'
import { firstSentences } from '../../../common/first-few.ts'
import { Warnings } from '../warnings.ts'
import { TierLayouts } from './tier-layouts.ts'
import { TimeScaleError } from './time-scale.ts'

type Imported = ImportReport['imported'][number]

const NAMED_FAULTS = 5

/**
 * Accounts for every file of an import. A file that holds many utterances counts as imported if
 * any of them was used, and those that were not become warnings.
 */
export class Ledger {
  readonly warnings = new Warnings()
  readonly layouts = new TierLayouts()
  readonly #questions = new Map<string, ImportQuestion>()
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

  /** Like `skip`, and keeps any question that the refusal raises. */
  refuse(file: string, error: UserError, stem?: string): void {
    this.skip(file, error.message, stem)
    if (error instanceof TimeScaleError)
      this.ask(file, { kind: 'timeScale', timeScale: error.scale, files: [] })
  }

  ask(file: string, question: ImportQuestion): void {
    const key = JSON.stringify(question)
    const { files } = this.#questions.get(key) ?? this.#questions.set(key, question).get(key)!
    if (files.at(-1) !== file) files.push(file)
  }

  warn(message: string, { file, stem }: { file: string; stem?: string }): void {
    this.warnings.add(message, stem ? `${file} (${stem})` : file)
  }

  report(): Omit<ImportReport, 'request' | 'phoneSet'> {
    const skipped: ImportReport['skipped'] = []
    const warnings = this.warnings.lines()
    for (const [file, refusals] of this.#refusals) {
      const entries = new Warnings()
      for (const { stem, reason } of refusals) entries.add(reason, stem)
      if (this.#imported.has(file))
        warnings.push(...entries.lines().map((line) => `Left out of ${file}: ${line}`))
      else skipped.push({ file, reason: firstSentences(entries.lines(), NAMED_FAULTS) })
    }
    const byFile = (a: { file: string }, b: { file: string }) => (a.file < b.file ? -1 : 1)
    return {
      imported: [...this.#imported.values()].sort(byFile),
      skipped: skipped.sort(byFile),
      warnings,
      questions: [...this.#questions.values()],
      tierLayouts: this.layouts.list(),
    }
  }
}
