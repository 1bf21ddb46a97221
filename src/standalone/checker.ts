import { runChecker } from '../judge/checker.js';

process.exitCode = runChecker(process.argv.slice(2));
