import { referenceTo } from '../openapi-schema.js';
import { notification } from './alerts.js';

const header = (name: string, required: boolean, description: string): object => ({
  name,
  in: 'header',
  required,
  description,
  schema: { type: 'string' },
});

/** The document's `webhooks`: the requests that Tieback makes. */
export const WEBHOOKS = {
  notification: {
    post: {
      operationId: 'notification',
      summary: 'Alerts opened, resolved or escalated; a digest; or a test',
      description: "Sent to each webhook of the format `json` in the site's `notify`, signed as in Standard Webhooks.",
      security: [],
      parameters: [
        header('webhook-id', true, "The body's `id`."),
        header('webhook-timestamp', true, 'Of this attempt, in seconds since 1970.'),
        header('webhook-signature', false, 'With a secret: `v1,` and the Base64 HMAC-SHA256 of `ID.TIMESTAMP.BODY`.'),
      ],
      requestBody: { required: true, content: { 'application/json': { schema: referenceTo(notification) } } },
      responses: { '2XX': { description: 'Taken.' }, default: { description: 'Not taken, so it is sent again.' } },
    },
  },
};
