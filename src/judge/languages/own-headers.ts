// A C or C++ file that includes headers of its own. Codeforces gets the file alone, so that is how it is tried first.
import { CompileError, errorsIn, keepCompileError, likeliestRefusal } from './compile-error.js';
import { runCompiler } from './gcc.js';
import { neighboursIn } from './headers.js';
import { type Build, inNewFolder, type Solution } from './solution.js';
import type { Tool } from './tools.js';

/** An include in quotes or through a macro. One in angle brackets never looks beside the file. */
const OWN_INCLUDE = /#\s*include\s*[^\s<]/;

/** Builds the file alone. If that fails, builds it with its neighbours, and names the one that it needs. */
export async function aloneOrWithHeaders(
  compiler: Tool,
  dialects: string[][],
  build: Build,
  buildInAnyDialect: (build: Build) => Promise<Solution>,
): Promise<Solution> {
  if (!OWN_INCLUDE.test(build.source.text)) return buildInAnyDialect(build);

  // The preprocessor finds a missing header in a tenth of the time that the compiler takes.
  const preprocessed = await preprocess(compiler, dialects, build);
  const lacksHeader = preprocessed.every((result) => result instanceof CompileError);
  const alone = lacksHeader ? likeliestRefusal(preprocessed) : await buildInAnyDialect(build).catch(keepCompileError);
  if (!(alone instanceof CompileError)) return alone;

  const withNeighbours = { ...inNewFolder(build), seesNeighbours: true };
  const findIncluded = async (): Promise<string[]> => {
    const lists = await preprocess(compiler, dialects, withNeighbours);
    return neighboursIn(lists.filter((list) => typeof list === 'string').join('\n'), withNeighbours);
  };
  if (!lacksHeader && (await findIncluded()).length === 0) throw alone;
  const solution = await buildInAnyDialect(withNeighbours).catch(keepCompileError);
  if (solution instanceof CompileError) throw lacksHeader ? solution : likeliestRefusal([alone, solution]);

  const included = await findIncluded();
  // Name the header that the compiler missed. With `__has_include` no error names one, so all are listed.
  const missed = included.find((name) => errorsIn(alone.message).some((error) => error.includes(name)));
  return { ...solution, neighbour: `file ${missed ?? included.join(' or ')}` };
}

/** For each dialect, the compiler's list of the headers that the file includes. */
const preprocess = (compiler: Tool, dialects: string[][], build: Build): Promise<(string | CompileError)[]> =>
  Promise.all(
    dialects.map((options) =>
      runCompiler(compiler, [...options, '-M', '-H'], inNewFolder(build)).catch(keepCompileError),
    ),
  );
