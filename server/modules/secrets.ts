import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';

/** 192 random bits. The prefix lets people and scanners tell what has leaked. */
export const newSecret = (prefix: string): string => `${prefix}_${randomBytes(24).toString('hex')}`;

/** What is stored in a secret's place. It is random throughout, so a fast hash is enough. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');

/** Takes the same time wherever the two differ. */
export const isSameSecret = (given: string, known: string): boolean =>
  timingSafeEqual(Buffer.from(hashOf(given)), Buffer.from(hashOf(known)));
