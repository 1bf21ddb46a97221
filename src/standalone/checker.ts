import { runChecker } from '../hosting/checker.js';

process.exitCode = runChecker(process.argv.slice(2));
