/** Brings the manifest's settings and the schemas of keybindings and rules up to date with the option table. */
import { writeFileSync } from 'node:fs';
import manifest from '../package.json';
import { keybindingsSchema, rulesSchema, settingsSchema } from './optionSchemas';

Object.assign(manifest.contributes.configuration, { properties: settingsSchema() });
writeFileSync('package.json', `${JSON.stringify(manifest, null, 2)}\n`);
writeFileSync('media/keybindings.schema.json', `${JSON.stringify(keybindingsSchema(), null, 2)}\n`);
writeFileSync('media/rules.schema.json', `${JSON.stringify(rulesSchema(), null, 2)}\n`);
