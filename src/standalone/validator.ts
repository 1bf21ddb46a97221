import { runValidator } from '../judge/validator.js';

process.exitCode = runValidator('-', process.argv.includes('--kattis'));
