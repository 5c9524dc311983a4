import { join } from 'node:path'
import { build, type Rolldown } from 'vite'

/** One of the files in `page`, with its imports, as a script for the browser. */
export async function bundle(name: string, format: 'es' | 'iife'): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    build: {
      write: false,
      lib: { entry: join(import.meta.dirname, 'page', name), formats: [format], name: 'bench' },
    },
  })) as [Rolldown.RolldownOutput]
  return output[0].code
}
