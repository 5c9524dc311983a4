import type { Message } from '../app/i18n.ts'

export const UNPLUGGED: Message =
  'The microphone was unplugged or has stopped. Connect it, and turn it on again.'

const ABSENT: Message = 'No microphone was found. Connect one, and turn it on again.'
const REFUSED: Message =
  'Access to the microphone was refused. Allow it for this page and in the privacy settings of the system, and turn it on again.'
const BUSY: Message =
  'The microphone could not be started. Close other programs that use it, and turn it on again.'

/** By the name of the error that `getUserMedia` gives. */
const FAULTS: Record<string, Message> = {
  NotAllowedError: REFUSED,
  SecurityError: REFUSED,
  NotFoundError: ABSENT,
  OverconstrainedError: 'The chosen microphone is not connected. Connect it, or choose another.',
  NotSupportedError: 'This browser cannot record here. Open Madi at 127.0.0.1, in Chrome or Edge.',
}

export const faultOf = (error: unknown): Message => FAULTS[(error as Error).name] ?? BUSY

const PROCESSING = {
  autoGainControl: 'gain control',
  echoCancellation: 'echo cancellation',
  noiseSuppression: 'noise suppression',
  voiceIsolation: 'voice isolation',
} satisfies Record<string, Message>

export const NO_PROCESSING = Object.fromEntries(Object.keys(PROCESSING).map((name) => [name, false]))

/** A constraint is only a wish, so the track is asked what it got. */
export const processingLeftOn = (settings: object): Message[] =>
  Object.entries(PROCESSING).flatMap(([key, name]) =>
    (settings as Record<string, unknown>)[key] ? [name] : [],
  )
