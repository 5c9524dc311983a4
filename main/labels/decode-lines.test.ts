import iconv from 'iconv-lite'
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { decodeArrivingLines, decodeLines, isBinary } from './decode-lines.ts'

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

test.each(['utf32le', 'utf32be'])('%s is not taken for UTF-16', (encoding) => {
  expect(linesOf(iconv.encode('같이\n가요\n', encoding, { addBOM: true }))).toEqual(['같이', '가요'])
})

test('compressed data is binary, and a wide, coloured or padded text is not', () => {
  const text = Array.from({ length: 500 }, (_, line) => `\x1b[1m${line ** 3}\x1b[0m 번째 줄`).join('\n')
  const plain = 'one 줄\n'.repeat(200)
  expect(isBinary(gzipSync(text))).toBe(true)
  const texts = [
    Buffer.from(text),
    Buffer.concat([Buffer.from(plain), Buffer.alloc(4096)]),
    iconv.encode(plain, 'utf16le'),
    iconv.encode(plain, 'utf32le', { addBOM: true }),
  ]
  expect(texts.map(isBinary)).toEqual([false, false, false, false])
})

test("a terminal's colours are no part of the text", () => {
  expect(linesOf('\x1b[1;32m초록\x1b[0m\n')).toEqual(['초록'])
})

test('a line of UTF-8 is given before more is asked for', async () => {
  const typed = new Readable({ read() {} })
  const arriving = decodeArrivingLines(typed)[Symbol.asyncIterator]()
  typed.push('가\n나')
  expect((await arriving.next()).value).toMatchObject({ lines: ['가'] })
  typed.push('다\n')
  expect((await arriving.next()).value).toMatchObject({ lines: ['나다'] })
})

test.each(['utf8', 'utf16', 'utf16le', 'utf16be', 'cp949'])('%s may be cut anywhere', async (encoding) => {
  const bytes = iconv.encode('one\r\n\r\n첫 줄입니다\n둘째 줄', encoding)
  // Without a byte order mark, UTF-16 shows in its first two bytes.
  for (let cut = 2; cut < bytes.length; cut++) {
    const lines: string[] = []
    const chunks = Readable.from([bytes.subarray(0, cut), bytes.subarray(cut)])
    for await (const arrived of decodeArrivingLines(chunks)) lines.push(...arrived.lines)
    expect(lines).toEqual(['one', '', '첫 줄입니다', '둘째 줄'])
  }
})
