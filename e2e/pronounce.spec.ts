import { expect } from '@playwright/test'
import iconv from 'iconv-lite'
import { spawnSync } from 'node:child_process'
import { test } from './fixtures.ts'
import { MADI } from './shells.ts'

// Node warns on stderr if the test runner's FORCE_COLOR meets a user's NO_COLOR.
const env = { ...process.env, FORCE_COLOR: undefined }
const pronounce = (input, ...args) =>
  spawnSync(process.execPath, [MADI, 'pronounce', ...args], { input, encoding: 'utf8', env })

test('pronounce answers line for line, and warns only of what it could not read', () => {
  expect(pronounce('국밥 먹자.\r\n\r\nЖ\r\n학생'.normalize('NFD'))).toMatchObject({
    status: 0,
    stdout: '국빰 먹짜\n\n\n학쌩\n',
    stderr: 'warning: Line 3: "Ж" was left unread.\n',
  })
  expect(pronounce(iconv.encode('학생\n', 'cp949'), '--symbols', 'etri').stdout).toBe('h a K S E O\n')
  expect(pronounce('네, 간다', '--symbols', 'kr1', '--marks').stdout).toBe('n e _ g a nc . dv a\n')
  expect(JSON.parse(pronounce('옷이', '--json').stdout).words).toMatchObject([
    {
      spelling: '옷이',
      hangul: '오시',
      syllables: [
        { label: '오', phones: ['o'] },
        { label: '시', phones: ['sh', 'i'] },
      ],
    },
  ])
  expect(pronounce('', '--symbols', 'ipa').status).toBe(2)
})
