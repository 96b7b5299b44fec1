// Runs Pyodide under Node at build time, in the folder of a job that node.py has laid out.
// "compile" writes a .pyc for each source, and "library" for the standard library; "snapshot" imports
// the core and saves the interpreter's memory, then what that memory held before any code had run.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const folder = process.argv[2];
const job = JSON.parse(readFileSync(join(folder, "job.json"), "utf8"));
let pristine;
const { instantiate } = WebAssembly;
WebAssembly.instantiate = async (...given) => {
  const made = await instantiate(...given);
  const memory = made.instance?.exports.memory;
  if (memory) pristine = new Uint8Array(memory.buffer.slice());
  return made;
};
const { loadPyodide } = await import(pathToFileURL(join(folder, "pyodide.mjs")).href);
const pyodide = await loadPyodide({
  indexURL: folder,
  env: { PYTHONHASHSEED: "0" },
  _sysExecutable: "/python",
  _makeSnapshot: job.task === "snapshot",
  _loadSnapshot: job.task === "compile" ? readFileSync(join(folder, "resume")) : undefined,
});

/** What has been freed would not compress: take every free block below the top of the heap, zero it and give it back. */
function wipeFreeMemory(module) {
  const top = module._sbrk(0);
  const blocks = [];
  for (let size = 1 << 20; size >= 16; size >>= 1) {
    do {
      blocks.push(module._malloc(size));
      module.HEAPU8.fill(0, blocks.at(-1), blocks.at(-1) + size);
    } while (blocks.at(-1) + size < top);
    module._free(blocks.pop());
  }
  for (const block of blocks) module._free(block);
}

for (const [index, path] of job.files.entries()) {
  pyodide.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
  pyodide.FS.writeFile(path, readFileSync(join(folder, `in-${index}`)));
}
pyodide.runPython(job.code);
if (job.task === "snapshot") {
  wipeFreeMemory(pyodide._module);
  writeFileSync(join(folder, "out-0"), pyodide.makeMemorySnapshot());
  writeFileSync(join(folder, "out-1"), pristine);
} else if (job.task === "library") {
  writeFileSync(join(folder, "out-0"), pyodide.FS.readFile("/library.zip"));
} else {
  for (const [index, path] of job.files.entries()) {
    writeFileSync(join(folder, `out-${index}`), pyodide.FS.readFile(`${path}c`));
  }
}
