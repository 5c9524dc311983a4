import { describe, expect, it } from 'vitest'
import { isAudio, probeAudio } from './read-audio.ts'
import { useScratchFiles } from './test-support.ts'

const save = useScratchFiles()

describe('recognising audio', () => {
  it.each([
    ['Sun AU', '.snd\0\0\0\x18'],
    ['MP3', 'ID3\x03\0\0\0\0\0\0'],
    ['MP3', '\xff\xfb\x90\0'],
    ['Ogg', 'OggS\0\x02'],
  ])('knows %s, and says how to convert it', async (name, head) => {
    const bytes = Buffer.from(head, 'latin1')
    expect(isAudio(bytes)).toBe(true)
    await expect(probeAudio(save(bytes))).rejects.toThrow(new RegExp(`${name} audio.*Convert`))
  })

  it.each(['', '\xff\xfea\0b\0', 'ID3 tags are text', 'RIFF\0\0\0\0WEBP'])(
    'does not take %j for audio',
    (head) => {
      expect(isAudio(Buffer.from(head, 'latin1'))).toBe(false)
    },
  )

  it('explains a missing, empty or headerless file', async () => {
    const empty = save(Buffer.alloc(0))
    await expect(probeAudio(`${empty}.gone`)).rejects.toThrow(/not there/)
    await expect(probeAudio(empty)).rejects.toThrow(/empty/)
    await expect(probeAudio(save(Buffer.alloc(100)))).rejects.toThrow(/without a header/)
  })
})
