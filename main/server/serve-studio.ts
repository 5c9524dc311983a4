import { createAdaptorServer } from '@hono/node-server'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import type { Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { UserError } from '../../common/errors.ts'
import type { Studio } from '../api/studio.ts'
import { guard } from './guard.ts'

const LOOPBACK = '127.0.0.1'

/** Serves the studio on loopback. Port 0 takes any that is free. */
export async function serveStudio(
  studio: Studio,
  port: number,
): Promise<{ url: string; stop(): Promise<void> }> {
  const token = randomBytes(24).toString('base64url')
  const server = createAdaptorServer({
    fetch: guard(token, studio.fetch).fetch,
    overrideGlobalObjects: false,
  }) as Server
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.message
    throw new UserError(`Cannot serve on port ${port}: ${cause}. Choose another with --port.`)
  })
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async stop() {
      server.close()
      server.closeAllConnections()
      await studio.close()
    },
  }
}
