export const WINDOWS: boolean = process.platform === 'win32';
