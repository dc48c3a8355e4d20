import { randomInt } from 'node:crypto';
import { assertDnsPortFree } from '../../server/runtime/ports';

const BLOCK = 1000;
/** Below the ports that systems hand out by themselves, in a block for each worker. */
const FIRST = 11_000 + Number(process.env.TEST_PARALLEL_INDEX ?? 0) * BLOCK;
let offset = randomInt(BLOCK);

/** For a program that binds it seconds later, or again after a restart. Nothing else is given it meanwhile. */
export async function reservePort() {
  for (let tries = 0; tries < BLOCK; tries++) {
    const port = FIRST + (offset++ % BLOCK);
    const isFree = await assertDnsPortFree(port).then(
      () => true,
      () => false,
    );
    if (isFree) return port;
  }
  throw new Error(`No port from ${FIRST} on is free.`);
}
