import koffi from 'koffi'

/** A phoneme, in espeak-ng's own symbols, and the sample at which it starts. */
export interface PhonemeEvent {
  name: string
  sample: number
}

export interface Spoken {
  samples: Float32Array
  sampleRate: number
  events: PhonemeEvent[]
}

export interface Delivery {
  wordsPerMinute: number
  /** 0 to 100, where 50 is the voice's own. */
  pitch: number
}

export interface Espeak {
  sampleRate: number
  speak(text: string, delivery: Delivery): Spoken
}

// The constants of espeak-ng's speak_lib.h.
const OUTPUT_SYNCHRONOUS = 2
const WITH_PHONEME_EVENTS = 1
const EVENT = { listEnd: 0, phoneme: 7 }
const PARAMETER = { rate: 1, volume: 2, pitch: 3, range: 4 }
const POSITION_IN_CHARACTERS = 1
const UTF8_WITH_PHONEME_INPUT = 0x101

const LIBRARY_NAMES: Partial<Record<NodeJS.Platform, string>> = {
  darwin: 'libespeak-ng.dylib',
  win32: 'libespeak-ng.dll',
}

const Event = koffi.struct({
  type: 'int',
  identifier: 'uint',
  textPosition: 'int',
  length: 'int',
  audioPositionMs: 'int',
  sample: 'int',
  userData: 'void *',
  name: koffi.array('char', 8),
})

function readPhonemeEvents(list: unknown): PhonemeEvent[] {
  const events: PhonemeEvent[] = []
  for (let offset = 0; ; offset += koffi.sizeof(Event)) {
    const { type, name, sample } = koffi.decode(list, offset, Event) as PhonemeEvent & { type: number }
    if (type === EVENT.listEnd) return events
    if (type === EVENT.phoneme) events.push({ name, sample })
  }
}

/** Loads the library, since the `espeak-ng` command does not report the times of its phonemes. */
export function loadEspeak(): Espeak {
  const library = koffi.load(LIBRARY_NAMES[process.platform] ?? 'libespeak-ng.so.1')
  const initialize = library.func('int espeak_Initialize(int, int, const char *, int)')
  const setVoice = library.func('int espeak_SetVoiceByName(const char *)')
  const setParameter = library.func('int espeak_SetParameter(int, int, int)')
  const setCallback = library.func('void espeak_SetSynthCallback(void *)')
  const synthesise = library.func(
    'int espeak_Synth(const char *, size_t, uint, int, uint, uint, void *, void *)',
  )

  const sampleRate = initialize(OUTPUT_SYNCHRONOUS, 0, null, WITH_PHONEME_EVENTS) as number
  if (sampleRate <= 0 || setVoice('ko') !== 0) throw new Error('espeak-ng has no Korean voice.')
  setParameter(PARAMETER.volume, 70, 0)
  setParameter(PARAMETER.range, 70, 0)

  let pcm: number[] = []
  let events: PhonemeEvent[] = []
  const collect = (wave: unknown, count: number, list: unknown): number => {
    if (count > 0) pcm.push(...(koffi.decode(wave, koffi.array('int16', count)) as Int16Array))
    events.push(...readPhonemeEvents(list))
    return 0
  }
  setCallback(koffi.register(collect, koffi.pointer(koffi.proto('int Collect(void *, int, void *)'))))

  const speak = (text: string, delivery: Delivery): Spoken => {
    pcm = []
    events = []
    setParameter(PARAMETER.rate, delivery.wordsPerMinute, 0)
    setParameter(PARAMETER.pitch, delivery.pitch, 0)
    const size = Buffer.byteLength(text) + 1
    const status = synthesise(text, size, 0, POSITION_IN_CHARACTERS, 0, UTF8_WITH_PHONEME_INPUT, null, null)
    if (status !== 0) throw new Error(`espeak-ng could not speak ${text}`)
    return { samples: Float32Array.from(pcm, (value) => value / 32768), sampleRate, events }
  }
  return { sampleRate, speak }
}
