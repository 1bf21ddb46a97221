// Node runs this file before the solution. It takes away what Codeforces' Node 15.8 does not have.
const Module = require('node:module');

const prototypes = [Array, Object.getPrototypeOf(Int32Array), String, Set].map((type) => type.prototype);
for (const owner of [globalThis, Array, Map, Object, ...prototypes]) {
  for (const name of process.env.CF2111D_MISSING_NAMES.split(',')) delete owner[name];
}

const requireAsHere = Module.prototype.require;
Module.prototype.require = function (name) {
  if (!String(name).startsWith('node:')) return requireAsHere.call(this, name);
  const likeOldNode = new Error(`Cannot find module '${name}'`);
  likeOldNode.code = 'MODULE_NOT_FOUND';
  Error.captureStackTrace(likeOldNode, Module.prototype.require);
  throw likeOldNode;
};
