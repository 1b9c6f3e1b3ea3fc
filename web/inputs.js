// From what is dropped, chosen or pasted to a list of { name, file }. A folder gives its .json files, as for the command.

const isJson = (name) => /\.json$/i.test(name);
const byName = (left, right) => (left.name < right.name ? -1 : left.name > right.name ? 1 : 0);

function named(name, text) {
  return { name, file: new Blob([text]) };
}

// A folder that holds no certificate comes with a `fault`, so that it never passes for checked.
function ofFolder(name, inputs) {
  return inputs.length ? inputs.sort(byName) : [{ name, fault: "the folder has no certificates (.json files)" }];
}

function ofChosenFiles(files) {
  return [...files].map((file) => ({ name: file.name, file }));
}

function ofChosenFolder(files) {
  const all = [...files].map((file) => ({ name: file.webkitRelativePath, file }));
  return ofFolder(all[0]?.name.split("/")[0] ?? "folder", all.filter(({ name }) => isJson(name)));
}

async function ofTransfer(transfer) {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const text = transfer.getData("text/plain");
  if (!items.length) return text.trim() ? [named("pasted text", text)] : [];
  return (await Promise.all(items.map(ofItem))).flat();
}

// The item is gone after the first wait.
async function ofItem(item) {
  const entry = item.webkitGetAsEntry();
  if (!entry?.isDirectory) return ofChosenFiles([item.getAsFile()]);
  // On a file: address, Chromium lists a folder only by its handle. Other browsers have only the entry.
  return ofFolder(entry.name, await under(item.getAsFileSystemHandle?.() ?? asHandle(entry), entry.name));
}

async function under(promised, name) {
  try {
    const [handle, found] = [await promised, []];
    if (handle.kind === "file") return isJson(name) ? [{ name, file: await handle.getFile() }] : [];
    for await (const child of handle.values()) found.push(await under(child, `${name}/${child.name}`));
    return found.flat();
  } catch (error) {
    return [{ name, fault: String(error) }];
  }
}

function asHandle(entry) {
  return {
    name: entry.name,
    kind: entry.isFile ? "file" : "directory",
    getFile: () => new Promise((...ends) => entry.file(...ends)),
    async *values() {
      // A reader hands out the entries in batches.
      for (const reader = entry.createReader(); ; ) {
        const batch = await new Promise((...ends) => reader.readEntries(...ends));
        if (!batch.length) return;
        yield* batch.map(asHandle);
      }
    },
  };
}
