import { runChecker } from '../hosting/checker.js';

runChecker(process.argv.slice(2), 'judge').then((exitCode) => {
  process.exitCode = exitCode;
});
