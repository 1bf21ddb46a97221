import { test } from 'vitest';
import { expectVerdictOfFolder, IN_JAVASCRIPT, SOLUTIONS } from '../support/solutions.js';

const others = SOLUTIONS.filter(([, name]) => name !== IN_JAVASCRIPT[1]);

test.concurrent.for(others)('%s/%s gets the verdict of its folder', expectVerdictOfFolder);
