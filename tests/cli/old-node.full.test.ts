// Debian 12's own Node is 18, which the package does not support.
import { expect, test } from 'vitest';
import { SAMPLE_IN, SAMPLE_OUT } from '../support/problems.js';
import { asIfOn, cli, folder, MAIN, needPathIn, needVersion, run, versionOf } from '../support/process.js';

const needNode18 = (context) => needVersion(context, needPathIn(context, 'NODE_18'), { from: '18', before: '19' });
const files = () => folder({ 'a.in': SAMPLE_IN, 'a.out': SAMPLE_OUT, 'a.js': '' });

test.for([
  ['gen sample', 1],
  ['judge a.js', 2],
  ['explain a.in', 1],
  ['export hydro', 1],
])('%s asks for Node 20.1 in one line', ([call, status], context) => {
  const node = needNode18(context);
  expect(run(node, [MAIN, ...call.split(' ')], { cwd: files() })).toMatchObject({
    status,
    stdout: '',
    stderr: `cf2111d: this needs Node 20.1 or newer, not Node ${versionOf(node)}\n`,
  });
});

test.for(['a.in', 'missing.in', 'check a.in a.out', 'validate a.in'])('%s acts as under Node 20', (call, context) => {
  const cwd = files();
  const { status, stdout, stderr } = cli(call.split(' '), { cwd });
  expect(run(needNode18(context), [MAIN, ...call.split(' ')], { cwd })).toMatchObject({ status, stdout, stderr });
});

test('under a supported Node, the same error is a bug and keeps its stack trace', () => {
  const env = asIfOn(process.platform, 'delete Array.prototype.toReversed;');
  expect(cli(['gen', 'sample'], { env }).stderr).toMatch(/^TypeError: .*\n +at /);
});
