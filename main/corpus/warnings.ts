import { firstFew } from '../../common/first-few.ts'
import type { NoteChange } from '../labels/respell.ts'

const NAMED_SUBJECTS = 8

/** Gathers warnings, so that one fault in 600 files reads as one line. */
export class Warnings {
  readonly #subjects = new Map<string, string[]>()

  add(message: string, subject?: string): void {
    const subjects = this.#subjects.get(message) ?? []
    if (subject !== undefined) subjects.push(subject)
    this.#subjects.set(message, subjects)
  }

  lines(): string[] {
    return [...this.#subjects].map(([message, subjects]) => {
      if (subjects.length === 0) return message
      return `${firstFew(subjects, NAMED_SUBJECTS)}: ${message}`
    })
  }
}

/** For a writer to report what it changed. A label that comes up many times is named once. */
export function changesIn(warnings: Warnings): NoteChange {
  const seen = new Set<string>()
  return (what, why) => {
    if (!seen.has(what + why)) warnings.add(why, what)
    seen.add(what + why)
  }
}
