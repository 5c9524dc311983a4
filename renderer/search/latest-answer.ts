import { ref } from 'vue'
import { messageOf } from '../../common/errors.ts'
import { fromServer } from '../app/server-text.ts'
import { delay, latestOnly } from '../app/timing.ts'
import { useWrites } from '../app/writes.ts'

/** Long enough to type the next letter. */
const TYPING_MS = 180

/** Questions about the project of which only the last matters, as when a form is searched while it is typed. */
export function useLatestAnswer() {
  const writes = useWrites()
  const begin = latestOnly()
  const isWaiting = ref(false)
  /** Why the last question has no answer. */
  const problem = ref('')
  let waiting = Promise.resolve()

  function ask<Answer>(
    question: () => Promise<Answer>,
    adopt: (answer: Answer) => void,
    isTyped = false,
  ): Promise<void> {
    const isLatest = begin()
    isWaiting.value = true
    async function run(): Promise<void> {
      if (isTyped) await delay(TYPING_MS)
      await writes.settled()
      if (!isLatest()) return
      const outcome = await question().then(
        (answer) => ({ answer }),
        (error: unknown) => messageOf(error),
      )
      if (!isLatest()) return
      isWaiting.value = false
      problem.value = typeof outcome === 'string' ? fromServer(outcome) : ''
      if (typeof outcome !== 'string') adopt(outcome.answer)
    }
    return (waiting = run())
  }

  async function answered(): Promise<void> {
    while (isWaiting.value) await waiting
  }

  return { isWaiting, problem, ask, answered }
}
