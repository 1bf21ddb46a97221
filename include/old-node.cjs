// Node runs this file before the solution. It takes away what Codeforces' Node 15.8 does not have.
const Module = require('node:module');
// The judge writes this file beside its copy of ours.
const { modules, newerNames } = require('./cf2111d-old-node.json');

// Node's own modules may use the newer names as they load, so those that the source names are loaded first. An
// `import` of http also loads the code behind its WebSocket, so that is done now too.
for (const name of modules) require(name);
if (modules.includes('http')) Reflect.get(require('node:http'), 'WebSocket');

// Before Node 22, no global stands for the iterators, and they have no methods to take away.
const types = { TypedArray: Object.getPrototypeOf(Int32Array), Iterator: globalThis.Iterator ?? {} };
for (const [ownerName, names] of Object.entries(newerNames)) {
  const owner = types[ownerName] ?? globalThis[ownerName];
  for (const name of names) {
    delete owner[name];
    delete owner.prototype?.[name];
  }
}

const requireAsHere = Module.prototype.require;
Module.prototype.require = function (name) {
  if (!String(name).startsWith('node:')) return requireAsHere.call(this, name);
  const likeOldNode = new Error(`Cannot find module '${name}'`);
  likeOldNode.code = 'MODULE_NOT_FOUND';
  Error.captureStackTrace(likeOldNode, Module.prototype.require);
  throw likeOldNode;
};
