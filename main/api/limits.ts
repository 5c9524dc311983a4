import { UserError } from '../../common/errors.ts'

const MB = 2 ** 20

/** Above the paths of a drop of 100,000 files. */
export const MAX_JSON_BYTES = 32 * MB
/** Above four hours of 96 kHz stereo in 32 bits. It goes to the disk as it comes. */
export const MAX_UPLOAD_BYTES = 16_384 * MB
/** Above the longest take at 192 kHz in two channels. */
export const MAX_TAKE_BYTES = 512 * MB

export class TooLargeError extends UserError {}

/** A request's body, refused by its stated length before any is read, or else as soon as it runs over. */
export function limitedBody(request: Request, maxBytes: number): AsyncIterable<Uint8Array> {
  function check(bytes: number): void {
    if (bytes > maxBytes)
      throw new TooLargeError(`The request is larger than the limit of ${maxBytes / MB} MB.`)
  }
  check(Number(request.headers.get('Content-Length')))
  return (async function* () {
    let bytes = 0
    try {
      for await (const chunk of request.body ?? []) {
        check((bytes += chunk.length))
        yield chunk
      }
    } catch (error) {
      throw error instanceof TooLargeError ? error : new UserError('The request broke off before its end.')
    }
  })()
}
