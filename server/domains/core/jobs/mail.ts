import * as z from 'zod/mini';
import type { Db } from '../../../db/database';
import { ControlPlaneError, reasonOf } from '../../../modules/errors';
import type { SendMail } from '../../../modules/mail';
import { completeJobs, type NewJob } from './queue';
import type { QueueWorker } from './workers';

const mailSchema = z.object({ subject: z.string(), text: z.string() });

export const mailJob = (to: string, details: z.infer<typeof mailSchema>): NewJob => ({
  kind: 'mail',
  key: to,
  details,
});

/** A mail that cannot be sent is retried for about a day. */
export const mailWorker = (db: Db, sendMail: SendMail): QueueWorker => ({
  kind: 'mail',
  longestBackoffMs: 15 * 60_000,
  mostAttempts: 110,
  async run(to, mails) {
    for (const job of mails) {
      await sendMail({ to, ...mailSchema.parse(job.details) }).catch((error: unknown) => {
        throw new ControlPlaneError('The mail server', `did not take the mail: ${reasonOf(error)}`);
      });
      await completeJobs(db, [job]);
    }
  },
});
