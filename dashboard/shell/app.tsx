import './shell.css';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { Loaded } from '../components/loaded.js';
import { followServer } from '../data/live.js';
import { refreshPrincipal, session } from '../data/session.js';
import { useStore } from '../data/store.js';
import { Router } from '../navigation/router.js';
import { SettingsButton } from './settings.js';
import { SignIn } from './sign-in.js';
import { TopBar } from './top-bar.js';
import { Welcome } from './welcome.js';

const ROLES_POLL_MS = 60_000;

function SignedIn(): JSX.Element {
  useEffect(followServer, []);
  useEffect(() => {
    const poll = setInterval(() => void refreshPrincipal(), ROLES_POLL_MS);
    return () => clearInterval(poll);
  }, []);
  return (
    <>
      <TopBar />
      <main class="stack">
        <Router />
      </main>
    </>
  );
}

export function App(): JSX.Element {
  const current = useStore(session);
  if (current.state === 'signed-in') return <SignedIn />;
  return (
    <main class="entrance stack">
      {current.state === 'invited' ? (
        <Welcome invitation={current.invitation} />
      ) : current.state === 'signed-out' ? (
        <SignIn problem={current.problem} />
      ) : (
        <Loaded resource={current.state === 'unreachable' ? { problem: current.problem } : {}}>{() => null}</Loaded>
      )}
      <div class="row end">
        <SettingsButton />
      </div>
    </main>
  );
}
