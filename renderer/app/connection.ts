import { computed, shallowReactive } from 'vue'
import type { Obstacle } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import { delay } from './timing.ts'

const RETRY_MS = 1000

/** A refusal that can pass. With no connection, the request may or may not have arrived. */
export class HeldError extends UserError {
  readonly obstacle: Obstacle | 'connection' | 'silence'

  constructor(obstacle: HeldError['obstacle'], message: string) {
    super(message)
    this.obstacle = obstacle
  }
}

export const noAnswer = () =>
  new HeldError('connection', 'Madi is not answering. Check that it is still running.')

/** From here, a server that is storing a corpus-wide step looks the same as one that is frozen. */
export const slowAnswer = () =>
  new HeldError('silence', 'Madi has not answered for some seconds. It may be busy with a long step.')

/** What the last pulse met, and what the write at the head of the queue did. */
export const held = shallowReactive<{ pulse?: HeldError; write?: HeldError }>({})

/** What keeps changes from being stored now, if anything. */
export const trouble = computed(() => held.pulse ?? held.write)

/** Sends a request of the queue of writes again and again, for as long as its obstacle stands. */
export async function untilAnswered<Result>(send: () => Promise<Result>): Promise<Result> {
  try {
    for (;;) {
      try {
        return await send()
      } catch (error) {
        if (!(error instanceof HeldError)) throw error
        held.write = error
        await delay(RETRY_MS)
      }
    }
  } finally {
    held.write = undefined
  }
}
