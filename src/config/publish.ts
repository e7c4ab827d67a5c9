import * as v from 'valibot';
import { command, flag, key, text } from './keys.js';

export const publishSchema = v.union([
  flag,
  v.strictObject({
    registry: key(text, "The registry's URL, or its name in the package manager's config."),
    access: key(v.picklist(['public', 'restricted']), "npm's access level."),
    command: key(command, "Publish with this command, run in the package's folder."),
  }),
]);
