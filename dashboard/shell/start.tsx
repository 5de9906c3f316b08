import { render } from 'preact';
import { openSession } from '../data/session.js';
import { App } from './app.js';

export function start(): void {
  void openSession();
  // Pasting a sign-in link into a tab that already shows the dashboard changes only the fragment.
  addEventListener('hashchange', () => void openSession());
  render(<App />, document.body);
}
