import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { encodeWav } from '../audio/write-audio.ts'
import { workbench } from '../corpus/test-support.ts'
import { outlineOf } from './outline.ts'

test('an outline has each click at its place, and a damaged copy in the cache is made again', async () => {
  const { project, put, importAll, utterance } = workbench()
  const speech = new Float32Array(2_200_000)
  speech[1000] = 0.5
  speech[2_199_999] = -0.25
  put({ 'long.wav': encodeWav({ sampleRate: 16_000, channels: [speech] }) })
  await importAll()
  const expectClicks = async () => {
    const outline = new Float32Array(new Uint8Array(await outlineOf(project, utterance('long').id)).buffer)
    expect([...outline.entries()].filter(([, value]) => value !== 0)).toEqual([
      [2 * 3 + 1, 0.5],
      [2 * 8593, -0.25],
    ])
  }
  await expectClicks()
  await expectClicks()
  const cache = join(project.folder, 'cache')
  writeFileSync(join(cache, readdirSync(cache)[0]), 'cut short')
  await expectClicks()
})
