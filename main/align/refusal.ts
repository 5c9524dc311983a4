import type { AlignmentFault } from '../../common/api/align.ts'
import { UserError } from '../../common/errors.ts'

/** Why an utterance cannot be aligned. */
export class Refusal extends UserError {
  override readonly cause: AlignmentFault['cause']
  readonly sample?: number

  constructor(cause: AlignmentFault['cause'], reason: string, sample?: number) {
    super(reason)
    this.cause = cause
    this.sample = sample
  }

  /** Any other error goes on. */
  static caught(error: unknown): Refusal {
    if (error instanceof Refusal) return error
    throw error
  }
}
