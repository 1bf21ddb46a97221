import type { Build } from './language.js';

export async function python({ source, compile }: Build): Promise<string[]> {
  // Running the interpreter itself spares each test the start of a version manager's shim.
  const script = 'import sys; compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec"); print(sys.executable)';
  return [(await compile('-X', 'utf8', '-c', script, source)).trim(), '-B', source];
}
