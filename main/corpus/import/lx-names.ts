// The Lx of x.wav or x_AUD.wav is x.egg, x.lar or x_EGG.wav, which may also be spelt x-EGG.wav or x_lx.wav.
import { stemOf } from './list-files.ts'

const LX_EXTENSION = /\.(egg|lar)$/i
const LX_SUFFIX = /(?<=.)[_.-](egg|lx)$/i
const SPEECH_SUFFIX = /(?<=.)_aud$/i

export const hasLxExtension = (file: string): boolean => LX_EXTENSION.test(file)

export const isNamedAsLx = (file: string): boolean => hasLxExtension(file) || LX_SUFFIX.test(stemOf(file))

export const hasSpeechSuffix = (stem: string): boolean => SPEECH_SUFFIX.test(stem)

/** The name that the speech and the Lx of one take share. */
export const takeOf = (stem: string): string =>
  stem.replace(hasSpeechSuffix(stem) ? SPEECH_SUFFIX : LX_SUFFIX, '')
