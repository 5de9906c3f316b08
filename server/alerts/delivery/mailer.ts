import { createTransport, type SendMailOptions } from 'nodemailer';
import { DeliveryError } from './channels.js';

const CONNECT_TIMEOUT_MS = 7000;
const IDLE_TIMEOUT_MS = 30_000;
const LOOPBACK = /^(localhost|127\.[\d.]+|::1)$/;

export interface Mail extends Pick<SendMailOptions, 'attachments' | 'html'> {
  /** The same on every retry, so that a mail program can drop a second copy. */
  id: string;
  to: string;
  subject: string;
  text: string;
}

/** Rejects with a DeliveryError. */
export type Mailer = (mail: Mail) => Promise<void>;

/** The server's own words may repeat the user name, so only its codes are kept. */
function explain({ code, responseCode }: { code?: string; responseCode?: number }): DeliveryError {
  const codes = [code, responseCode].filter(Boolean).join(' ');
  const cure = code === 'EENVELOPE' ? 'Check the address, and --mail-from.' : 'Check --smtp.';
  const refusesContent = code === 'EMESSAGE' && (responseCode ?? 0) >= 500;
  return new DeliveryError(`The mail server did not take the message (${codes}). ${cure}`, refusesContent);
}

export function createMailer(smtpUrl: string, from: string): Mailer {
  const { protocol, hostname, port, username, password } = new URL(smtpUrl);
  const host = hostname.replace(/^\[|\]$/g, '');
  const secure = protocol === 'smtps:';
  const transport = createTransport({
    host,
    port: Number(port) || (secure ? 465 : 587),
    secure,
    // A password never crosses a network in the clear. A relay on this machine seldom has a valid certificate.
    requireTLS: username !== '' && !LOOPBACK.test(host),
    ignoreTLS: LOOPBACK.test(host),
    auth: username === '' ? undefined : { user: decodeURIComponent(username), pass: decodeURIComponent(password) },
    connectionTimeout: CONNECT_TIMEOUT_MS,
    greetingTimeout: CONNECT_TIMEOUT_MS,
    socketTimeout: IDLE_TIMEOUT_MS,
  });
  const domain = /@([\w.-]+)>?$/.exec(from)?.[1] ?? 'localhost';
  return async ({ id, ...mail }) => {
    const headers = { 'Auto-Submitted': 'auto-generated' };
    await transport.sendMail({ ...mail, from, messageId: `<${id}@${domain}>`, headers }).catch((error: object) => {
      throw explain(error);
    });
  };
}
