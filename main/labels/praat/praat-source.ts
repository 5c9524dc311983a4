import type { UserError } from '../../../common/errors.ts'

/** Praat's text and binary forms hold the same values in the same order. `what` names one in errors. */
export interface PraatSource {
  seconds(what: string): number
  count(what: string): number
  text(what: string): string
  className(what: string): string
  exists(what: string): boolean
  atEnd(): boolean
  /** An error placed at the value read last. */
  error(causeAndRemedy: string): UserError
}

export function cutOffBefore(what: string): string {
  return `the file ends before ${what}. It may be cut off: copy or save it again.`
}
