export const session = {
  signIn: 'Sign in',
  signOut: 'Sign out',
  signOutFailed: 'You are still signed in',
  token: 'Access token',
  tokenHint: 'Open the link that Tieback printed when it started, or paste a token made with “tieback token”.',
  wrongToken: 'That token was not accepted. Check that all of it was copied, or ask for a new one.',
  ended: 'Your session has ended. Sign in again.',
};
