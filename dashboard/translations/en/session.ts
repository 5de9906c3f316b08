export const session = {
  signIn: 'Sign in',
  signOut: 'Sign out',
  signOutFailed: 'You are still signed in',
  token: 'Access token',
  tokenHint:
    'Open the link that Tieback printed when it started, or paste a token made with “tieback token create NAME --admin”.',
  wrongToken:
    'That token was not accepted. Check that all of it was copied, and that it is an administrator’s, not a device’s.',
  ended: 'Your session has ended. Sign in again.',
};
