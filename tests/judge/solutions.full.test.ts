import { expect, test } from 'vitest';
import { judged, ON_SAMPLE } from '../support/judge.js';
import { folder, needOldNode, read } from '../support/process.js';
import { expectVerdictOfFolder, IN_JAVASCRIPT, SOLUTIONS } from '../support/solutions.js';

const others = SOLUTIONS.filter(([, name]) => name !== IN_JAVASCRIPT[1]);

test.concurrent.for(others)('%s/%s gets the verdict of its folder', expectVerdictOfFolder);

test.for(SOLUTIONS.filter(([, name]) => name.endsWith('.js')))(
  "%s/%s answers the sample under Codeforces' Node",
  ([verdict, name], context) => {
    const cwd = folder({ [name]: read('solutions', verdict, name) });
    expect(judged([...ON_SAMPLE, '--', needOldNode(context), name], { cwd }).verdict).toBe('accepted');
  },
);
