import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Card } from '../components/card.js';
import { Field } from '../components/field.js';
import { Form } from '../components/form.js';
import { Notice } from '../components/notice.js';
import { Page } from '../components/page.js';
import { signIn } from '../data/session.js';
import { t } from '../translations/index.js';
import { Brand } from './brand.js';

export function SignIn({ problem }: { problem?: string }): JSX.Element {
  const [token, setToken] = useState('');
  return (
    <>
      <Brand />
      <Card>
        <Page title={t.session.signIn}>
          <Form submitLabel={t.session.signIn} onSubmit={() => signIn(token.trim())}>
            <Field
              kind="password"
              label={t.session.token}
              hint={t.session.tokenHint}
              value={token}
              onInput={setToken}
              required
            />
            {problem && <Notice tone="danger" title={problem} />}
          </Form>
        </Page>
      </Card>
    </>
  );
}
