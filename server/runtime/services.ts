import type { Services } from '../context';
import { startEventHub } from '../domains/events/hub';
import { createAuth } from '../domains/identity/auth';
import type { PowerDnsAddress } from '../domains/publishing/powerdns-client';
import { startPublisher } from '../domains/publishing/publisher';
import { createMailer } from '../modules/mail';
import { startMetrics } from '../modules/metrics';

type Foundations = Pick<Services, 'settings' | 'secret' | 'database' | 'log' | 'monitoring'>;

/** Builds the services that stand on a database, in the same way for the program and for tests. */
export async function startServices(
  foundations: Foundations,
  powerDns: PowerDnsAddress | undefined,
): Promise<Services> {
  const { settings, secret, database, log } = foundations;
  const sendMail = await createMailer(settings);
  const metrics = settings.METRICS_TOKEN ? await startMetrics() : undefined;
  return {
    ...foundations,
    sendMail,
    metrics,
    auth: createAuth({ db: database.db, settings, secret, log, sendMail }),
    events: await startEventHub(database),
    publisher: await startPublisher({ ...foundations, metrics, powerDns }),
  };
}
