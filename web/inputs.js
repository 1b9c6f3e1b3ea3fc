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
  // The items are gone after the first wait.
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const taken = items.map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const text = transfer.getData("text/plain");
  if (!taken.length) return text.trim() ? [named("pasted text", text)] : [];
  const found = taken.map(async ({ entry, file }) =>
    entry?.isDirectory ? ofFolder(entry.name, await under(entry)) : [{ name: file.name, file }],
  );
  return (await Promise.all(found)).flat();
}

async function under(entry) {
  const name = entry.fullPath.slice(1);
  try {
    if (entry.isFile) {
      return isJson(name) ? [{ name, file: await new Promise((...ends) => entry.file(...ends)) }] : [];
    }
    const [reader, children] = [entry.createReader(), []];
    // A reader hands out the entries in batches.
    for (;;) {
      const batch = await new Promise((...ends) => reader.readEntries(...ends));
      if (!batch.length) return (await Promise.all(children.map(under))).flat();
      children.push(...batch);
    }
  } catch (error) {
    return [{ name, fault: String(error) }];
  }
}
