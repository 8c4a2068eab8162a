import { writeFileSync } from 'node:fs';
import { REFERENCE, referencePage } from './reference.ts';

writeFileSync(REFERENCE, referencePage());
