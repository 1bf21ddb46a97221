import { test } from 'vitest';
import { expectVerdictOfFolder, IN_JAVASCRIPT } from '../support/solutions.js';

test('a right solution passes the whole suite', (context) => expectVerdictOfFolder(IN_JAVASCRIPT, context));
