#!/usr/bin/env node
// Starts the bundled command from V8's code cache, which spares parsing and compiling it on every run. Another version
// of Node rejects the cache and compiles as usual. This file is CommonJS because Node starts that faster.
const fs = require('node:fs');
const { pathToFileURL } = require('node:url');
const vm = require('node:vm');

const filename = `${__dirname}/command.js`;
const cacheFile = `${__dirname}/command.cache`;
const cachedData = fs.existsSync(cacheFile) ? fs.readFileSync(cacheFile) : undefined;
const script = new vm.Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });

// For the build, which writes the cache after a run, and for the test that V8 accepts it.
module.exports = { script, cacheFile };

script.runInThisContext()(require, pathToFileURL(filename).href, (name) => import(name));
