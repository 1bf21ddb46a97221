import { describe, expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { inputText, outputText } from '../support/naive.js';
import { largeProblem, SAMPLE_IN } from '../support/problems.js';
import { asIfOn, folder, MAIN, need, needLinux, run, runAtTerminal } from '../support/process.js';

describe('pipes and terminals', () => {
  const large = largeProblem(20_000);
  const shell = (context, script) =>
    run(need(context, 'bash'), ['-o', 'pipefail', '-c', script], {
      cwd: folder({ 'a.in': inputText([large]) }),
      env: { ...process.env, NODE: process.execPath, MAIN },
    });

  test('a reader that leaves early is no error', (context) => {
    const { status, stdout, stderr } = shell(context, '"$NODE" "$MAIN" a.in | head -1');
    expect([status, stdout, stderr]).toEqual([0, outputText(solve(large).slice(0, 1)), '']);
  });

  test('slow, non-blocking pipes lose no byte', (context) => {
    // Opening Node's own streams makes both descriptors non-blocking.
    const nonBlocking = '"$NODE" --import "data:text/javascript,process.stdin;process.stdout" "$MAIN"';
    const result = shell(context, `(head -c 99 a.in; sleep 0.5; tail -c +100 a.in) | ${nonBlocking} | (sleep 1; cat)`);
    expect(result).toMatchObject({ status: 0, stdout: outputText(solve(large)) });
  });

  test('endless input is refused', (context) => {
    const { stderr } = shell(context, 'yes 1 | "$NODE" "$MAIN"');
    expect(stderr).toContain('cf2111d: standard input: the input is too large; the limit is 256 MiB\n');
  });

  test("text for a terminal takes Node's stream, which a Windows console shows right", (context) => {
    const env = asIfOn('win32', "process.stderr.write = (text) => fs.writeSync(2, '[stream] ' + text);");
    const { stdout } = runAtTerminal(context, '"$NODE" "$MAIN" check a.in out', {
      cwd: folder({ 'a.in': SAMPLE_IN, out: 'ответ' }),
      env,
    });
    expect(stdout).toContain('[stream] wrong output format case 1: found "ответ"');
  });

  test('at a terminal it says what it is waiting for', (context) => {
    needLinux(context);
    need(context, 'script');
    const { stdout } = shell(context, `printf '1 1 1 100\\n\\4' | script -qec '"$NODE" "$MAIN"' /dev/null`);
    expect(stdout).toMatch(/waiting for the input.*Ctrl-D.*100 100 100 100 100 100/s);
  });
});
