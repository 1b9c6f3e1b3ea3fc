// Runs the checker off the page's thread. Each message gets one reply: an `answer`, or a `failure`.
"use strict";

async function answer({ module, request, file }) {
  const head = new TextEncoder().encode(JSON.stringify(request));
  const bytes = new Uint8Array(await file.arrayBuffer());
  // A new instance for each file, so that nothing which one leaves behind can touch another's verdict.
  const { exports } = await WebAssembly.instantiate(module);
  const start = exports.reserve(head.length + bytes.length) >>> 0;
  new Uint8Array(exports.memory.buffer).set(head, start);
  new Uint8Array(exports.memory.buffer).set(bytes, start + head.length);
  const at = exports.answer(head.length) >>> 0;
  const memory = new Uint8Array(exports.memory.buffer);
  return JSON.parse(new TextDecoder().decode(memory.subarray(at, memory.indexOf(0, at))));
}

onmessage = ({ data }) =>
  answer(data).then(
    (answer) => postMessage({ answer }),
    (error) => postMessage({ failure: String(error) }),
  );
