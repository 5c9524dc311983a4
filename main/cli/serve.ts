import { InvalidArgumentError, type Command } from 'commander'
import { createStudio } from '../api/studio.ts'
import { serveStudio } from '../server/serve-studio.ts'

const MAX_PORT = 65_535

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > MAX_PORT)
    throw new InvalidArgumentError(`Give a number from 0 to ${MAX_PORT}.`)
  return Number(text)
}

export async function serve(folder: string | undefined, port: number): Promise<void> {
  const studio = createStudio()
  if (folder) await studio.openProject(folder, { create: true })
  const { url, stop } = await serveStudio(studio, port)
  process.once('SIGINT', stop).once('SIGTERM', stop)
  console.log(url)
  console.error('Open that address in a browser. Ctrl+C stops the studio.')
}

export function addServe(program: Command): void {
  program
    .command('serve')
    .description('serve the studio to a browser on this machine, and print its address')
    .argument('[project]', 'the project to open; made if it is not there')
    .option('--port <n>', 'the port; 0 takes any that is free', parsePort, 0)
    .action((folder: string | undefined, { port }: { port: number }) => serve(folder, port))
}
