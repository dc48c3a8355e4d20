import { createHash, randomBytes } from 'node:crypto';

/** 192 random bits. The prefix lets people and scanners tell what has leaked. */
export const newSecret = (prefix: string): string => `${prefix}_${randomBytes(24).toString('hex')}`;

/** What is stored in a secret's place. It is random throughout, so a fast hash is enough. */
export const hashOf = (secret: string): string => createHash('sha256').update(secret).digest('hex');
