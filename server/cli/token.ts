import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import type { Tokens } from '../access/tokens.js';
import { InputError } from '../input-error.js';
import { isoTime } from '../time.js';
import { dataOption, DEFAULT_DATA_FOLDER } from './server-options.js';

interface TokenOptions {
  data: string;
  admin?: boolean;
  json?: boolean;
}

async function withTokens<Result>(
  data: string,
  use: (tokens: Tokens) => Result,
  { create = false } = {},
): Promise<Result> {
  const { databasePath, openDatabase } = await import('../store/database.js');
  const { Tokens } = await import('../access/tokens.js');
  if (!existsSync(databasePath(data))) {
    const cause = `There is no Tieback data in ${data}`;
    if (!create) throw new InputError(`${cause}. Give --data the folder that the server uses.`);
    console.error(`${cause} yet. The token will work for a server that is started on this folder.`);
  }
  const db = openDatabase(data);
  try {
    return use(new Tokens(db, Date.now));
  } finally {
    db.close();
  }
}

async function create(name: string, { data, admin, json }: TokenOptions): Promise<void> {
  const { id, scope, secret } = await withTokens(data, (tokens) => tokens.create(name, admin ? 'admin' : 'device'), {
    create: true,
  });
  const use = admin ? 'It signs in to the dashboard and the API' : "It is the device's MQTT password";
  console.error(`Made token ${id}. ${use}, and is shown only now.`);
  console.log(json ? JSON.stringify({ id, name, scope, token: secret }) : secret);
}

async function list({ data, json }: TokenOptions): Promise<void> {
  const found = await withTokens(data, (tokens) => tokens.list());
  const rows = found.map(({ createdMs, ...token }) => ({ ...token, createdAt: isoTime(createdMs) }));
  const lines = rows.map(
    ({ id, scope, createdAt, name }) => `${id}  ${scope.padEnd(6)}  ${createdAt.slice(0, 10)}  ${name}`,
  );
  console.log(json ? JSON.stringify({ tokens: rows }) : ['id        scope   created     name', ...lines].join('\n'));
}

async function revoke(idOrName: string, { data }: TokenOptions): Promise<void> {
  const { id, name } = await withTokens(data, (tokens) => tokens.revoke(idOrName));
  console.log(`Revoked token ${id} (${name}).`);
}

export function addTokenCommand(program: Command): void {
  const token = program.command('token').description('create, list and revoke tokens, also while the server runs');
  const subcommand = (usage: string, description: string): Command =>
    token.command(usage).description(description).addOption(dataOption().default(DEFAULT_DATA_FOLDER));
  subcommand('create <name>', 'print a new token for a device, which can only send readings')
    .option('--admin', 'make a token for the dashboard and the whole API instead')
    .option('--json', 'print JSON')
    .action(create);
  subcommand('list', 'list the tokens in force').option('--json', 'print JSON').action(list);
  subcommand('revoke <id-or-name>', 'end a token, with its connections and sessions').action(revoke);
}
