import { WINDOWS } from '../run/system.js';

/**
 * The user's settings for an interpreter or a runtime, such as PYTHONUNBUFFERED. No program has them on Codeforces, so
 * they are removed. Variables that only locate or choose a tool stay, such as JAVA_HOME and PYTHON_MANAGER_DEFAULT.
 * With DEBUGINFOD_URLS, which Ubuntu sets, Clang's symbolizer would call a server.
 */
const SETTINGS =
  /^(PYTHON(?!_MANAGER_)|PYPY|NODE_|FORCE_COLOR|_?JAVA_(?!HOME)|JDK_JAVA|CLASSPATH|KOTLIN_OPTS|MONO_|GO(GC|DEBUG|MAXPROCS|MEMLIMIT)|(A|L|UB)SAN_OPTIONS|DEBUGINFOD_URLS)/i;

export const cleanEnvironment = (): NodeJS.ProcessEnv =>
  Object.fromEntries(Object.entries(process.env).filter(([name]) => !SETTINGS.test(name)));

/** On Windows, Node gives a child these from its own environment if they are unset. An empty value stays. */
const PUT_BACK = /^(HOMEDRIVE|HOMEPATH|LOGONSERVER|TEMP|USERDOMAIN|USERNAME)$/i;

/**
 * Unsets each of the user's variables that `code` names, such as LOCAL, by which a template finds its author's files.
 * Any word counts, since `process.env.LOCAL` has no quotes. The PATH stays.
 */
export function withoutVariablesIn(code: string): NodeJS.ProcessEnv {
  const names = Object.keys(process.env).filter((name) => /^(?!PATH$)\w+$/i.test(name));
  const named = names.filter((name) => new RegExp(`\\b${name}\\b`, WINDOWS ? 'i' : '').test(code));
  return Object.fromEntries(named.map((name) => [name, WINDOWS && PUT_BACK.test(name) ? '' : undefined]));
}

/** For a program that was built from `code` in `folder`. That is its home too, so `~/cp/input.txt` leads nowhere. */
export const programEnvironment = (folder: string, code: string): NodeJS.ProcessEnv => ({
  ...cleanEnvironment(),
  ...withoutVariablesIn(code),
  HOME: folder,
  USERPROFILE: folder,
});
