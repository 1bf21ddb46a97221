/**
 * The user's settings for an interpreter or a runtime, such as PYTHONUNBUFFERED. No program has them on Codeforces, so
 * they are removed. Variables that only locate or choose a tool stay, such as JAVA_HOME and PYTHON_MANAGER_DEFAULT.
 * With DEBUGINFOD_URLS, which Ubuntu sets, Clang's symbolizer would call a server.
 */
const SETTINGS =
  /^(PYTHON(?!_MANAGER_)|PYPY|NODE_|FORCE_COLOR|_?JAVA_(?!HOME)|JDK_JAVA|CLASSPATH|KOTLIN_OPTS|MONO_|GO(GC|DEBUG|MAXPROCS|MEMLIMIT)|(A|L|UB)SAN_OPTIONS|DEBUGINFOD_URLS)/i;

export const cleanEnvironment = (): NodeJS.ProcessEnv =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTINGS.test(name)));

/** For a program that was built in `folder`. That is its home too, so `~/cp/input.txt` leads nowhere. */
export const programEnvironment = (folder: string): NodeJS.ProcessEnv => ({
  ...cleanEnvironment(),
  HOME: folder,
  USERPROFILE: folder,
});
