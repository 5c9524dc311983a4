import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { readAudio } from '../audio/read-audio.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { runMbrola } from './run-mbrola.ts'
import { sayPho, type SayPhoRequest } from './say-pho.ts'
import { clickingVoice, phoOf } from './test-support.ts'
import { encodeVoice } from './voice-format.ts'

afterEach(() => vi.unstubAllEnvs())

function speaking() {
  const { root } = workbench()
  const [voiceFile, pho, file] = [join(root, 'my voice; $x'), join(root, 'in.pho'), join(root, 'out.wav')]
  writeFileSync(voiceFile, encodeVoice(clickingVoice('_-a a-_ o-_')))
  vi.stubEnv('PATH', root)
  vi.stubEnv('MADI_MBROLA', '')
  function say(text: string, more: Partial<SayPhoRequest> = {}) {
    writeFileSync(pho, text)
    return sayPho({ voiceFile, phoFiles: [pho], out: { file }, ...more }, quietJob)
  }
  function install(script: string): string {
    writeFileSync(join(root, 'mbrola'), `#!/bin/sh\n${script}\n`, { mode: 0o755 })
    return join(root, 'mbrola')
  }
  return { root, voiceFile, file, say, install }
}

test('without mbrola our player speaks, with the ratios of the file, and says what is missing', async () => {
  const { say, file } = speaking()
  expect(await say('\uFEFF;; T=2\r\na 100 (50,120)\r\n#\r\na 50\r\no 100')).toMatchObject({
    player: 'madi',
    seconds: 0.5,
    warnings: ['The voice lacks a-o, needed 1 time: in at 0.30 s.'],
  })
  expect((await readAudio(file)).channels[0]).toHaveLength(8000)
})

test.each([
  ['a 100\nqq 100', {}, /no phone qq/],
  ['; nothing', {}, /no phone in it/],
  ['a 1e9', {}, /hours/],
  ['a 100 50 1e9', {}, /in.pho: It asks for a pitch/],
  ['a 100', { player: 'mbrola' }, /not installed/],
] as const)('%j with %o is refused', async (text, more, message) => {
  const { say, file } = speaking()
  await expect(say(text, more)).rejects.toThrow(message)
  expect(existsSync(file)).toBe(false)
})

describe.skipIf(process.platform === 'win32')('with a stand-in for mbrola', () => {
  test('it speaks unless ours is asked for, and gets the voice as one argument', async () => {
    const { root, say, install } = speaking()
    writeFileSync(join(root, 'canned'), encodeWav({ sampleRate: 16_000, channels: [new Float32Array(160)] }))
    install('[ -f "$2" ] && /bin/cp "${0%/*}/canned" "$4"')
    expect(await say('a 100')).toMatchObject({ player: 'mbrola', seconds: 0.01 })
    expect(await say('a 100', { player: 'madi' })).toMatchObject({ player: 'madi', seconds: 0.1 })
    vi.stubEnv('MADI_MBROLA', join(root, 'absent'))
    await expect(say('a 100')).rejects.toThrow(/Cannot run .*absent: there is no such file/)
  })

  test.each([
    ['echo PANIC >&2; exit 234', /a phone is too long .* It said: "PANIC"/, 60_000],
    ['exit 0', /wrote no sound/, 60_000],
    ['exec /bin/sleep 30', /had not finished after 0.05 s/, 50],
  ])('"%s" is put in plain words', async (script, message, limitMs) => {
    const { voiceFile, install } = speaking()
    await expect(
      runMbrola(install(script), voiceFile, phoOf('a 100'), quietJob.signal, limitMs),
    ).rejects.toThrow(message)
  })
})
