import { UserError } from '../../common/errors.ts'
import type { LabelEntry } from './types.ts'

/** Gathers the rows of a many-utterance file. A broken row costs its own utterance, and no other. */
export class ByUtterance<Row> {
  readonly #rows = new Map<string, Row[]>()
  readonly #problems = new Map<string, string>()

  add(stem: string, parse: () => Row): void {
    const rows = this.#rows.get(stem) ?? []
    this.#rows.set(stem, rows)
    if (this.#problems.has(stem)) return
    try {
      rows.push(parse())
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      this.fail(stem, error)
    }
  }

  fail(stem: string, { message }: UserError): void {
    this.#rows.set(stem, [])
    if (!this.#problems.has(stem)) this.#problems.set(stem, message)
  }

  allRows(): Row[] {
    return [...this.#rows.values()].flat()
  }

  entries(entryOf: (rows: Row[]) => LabelEntry): LabelEntry[] {
    const [firstProblem] = this.#problems.values()
    if (firstProblem && this.#problems.size === this.#rows.size) throw new UserError(firstProblem)
    return [...this.#rows].map(([stem, rows]) => {
      const problem = this.#problems.get(stem)
      const entry = problem ? { tiers: [], problem } : entryOf(rows)
      return stem ? { stem, ...entry } : entry
    })
  }
}
