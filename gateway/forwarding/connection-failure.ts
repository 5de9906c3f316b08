const UNKNOWN_AUTHORITY = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)/;

/** Why a connection failed, with the cure where the cause does not suggest it. */
export function explainFailure({ message, code = '' }: NodeJS.ErrnoException): string {
  if (!UNKNOWN_AUTHORITY.test(code)) return message || code;
  return `${message}. If a private CA signed its certificate, set NODE_EXTRA_CA_CERTS to that CA's PEM file`;
}
