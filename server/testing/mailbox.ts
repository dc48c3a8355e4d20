import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { freePort, listen, LOOPBACK } from '../runtime/ports';

export interface Mailbox {
  url: string;
  /** The full text of each message, with quoted-printable line breaks and `=3D` escapes decoded. */
  messages: string[];
  /** Add an address to have it refused as an unknown recipient. */
  refused: Set<string>;
  close: () => void;
}

export async function startMailbox(): Promise<Mailbox> {
  const messages: string[] = [];
  const refused = new Set<string>();
  const decode = (raw: string): string => raw.replaceAll('=\r\n', '').replaceAll('=3D', '=');
  const smtp = new SMTPServer({
    authOptional: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    onRcptTo: ({ address }, _, done) => done(refused.has(address) ? new Error('No such user here') : undefined),
    onData: (stream, _, done) =>
      void text(stream)
        .then((raw) => messages.push(decode(raw)))
        .then(() => done()),
  });
  const port = await freePort();
  await listen(smtp.server, LOOPBACK, port, 'PORT');
  return { url: `smtp://${LOOPBACK}:${port}`, messages, refused, close: () => smtp.close() };
}
