import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { addServerOptions, dataOption, DEFAULT_DATA_FOLDER, type ServerOptions } from './server-options.js';
import type { RunningServer } from './start-server.js';

/** A link with a token is printed only while nobody else could sign in, to keep secrets out of logs. */
function signInLines({ url, tokens }: RunningServer): string[] {
  if (process.env.TIEBACK_ADMIN_TOKEN?.trim()) return [`Dashboard  ${url}/  (sign in with TIEBACK_ADMIN_TOKEN)`];
  if (tokens.list().some(({ scope }) => scope === 'admin')) {
    return [`Dashboard  ${url}/  (for a new token to sign in with: tieback token create NAME --admin)`];
  }
  return [
    `Dashboard  ${url}/#token=${tokens.create('first administrator', 'admin').secret}`,
    "           The link holds the administrator's token. Keep it: it is shown only once.",
  ];
}

async function serve(options: ServerOptions & { watch?: string }): Promise<void> {
  const { runUntilStopped, startServer } = await import('./start-server.js');
  const { followImports, followFolder } = await import('../intake/follow.js');
  await runUntilStopped(async (defer) => {
    const server = await startServer(options, defer);
    defer(followImports(server));
    if (options.watch !== undefined) defer(await followFolder(server, resolve(options.watch)));
    const { protocol, host } = server.brokerUrl;
    const lines = [...signInLines(server), `MQTT       ${protocol}//${host}`, `Data       ${resolve(options.data)}`];
    if (options.watch !== undefined) lines.push(`Watching   ${resolve(options.watch)}`);
    console.log(`Tieback is running. Ctrl-C stops it.\n\n${lines.join('\n')}`);
  });
}

export function addServeCommand(program: Command): void {
  const command = program
    .command('serve')
    .description('run the broker, gateway, store, analysis, API and dashboard')
    .addOption(dataOption().default(DEFAULT_DATA_FOLDER));
  addServerOptions(command)
    .addOption(new Option('--watch <folder>', "follow loggers' files in FOLDER/SITE-ID/").env('TIEBACK_WATCH'))
    .addHelpText('after', "\nTIEBACK_ADMIN_TOKEN, when set, is an administrator's token (16 characters or more).")
    .action(serve);
}
