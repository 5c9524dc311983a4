import { setFlagsFromString } from 'node:v8'

/**
 * For a command that ends within a second. Opening a voice would make V8 grow its young generation to 64 MB,
 * and touching that much new memory costs more than the collections that it spares.
 */
export const keepYoungHeapSmall = (): void => setFlagsFromString('--semi-space-growth-factor=1')
