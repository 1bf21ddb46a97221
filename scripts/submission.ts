// Makes the file to submit. People read it, so its tools are those that keep the source's comments and layout.
import { dirname, resolve } from 'node:path';
import { type Plugin, rollup } from 'rollup';
import { transform } from 'sucrase';

const HEADER = `// Codeforces 2111D, "Creating a Schedule". Submit as JavaScript (Node.js). All but seatGroups is fast input and output.
// Sort the rooms, and let each pair of groups swap the lowest and the highest free room. That fills all stairs at once:
// in one break, a flight is crossed by at most n groups, and by at most twice the rooms on its smaller side.
`;

const typescript: Plugin = {
  name: 'typescript',
  resolveId: (path, from) => (from ? resolve(dirname(from), path.replace(/\.js$/, '.ts')) : null),
  transform: (code) => transform(code, { transforms: ['typescript'], disableESTransforms: true }).code,
};

export async function buildSubmission(): Promise<string> {
  const bundle = await rollup({ input: 'src/standalone/submission.ts', external: ['node:fs'], plugins: [typescript] });
  const { output } = await bundle.generate({
    format: 'cjs',
    banner: HEADER,
    strict: false,
    generatedCode: { constBindings: true },
    paths: { 'node:fs': 'fs' }, // Codeforces' Node does not know the prefix
  });
  // A type assertion leaves a space behind.
  return output[0].code.replaceAll('node_fs', 'fs').replaceAll(' ;\n', ';\n');
}
