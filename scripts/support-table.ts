import { writeFileSync } from 'node:fs';
import { SUPPORT_PAGE, supportPage } from './support/page';

writeFileSync(SUPPORT_PAGE, supportPage());
