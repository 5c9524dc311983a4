import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { DEMO } from './studio.ts'

const TRANSCRIPTS = readFileSync(join(DEMO, 'transcripts.txt'), 'utf8')

export const MISMATCHED = { stem: 'demo_003', said: /^demo_003\|(.*)$/m.exec(TRANSCRIPTS)[1] }

/** Makes a project of the demo's recordings and transcripts, of which one is of another sentence. */
export function unlabelledDemo(madi, scratch) {
  const transcripts = join(scratch, 'transcripts.txt')
  writeFileSync(
    transcripts,
    TRANSCRIPTS.replace(MISMATCHED.said, '시청 옆 주차장에서 택시를 30분 기다렸습니다.'),
  )
  const recordings = readdirSync(DEMO).filter((name) => name.endsWith('.flac'))
  madi('import', '전사', transcripts, ...recordings.map((name) => join(DEMO, name)))
  return join(scratch, '전사')
}
