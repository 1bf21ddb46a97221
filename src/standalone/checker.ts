import { runChecker } from '../protocols/checker.js';

process.exitCode = runChecker(process.argv.slice(2));
