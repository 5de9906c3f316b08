import type { SentenceCatalogue } from '../../pattern.js';
import { accounts } from './accounts.js';
import { api } from './api.js';
import { delivery } from './delivery.js';
import { fields } from './fields.js';
import { files } from './files.js';
import { liftOffs } from './lift-offs.js';
import { messages } from './messages.js';
import { readings } from './readings.js';
import { registerSheets } from './register-sheets.js';
import { register } from './register.js';
import { rows } from './rows.js';
import { schema } from './schema.js';
import { storage } from './storage.js';
import { workbooks } from './workbooks.js';

export const refusals: SentenceCatalogue = {
  ...accounts,
  ...api,
  ...delivery,
  ...fields,
  ...files,
  ...liftOffs,
  ...messages,
  ...readings,
  ...registerSheets,
  ...register,
  ...rows,
  ...schema,
  ...storage,
  ...workbooks,
};
