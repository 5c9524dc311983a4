// A short request, again and again. A stream held open would cost each tab one of the six
// connections that a browser allows, and would not notice a server that is frozen.
import { useEditor } from '../editor/editor.ts'
import { call } from './api.ts'
import { held, HeldError, noAnswer, slowAnswer } from './connection.ts'
import { delay } from './timing.ts'
import { useWrites } from './writes.ts'

const PULSE_MS = 400
const PATIENCE_MS = 3000

async function takePulse(): Promise<string | undefined> {
  const impatience = setTimeout(() => (held.pulse = slowAnswer()), PATIENCE_MS)
  try {
    const { outsideMark } = await call('studio/pulse', {})
    held.pulse = undefined
    return outsideMark
  } catch (error) {
    held.pulse = error instanceof HeldError ? error : noAnswer()
    return undefined
  } finally {
    clearTimeout(impatience)
  }
}

/** Shows a lost connection, and fetches again what another window or process has changed since `shownMark`. */
export async function followPulse(shownMark: string | undefined): Promise<never> {
  const [writes, editor] = [useWrites(), useEditor()]
  for (;;) {
    await delay(PULSE_MS)
    const mark = await takePulse()
    // A fetch would cut short a drag or a label that is being typed.
    const isAtWork = writes.pending > 0 || Boolean(editor.draft ?? editor.relabelling)
    // What failed to load while there was no connection is fetched again too.
    if (mark === undefined) shownMark = undefined
    else if (mark !== shownMark && !isAtWork)
      shownMark = await writes.refresh().then(
        () => mark,
        () => undefined,
      )
  }
}
