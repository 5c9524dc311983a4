import iconv from 'iconv-lite'
import { describe, expect, it } from 'vitest'
import { decodeText } from './decode-text.ts'

describe('decodeText', () => {
  describe.each(['가나 학교에 간다\nabc\n', '안녕하세요', 'plain', 'Привет'])('of %j', (text) => {
    it.each(['utf8', 'utf16le', 'utf16be'])('reads %s with and without a mark', (encoding) => {
      expect(decodeText(iconv.encode(text, encoding))).toEqual({ text, notes: [] })
      expect(decodeText(iconv.encode(`\ufeff${text}`, encoding))).toEqual({ text, notes: [] })
    })
  })

  it.each([
    ['cp949', '똠방각하 간다', 'CP949'],
    ['windows-1252', 'don’t café', 'Windows-1252'],
  ])('reads %s with a note', (encoding, text, name) => {
    expect(decodeText(iconv.encode(text, encoding))).toEqual({ text, notes: [expect.stringContaining(name)] })
  })

  it('evens out line ends and composes Hangul, but leaves a lone jamo', () => {
    expect(decodeText(Buffer.from('\u1100\u1161\r\n\u1100\r\u1161')).text).toBe('가\n\u1100\n\u1161')
  })

  it.each([
    [iconv.encode('a\nПривет мир', 'cp1251'), /^Line 2: the text is not UTF-8/],
    [Buffer.from('가나다라\n마바').subarray(0, -1), /^Line 2: a character is damaged/],
    [Buffer.from('some text\nand\0 more'), /^Line 2: there is a control character/],
    [iconv.encode('\ufeffabc', 'utf32le'), /UTF-32/],
    [Uint8Array.from({ length: 256 }, (_, i) => i), /binary data/],
  ])('names the cause for unreadable bytes %#', (bytes, message) => {
    expect(() => decodeText(bytes)).toThrow(message)
  })
})
