import { runValidator } from '../hosting/validator.js';

process.exitCode = runValidator('-', process.argv.includes('--kattis'));
