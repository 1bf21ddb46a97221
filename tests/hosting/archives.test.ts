import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import AdmZip from 'adm-zip';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { expectHydroCanJudge, expectKattisCanJudge, exportArchives, NAMES } from '../support/archives.js';
import { need, read } from '../support/process.js';

const exported = exportArchives((archive, target) => new AdmZip(archive).extractAllTo(target, true, true));

const SMALL_AND_LARGE = /01-sample|22-max-random/;

test('Hydro can judge with its archive', () =>
  expectHydroCanJudge(join(exported, 'hydro'), process.execPath, SMALL_AND_LARGE));

test('Kattis can judge with its archive', (context) => {
  need(context, 'sh');
  expectKattisCanJudge(join(exported, 'kattis'), process.execPath, SMALL_AND_LARGE);
});

test('the Kattis archive holds the C++ solutions under the verdicts that judge gives them', () => {
  const root = join(exported, 'kattis');
  for (const [there, here] of [
    ['accepted', 'accepted'],
    ['wrong_answer', 'wrong-answer'],
  ]) {
    const names = readdirSync(`solutions/${here}`).filter((name) => name.endsWith('.cpp'));
    expect(readdirSync(join(root, 'submissions', there))).toEqual(names);
    for (const name of names) expect(read(root, 'submissions', there, name)).toBe(read('solutions', here, name));
  }
});

test('by default Hydro judges every language, also after five hacks', () => {
  const config = parse(new AdmZip(join(exported, NAMES.hydro)).readAsText('cf2111d/testdata/config.yaml'));
  const cases = [...config.subtasks.flatMap((subtask) => subtask.cases), ...Array(5).fill({})];
  const seconds = cases.reduce((sum, { time = config.time }) => sum + Number(time.match(/^(\d+)s$/)[1]), 0);
  for (const [language, defaultRate] of Object.entries({ cc: 1, java: 2, 'kt.jvm': 2 })) {
    expect(seconds * (config.time_limit_rate[language] ?? defaultRate)).toBeLessThanOrEqual(60);
  }
  expect(cases.filter(({ input, time }) => time && /max-|tiny-ties|powers-of-two/.test(input))).toEqual([]);
});
