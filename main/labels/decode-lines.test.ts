import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { decodeLines } from './decode-lines.ts'

const linesOf = (...parts: (string | Buffer | number[])[]) =>
  decodeLines(Buffer.concat(parts.map((part) => Buffer.from(part)))).lines

test('blank lines count, and the last line needs no end', () => {
  expect(linesOf('')).toEqual([])
  expect(linesOf('\n')).toEqual([''])
  expect(linesOf('가\r\n\r\n나\r다')).toEqual(['가', '', '나', '다'])
})

test('a damaged line, or one in another encoding, leaves the others whole', () => {
  const lines = linesOf('첫 줄입니다\n둘째', [0xff], '\n', iconv.encode('셋째 줄\n', 'cp949'), '넷\0째\n')
  expect(lines).toEqual(['첫 줄입니다', '둘째\ufffd', '셋째 줄', '넷 째'])
  expect(linesOf(iconv.encode('하나\n둘', 'utf16'), [0x41])[0]).toBe('하나')
})

test("a terminal's colours are no part of the text", () => {
  expect(linesOf('\x1b[1;32m초록\x1b[0m\n')).toEqual(['초록'])
})
