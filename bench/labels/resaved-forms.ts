// The forms in which editors save a text file. This decodes on its own, so that Madi is not its own judge.
import iconv from 'iconv-lite'

export interface Resaved {
  form: string
  name: string
  bytes: Uint8Array
}

/** A form that cannot hold the file's characters is left out, and a binary file is only renamed. */
export function resavedForms(name: string, bytes: Buffer): Resaved[] {
  const renamed = {
    form: 'upper-case extension',
    name: name.replace(/\.[^.]*$/, (end) => end.toUpperCase()),
    bytes,
  }
  const text = decode(bytes)?.replaceAll('\r\n', '\n')
  if (text === undefined) return [renamed]
  const encode = (source: string, encoding: string, declared: string, addBOM = false) =>
    iconv.encode(source.replace(/^(<\?xml[^>]*encoding=")[^"]*/, `$1${declared}`), encoding, { addBOM })
  const composed = text.normalize('NFC')
  const forms = {
    'UTF-8 with BOM': encode(text, 'utf8', 'UTF-8', true),
    'UTF-16LE with BOM': encode(text, 'utf16le', 'UTF-16', true),
    'UTF-16BE with BOM': encode(text, 'utf16be', 'UTF-16', true),
    'UTF-16LE': encode(text, 'utf16le', 'UTF-16LE'),
    'UTF-16BE': encode(text, 'utf16be', 'UTF-16BE'),
    CP949:
      iconv.decode(iconv.encode(composed, 'cp949'), 'cp949') === composed &&
      encode(composed, 'cp949', 'EUC-KR'),
    CRLF: Buffer.from(text.replaceAll('\n', '\r\n')),
    'blank lines': Buffer.from(withBlankLines(text)),
    NFD: Buffer.from(text.normalize('NFD')),
  }
  return [
    renamed,
    ...Object.entries(forms).flatMap(([form, bytes]) => (bytes ? [{ form, name, bytes }] : [])),
  ]
}

function decode(bytes: Buffer): string | undefined {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8'
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes)
    return text.includes('\0') ? undefined : text
  } catch {
    return undefined
  }
}

/** Around every line, but not inside a label, where it would be another label. */
function withBlankLines(text: string): string {
  if (text.startsWith('<')) return `${text.replaceAll(/>\n(?=\s*<)/g, '>\n\n')}\n\n`
  const labelOrBreak = /^(File type|"Praat)/.test(text) ? /"[^"]*"|\n/g : /\n/g
  return `\n${text.replaceAll(labelOrBreak, (match) => (match === '\n' ? '\n\n' : match))}\n\n`
}
