// The page: a list of files with their verdicts. Text from a file is only ever set as text.

const byId = (id) => document.getElementById(id);
const WORDS = { accepted: "Accepted", rejected: "Rejected", unreadable: "Unreadable", unchecked: "Not checked" };

let checker;
const citations = new Map();
// What is listed now. Its `verdicts` counts the files that have one.
let run = { inputs: [], verdicts: new Map() };
let proofs = 0;

function element(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

// Spells out the characters that hide or reorder text, so that a name cannot pose as another.
function plain(text) {
  return text.replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, (c) => `\\u{${c.codePointAt(0).toString(16)}}`);
}

function check(inputs) {
  if (!inputs.length) return;
  checker.stop();
  const forbid = [...document.querySelectorAll("#theorems input:checked")].map((box) => box.value);
  const own = (run = { inputs, verdicts: new Map(), cited: new Set(), start: performance.now() });
  const list = document.createDocumentFragment();
  for (const input of inputs) {
    const item = list.appendChild(document.createElement("li"));
    const wait = (word) => item.replaceChildren(element("b", word), " ", element("code", plain(input.name)));
    const ask = (ask, onStart) => checker.ask({ ask, name: input.name, forbid }, input.file, onStart);
    wait("Waiting");
    const answer = input.fault ? { verdict: "unreadable", reason: input.fault } : ask("verdict", () => wait("Checking…"));
    Promise.resolve(answer).then((answer) => {
      wait(WORDS[answer.verdict]);
      item.className = answer.verdict;
      item.append(...(answer.verdict === "accepted" ? accepted(answer, ask) : [element("p", plain(answer.reason))]));
      own.verdicts.set(item, answer.verdict);
      answer.proves?.cited_theorems.forEach((key) => own.cited.add(key));
      if (own === run) summarise();
    });
  }
  byId("files").replaceChildren(list);
  byId("results").hidden = false;
  summarise();
  byId("summary").scrollIntoView({ block: "nearest" });
}

function trust(keys) {
  const cited = [...citations].filter(([key]) => keys.includes(key)).map(([, citation]) => citation);
  return cited.join("; ") || "no cited theorem, only standard results such as Schoenberg's";
}

function accepted({ proves }, ask) {
  const [details, body] = [document.createElement("details"), element("div", "", "prose")];
  details.append(element("summary", "The proof"), body);
  details.ontoggle = async () => {
    if (!details.open || body.dataset.asked) return;
    body.dataset.asked = true;
    body.replaceChildren(element("p", "Checking again, to write out the proof…"));
    const { html, reason } = await ask("proof");
    if (html) return showProof(body, html);
    delete body.dataset.asked;
    body.replaceChildren(element("p", `There is no proof to show: ${plain(reason)}.`));
  };
  const restsOn = `Rests on ${trust(proves.cited_theorems)}.`;
  return [element("p", proves.statement), element("p", restsOn, "faint"), details];
}

// The checker wrote this HTML, and has escaped what it quotes. Each proof's anchors get a prefix of their own.
function showProof(body, html) {
  const prefix = `proof-${++proofs}-`;
  body.innerHTML = html;
  for (const target of body.querySelectorAll("[id]")) target.id = prefix + target.id;
  for (const link of body.querySelectorAll("a")) link.hash = prefix + link.hash.slice(1);
}

function summarise() {
  const [total, verdicts] = [run.inputs.length, [...run.verdicts.values()]];
  const count = (verdict) => verdicts.filter((each) => each === verdict).length;
  const counts = Object.keys(WORDS).filter(count).map((verdict) => `${count(verdict)} ${WORDS[verdict].toLowerCase()}`);
  const [files, isDone] = [`${total} file${total === 1 ? "" : "s"}`, verdicts.length === total];
  const summary = byId("summary");
  const said = isDone ? `${files}: ${counts.join(", ")}.` : `Checking ${files}…`;
  // A screen reader speaks each change.
  if (summary.textContent !== said) summary.textContent = said;
  summary.className = !isDone ? "" : count("accepted") === total ? "accepted" : "rejected";
  byId("cited").textContent = isDone && count("accepted") > 1 ? `What is accepted rests on ${trust([...run.cited])}.` : "";
  byId("filter").hidden = [0, verdicts.length].includes(count("accepted"));
  byId("working").hidden = isDone;
  Object.assign(byId("bar"), { max: total, value: verdicts.length });
  const seconds = Math.floor((performance.now() - run.start) / 1000);
  byId("count").textContent = `${verdicts.length} of ${total} done, after ${seconds} s`;
}

function listen() {
  const example = byId("example").text.trim();
  byId("sound").onclick = () => check([named("example.json", example)]);
  byId("forged").onclick = () => check([named("forged.json", example.replaceAll('"bound": 279', '"bound": 278'))]);
  for (const [name, inputs] of [["files", ofChosenFiles], ["folder", ofChosenFolder]]) {
    const chooser = byId(`${name}-chooser`);
    byId(`choose-${name}`).onclick = () => chooser.click();
    chooser.onchange = () => {
      check(inputs(chooser.files));
      // So that the same file can be chosen again.
      chooser.value = "";
    };
  }
  const take = (transfer) => (event) => {
    event.preventDefault();
    ofTransfer(event[transfer]).then(check);
  };
  document.ondragover = (event) => event.preventDefault();
  document.ondrop = take("dataTransfer");
  document.onpaste = take("clipboardData");
  // A phone's keyboard types what it pastes.
  byId("paste").oninput = ({ target }) => {
    if (!/^\s*\{.*\}\s*$/.test(target.value)) return;
    check([named("pasted text", target.value)]);
    target.value = "";
  };
  byId("stop").onclick = () => checker.stop();
  byId("theorems").onchange = () => check(run.inputs);
  setInterval(() => byId("working").hidden || summarise(), 1000);
}

async function start() {
  checker = await Checker.load();
  const theorems = await checker.ask({ ask: "theorems" });
  if (!Array.isArray(theorems)) throw new Error(theorems.reason);
  for (const { key, citation, rule } of theorems) {
    citations.set(key, citation);
    const label = byId("theorems").appendChild(element("label", citation));
    label.prepend(Object.assign(document.createElement("input"), { type: "checkbox", value: rule }));
  }
  listen();
  byId("inputs").disabled = false;
}

start().catch((error) => {
  byId("broken").textContent = `This browser cannot run the checker (${error}). Use verify.py or the command instead.`;
});
