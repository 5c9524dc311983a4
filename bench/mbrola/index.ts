// npm run eval -- mbrola FOLDER...
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { voiceOfCorpus, type CorpusVoice } from '../corpus-voice.ts'
import { fail, runMadi } from '../run-madi.ts'
import { praatVersion } from '../run-praat.ts'
import { judgePlaying } from './play.ts'

const MBROLATOR = ['generate_make.pl', 'anaf0', 'anambe', 'resynth', 'database_build', 'make']

const isOnPath = (program: string) =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)))

/** The voice that MBROLATOR makes of the export, untouched. */
function mbrolatorVoice({ project, scratch }: CorpusVoice): string | undefined {
  const cwd = join(scratch, 'mbrolator')
  runMadi('export', project, '--format', 'mbrolator', '--out', cwd)
  const options = { cwd, encoding: 'utf8', maxBuffer: Infinity } as const
  // It exits 0 whatever happens, so any output is its failure.
  const { stdout, stderr } = spawnSync('generate_make.pl', ['voice', 'WAV/', 'RES/', 'RES/'], options)
  const made =
    stdout || stderr
      ? { status: 1, stderr: stdout + stderr }
      : spawnSync('make', ['-f', 'voice.mak'], options)
  if (made.status === 0) return join(cwd, 'voice')
  console.log(`MBROLATOR failed: ${made.stderr.slice(-500)}`)
  return undefined
}

function judgeCorpus(corpus: CorpusVoice): boolean {
  const { project, scratch } = corpus
  const phoFiles = readdirSync(join(corpus.voice, 'pho')).map((name) => join(corpus.voice, 'pho', name))
  const voice = join(scratch, 'diphone-voice')
  runMadi('mbrola', project, '--out', voice)
  const { speaksAll, isOnTarget } = judgePlaying('madi mbrola', voice, phoFiles, scratch)
  const lacking = MBROLATOR.filter((program) => !isOnPath(program))
  if (lacking.length > 0) {
    console.log(`MBROLATOR was not run: the PATH lacks ${lacking.join(', ')}.`)
    return speaksAll && isOnTarget
  }
  const peer = mbrolatorVoice(corpus)
  return !!peer && judgePlaying('MBROLATOR', peer, phoFiles, scratch).speaksAll && speaksAll && isOnTarget
}

export async function judgeMbrola(folders: string[]): Promise<boolean> {
  if (folders.length === 0) fail('Usage: npm run eval -- mbrola FOLDER...')
  if (!isOnPath('mbrola')) {
    console.log('Not run: mbrola is not on the PATH.')
    return true
  }
  console.log(praatVersion())
  return folders
    .map((folder) => {
      const corpus = voiceOfCorpus(folder)
      return !corpus || judgeCorpus(corpus)
    })
    .every(Boolean)
}
