/** A fault that the user can mend. Its message names the cause and is shown as it is, with no stack. */
export class UserError extends Error {
  override name = 'UserError'
}

/** An edit made against a revision that is no longer the current one. */
export class StaleError extends UserError {
  override name = 'StaleError'
}

/** A request from a window whose project is no longer the open one. */
export class ClosedError extends StaleError {
  override name = 'ClosedError'
}

/** Audio without a header, whose sampling rate the user has not given. */
export class UnknownRateError extends UserError {
  override name = 'UnknownRateError'
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
