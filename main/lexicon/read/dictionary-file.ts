import { open } from 'node:fs/promises'
import { UserError } from '../../../common/errors.ts'
import { naming } from '../../files/explain.ts'
import { MAX_DICTIONARY_BYTES, readDictionary, type DictionaryFile } from './read-dictionary.ts'

/** It counts as it reads, since a pipe has no size. */
async function readWithinLimit(file: string): Promise<Buffer> {
  await using handle = await open(file)
  const chunks: Buffer[] = []
  let bytes = 0
  for await (const chunk of handle.createReadStream() as AsyncIterable<Buffer>) {
    if ((bytes += chunk.length) > MAX_DICTIONARY_BYTES)
      throw new UserError(
        `The file is over ${MAX_DICTIONARY_BYTES / 2 ** 20} MB, the limit for a dictionary. Split it.`,
      )
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Worker task. */
export async function readDictionaryFile(file: string): Promise<DictionaryFile> {
  try {
    return readDictionary(await readWithinLimit(file), file)
  } catch (error) {
    if (error instanceof UserError) throw new UserError(`${file}: ${error.message}`)
    throw naming(file, error)
  }
}
