import './feedback.css';
import type { ComponentChildren, JSX } from 'preact';
import { connection } from '../data/live.js';
import { useStore } from '../data/store.js';
import type { Resource } from '../data/use-resource.js';
import { t } from '../translations/index.js';
import { Button } from './button.js';
import { Notice } from './notice.js';

interface LoadedProps<Data> {
  resource: Resource<Data>;
  children: (data: Data) => ComponentChildren;
}

/** Shows a resource's loading and error states, and its content once there is some. */
export function Loaded<Data>({ resource: { data, problem }, children }: LoadedProps<Data>): JSX.Element {
  // A lost connection has its own banner.
  const offline = useStore(connection).state === 'lost';
  if (data !== undefined) {
    return (
      <>
        {problem && !offline && (
          <Notice tone="warning" title={t.common.outOfDate}>
            {problem}
          </Notice>
        )}
        {children(data)}
      </>
    );
  }
  if (!problem)
    return (
      <p class="loading" role="status">
        {t.common.loading}
      </p>
    );
  const retry = <Button onClick={() => location.reload()}>{t.common.retry}</Button>;
  return (
    <Notice tone="danger" title={t.common.loadFailed} action={retry}>
      {problem}
    </Notice>
  );
}
