// The worker, which runs the Go engine. Its first message is the compressed module,
// and each later one is a request. The builder puts Go's wasm_exec.js before it.

/**
 * What wasm_exec.js and the engine add to the worker's globals.
 * @typedef {object} GoGlobals
 * @property {new () => {importObject: WebAssembly.Imports, run(instance: WebAssembly.Instance): Promise<void>}} Go
 * @property {(request: string, send: (reply: string) => void) => void} answer
 */
const goGlobals = /** @type {GoGlobals} */ (/** @type {unknown} */ (globalThis));

/** @param {string} base64 */
async function inflate(base64) {
  const text = atob(base64);
  const packed = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) packed[i] = text.charCodeAt(i);
  return new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** @param {string} compressedModule */
async function runEngine(compressedModule) {
  const go = new goGlobals.Go();
  const { instance } = await WebAssembly.instantiate(await inflate(compressedModule), go.importObject);
  const exited = go.run(instance);
  onmessage = (/** @type {MessageEvent<string>} */ request) => goGlobals.answer(request.data, (reply) => postMessage(reply));
  postMessage("ready");
  await exited;
  throw new Error("the Go program ended");
}

// A rejected promise would not reach the page, but a reported error does.
onmessage = (/** @type {MessageEvent<string>} */ first) => runEngine(first.data).catch(reportError);
