// The page's line to the checker: a queue of questions, and the workers that answer them.

// Far above the format's own limit, which the checker enforces. This one only spares the browser's memory.
const LARGEST_FILE = 64 * 2 ** 20;

class Checker {
  #module;
  #script = URL.createObjectURL(new Blob([document.getElementById("worker").text], { type: "text/javascript" }));
  #most = Math.min(navigator.hardwareConcurrency || 1, 4);
  #waiting = [];
  #idle = [];
  #busy = new Map();

  static async load() {
    const packed = Uint8Array.from(atob(document.getElementById("module").text), (c) => c.charCodeAt(0));
    const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
    const checker = new Checker();
    checker.#module = await WebAssembly.compile(await new Response(unpacked).arrayBuffer());
    return checker;
  }

  // Resolves to the checker's own answer. Whatever keeps it from giving one gives the verdict "unchecked".
  ask(request, file = new Blob(), onStart = () => {}) {
    if (file.size > LARGEST_FILE) {
      return Promise.resolve({ verdict: "unreadable", reason: "the file is far too large for a certificate" });
    }
    return new Promise((resolve) => {
      // A reader is waiting for a proof.
      this.#waiting[request.ask === "proof" ? "unshift" : "push"]({ request, file, onStart, resolve });
      this.#next();
    });
  }

  stop() {
    for (const job of this.#waiting.splice(0)) job.resolve(unchecked("stopped"));
    for (const worker of [...this.#busy.keys()]) this.#fail(worker, "stopped");
  }

  #next() {
    while (this.#waiting.length && this.#busy.size < this.#most) {
      const job = this.#waiting.shift();
      try {
        const worker = this.#idle.pop() ?? this.#start();
        worker.postMessage({ module: this.#module, request: job.request, file: job.file });
        this.#busy.set(worker, job);
        job.onStart();
      } catch (error) {
        job.resolve(unchecked(`the checker did not start (${error})`));
      }
    }
  }

  #start() {
    const worker = new Worker(this.#script);
    worker.onerror = worker.onmessageerror = () => this.#fail(worker, "the checker crashed");
    worker.onmessage = ({ data }) => {
      if (!data.answer) {
        this.#fail(worker, `the checker could not read the file, crashed or ran out of memory (${data.failure})`);
      } else if (this.#busy.has(worker)) {
        this.#idle.push(worker);
        this.#finish(worker, data.answer);
      }
    };
    return worker;
  }

  #fail(worker, reason) {
    worker.terminate();
    this.#finish(worker, unchecked(reason));
  }

  #finish(worker, answer) {
    this.#busy.get(worker)?.resolve(answer);
    this.#busy.delete(worker);
    this.#next();
  }
}

function unchecked(reason) {
  return { verdict: "unchecked", reason };
}
