import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader } from '@zip.js/zip.js';
import AdmZip from 'adm-zip';
import { describe, expect, test } from 'vitest';
import { expectHydroCanJudge, expectKattisCanJudge, exportArchives, NAMES } from '../support/archives.js';
import { cli, folder, MAIN, need, needLinux, needOldNode, run, which } from '../support/process.js';

const exported = exportArchives((archive, target) => {
  if (which('unzip')) expect(run('unzip', ['-q', archive, '-d', target]).status).toBe(0);
});

function unpacked(context, judge) {
  need(context, 'unzip');
  return join(exported, judge);
}

test.for(Object.keys(NAMES))("Hydro's zip libraries read the %s archive as unzip does", async (judge, context) => {
  const summary = (path, bytes, mode) => `${path} ${createHash('sha256').update(bytes).digest('hex')} ${mode & 0o100}`;
  const filesIn = (root) =>
    readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
  const root = unpacked(context, judge);
  const expected = filesIn(root)
    .map((path) => summary(path, readFileSync(join(root, path)), statSync(join(root, path)).mode))
    .sort();
  const archive = readFileSync(join(exported, NAMES[judge]));

  const byZipJs = [];
  for (const entry of await new ZipReader(new Uint8ArrayReader(new Uint8Array(archive))).getEntries()) {
    const bytes = await entry.getData(new Uint8ArrayWriter(), { checkSignature: true });
    byZipJs.push(summary(entry.filename, bytes, entry.externalFileAttributes >>> 16));
  }
  expect(byZipJs.sort()).toEqual(expected);

  const admZip = new AdmZip(archive);
  const byAdmZip = admZip.getEntries().map((entry) => summary(entry.entryName, entry.getData(), entry.attr >>> 16));
  expect(byAdmZip.sort()).toEqual(expected);
  // This is the call that Hydro 4 makes.
  const target = folder();
  await new Promise((done, fail) => admZip.extractAllToAsync(target, true, (error) => (error ? fail(error) : done())));
  expect(filesIn(target).sort()).toEqual(filesIn(root).sort());
});

describe.each([
  ['this Node', () => process.execPath],
  ['Node 15.8', needOldNode],
])('on every test, under %s', (_, findNode) => {
  test('Hydro can judge with its archive', (context) => {
    expectHydroCanJudge(unpacked(context, 'hydro'), findNode(context), /\.in$/);
  });

  test('Kattis can judge with its archive', (context) => {
    expectKattisCanJudge(unpacked(context, 'kattis'), findNode(context), /\.in$/);
  });
});

test.each(['hydro', 'kattis'])('export %s gives the same bytes in any time zone', (judge) => {
  const cwd = folder();
  cli(['export', judge, '-o', 'a.zip'], { cwd, env: { ...process.env, TZ: 'America/St_Johns' } });
  expect(readFileSync(join(cwd, 'a.zip')).equals(readFileSync(join(exported, NAMES[judge])))).toBe(true);
});

test('an export that cannot finish leaves the old file, and nothing else', (context) => {
  needLinux(context);
  const old = readFileSync(join(exported, NAMES.hydro));
  const cwd = folder({ 'a.zip': old });
  const result = run(
    'sh',
    ['-c', 'ulimit -f 64; exec "$@"', 'sh', process.execPath, MAIN, 'export', 'hydro', '-o', 'a.zip'],
    { cwd },
  );
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('cf2111d: cannot write a.zip') });
  expect(readdirSync(cwd)).toEqual(['a.zip']);
  expect(readFileSync(join(cwd, 'a.zip')).equals(old)).toBe(true);
});
