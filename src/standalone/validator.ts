import { runValidator } from '../protocols/validator.js';

process.exitCode = runValidator('-', process.argv.includes('--kattis'));
