import { computed, shallowReactive, type WritableComputedRef } from 'vue'
import type { Preferences } from '../../common/api/outputs.ts'
import { call } from './api.ts'

const stored = shallowReactive<Preferences>({})
let unsent: Preferences | undefined
let sending: Promise<unknown> = Promise.resolve()

export function adoptPreferences(preferences: Preferences): void {
  Object.assign(stored, preferences)
}

/** One request at a time, with all that changed meanwhile, so a dragged slider cannot land out of order. */
function send(changed: Preferences): void {
  const isQueued = unsent !== undefined
  unsent = { ...unsent, ...changed }
  if (isQueued) return
  const request = sending.then(() => {
    const preferences = unsent!
    unsent = undefined
    return call('preferences/set', { preferences })
  })
  sending = request.catch(() => undefined)
  // Left unhandled, a failure reaches the user as a notice.
  void request.then()
}

/** A setting of the user's, in all projects. A stored value of the wrong type gives way to `usual`. */
export function preference<Value>(
  key: string,
  usual: Value,
  isValid: (value: unknown) => boolean = (value) => value !== null && typeof value === typeof usual,
): WritableComputedRef<Value> {
  return computed({
    get: () => (isValid(stored[key]) ? (stored[key] as Value) : usual),
    set(value) {
      stored[key] = value
      send({ [key]: value })
    },
  })
}

/** A setting that is one of a few values. */
export function choice<const Value>(key: string, choices: readonly Value[], usual = choices[0]!) {
  return preference<Value>(key, usual, (value) => choices.includes(value as Value))
}
