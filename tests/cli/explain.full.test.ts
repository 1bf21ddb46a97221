import { expect, test } from 'vitest';
import { times } from '../../src/lists.js';
import { inputText } from '../support/naive.js';
import { SAMPLE_PROBLEMS } from '../support/problems.js';
import { cli, folder } from '../support/process.js';

test('--html and --all take 10^6 rooms, and no more', () => {
  const ofRooms = (rooms) => inputText([SAMPLE_PROBLEMS[0], { groups: 1, rooms: times(rooms - 4, (i) => 100 + i) }]);
  const cwd = folder({ most: ofRooms(1e6), more: ofRooms(1e6 + 1) });
  for (const options of [['--html', '-'], ['--all']]) {
    expect(cli(['explain', 'most', ...options], { cwd }).status).toBe(0);
    expect(cli(['explain', 'more', ...options], { cwd })).toMatchObject({
      status: 1,
      stdout: '',
      stderr: `cf2111d: 1000001 rooms are too many for ${options[0]}; the limit is 1000000\n`,
    });
  }
  expect(cli(['explain', 'more', '--all', '--case', '1'], { cwd }).status).toBe(0);
});
