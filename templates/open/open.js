// The page of `beltcheck open`. All markup comes from the program, which has escaped the user's text in it.
// trial.js is served after this, as part of the same module.
const POLL_MS = 300;
const TYPING_MS = 400;
const $ = (selector) => document.querySelector(selector);
const texts = document.body.dataset;
const frame = $("iframe");

// Talking to the program.

/** The program's own words for why it did not do something. */
class Refusal extends Error {
  constructor(status, text) {
    super(text);
    this.status = status;
  }
}

async function request(path, body) {
  const options = body === undefined ? {} : { method: "POST", body: body instanceof Blob ? body : JSON.stringify(body) };
  const response = await fetch(path, options);
  if (!response.ok) throw new Refusal(response.status, await response.text());
  return response;
}

function tell(text) {
  $("#refusal pre").textContent = text;
  $("#refusal").hidden = !text;
}

/** An event handler that shows why it failed. */
const handler = (act) => async (event) => {
  try {
    await act(event);
  } catch (error) {
    tell(error.message);
  }
};

function afterPause(milliseconds, act) {
  let timer;
  return (event) => {
    clearTimeout(timer);
    timer = setTimeout(handler(act), milliseconds, event);
  };
}

let lastChange = Promise.resolve();
let unsentChanges = 0;

/** Changes are sent one after another, so that the last one made is the one that holds. */
function change(path, body = {}) {
  unsentChanges++;
  const sent = lastChange.then(async () => {
    await request(path, body).finally(() => unsentChanges--);
    tell("");
    await catchUp();
  });
  lastChange = sent.catch(() => {});
  return sent;
}

async function download(path, body) {
  const response = await whileBusy(texts.writing, request(path, body));
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(await response.blob()), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function ask(question) {
  const dialog = $("dialog");
  $("#asked").textContent = question;
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(dialog.returnValue === "yes")));
}

// Progress.

/** What is being waited for, by what waits for it. */
const waits = new Map();

function setBusy(who, text) {
  if (text) waits.set(who, { text, since: waits.get(who)?.since ?? Date.now() });
  else waits.delete(who);
  const [first] = waits.values();
  const seconds = first ? Math.floor((Date.now() - first.since) / 1000) : 0;
  $("#busy").hidden = !first;
  $("#doing").textContent = seconds ? `${first.text} (${seconds} s)` : (first?.text ?? "");
}

async function whileBusy(text, work) {
  setBusy(work, text);
  return work.finally(() => setBusy(work, ""));
}

// Keeping up with the audit.

let panels = { revision: 0 };
let hasStopped = false;

async function catchUp() {
  const standing = await (await request("standing")).json();
  setBusy("audit", standing.progress);
  document.body.classList.toggle("stale", Boolean(standing.progress));
  if (standing.progress || standing.revision === panels.revision) return;
  const latest = await (await request("panels")).json();
  if (latest.revision <= panels.revision) return;
  if (latest.language !== document.documentElement.lang) return location.reload();
  panels = latest;
  showPanels();
}

async function poll() {
  try {
    await catchUp();
  } catch (error) {
    if (!(error instanceof Refusal)) return stop();
    tell(error.message);
  }
  if (!hasStopped) setTimeout(poll, POLL_MS);
}

/** Verdicts that can no longer follow the file are taken away. */
function stop() {
  hasStopped = true;
  document.body.classList.add("stopped");
  $("#stopped").hidden = false;
}

function showPanels() {
  replaceMarkup($("#status"), panels.status);
  replaceParts($("[data-tab=columns]"), panels.columns);
  replaceParts($("[data-tab=questions]"), panels.questions);
  for (const list of document.querySelectorAll(".target:empty")) {
    list.append($("#fields").content.cloneNode(true));
    list.value = list.dataset.target;
  }
  $("#units").value = panels.units;
  $("#downloads").hidden = !panels.has_drives;
  $("#welcome").hidden = panels.has_register;
  $("#no-report").hidden = !panels.has_register || panels.has_drives;
  showTab();
}

/** The keyboard keeps its place. */
function replaceMarkup(container, markup) {
  const focused = container.contains(document.activeElement) ? document.activeElement.id : "";
  container.innerHTML = markup;
  document.getElementById(focused)?.focus();
}

/** Leaves alone the control that is being used, as long as the same parts are there. */
function replaceParts(container, markup) {
  const fresh = Object.assign(document.createElement("div"), { innerHTML: markup });
  const outline = (root) => [...root.querySelectorAll("h2, th, label, #fields")].map((node) => node.innerHTML).join();
  if (!container.firstElementChild || outline(container) !== outline(fresh)) return replaceMarkup(container, markup);
  const parts = container.querySelectorAll("[data-part]");
  fresh.querySelectorAll("[data-part]").forEach((part, index) => {
    const inUse = parts[index].querySelector("[data-is-edited]:focus, input[aria-invalid]");
    if (!inUse) return parts[index].replaceWith(part);
    // A list shows what the audit used, which is not always what was chosen.
    const list = part.querySelector("select");
    if (list && unsentChanges === 0) inUse.value = list.dataset.target ?? list.value;
  });
}

// The tabs.

let reportRevision = 0;
const currentTab = () => (document.querySelector(`[data-tab="${CSS.escape(location.hash.slice(1))}"]`) ? location.hash.slice(1) : "report");

function showTab() {
  const tab = currentTab();
  for (const section of document.querySelectorAll("[data-tab]")) section.hidden = section.dataset.tab !== tab;
  for (const link of document.querySelectorAll("#tabs a")) link.ariaCurrent = link.hash === `#${tab}` ? "page" : null;
  if (tab === "report") showReport();
  if (tab === "trial") handler(showTrial)();
  showTryThis();
}

/** A large report takes long to write, so it is asked for only when it is looked at. */
function showReport(anchor) {
  if (!panels.has_drives || reportRevision !== panels.revision) frame.hidden = true;
  if (!panels.has_drives) return;
  const view = frame.contentWindow;
  if (reportRevision === panels.revision) {
    if (anchor) view.location.hash = anchor;
    return;
  }
  reportRevision = panels.revision;
  setBusy(frame, texts.writing);
  view.location.replace(new URL(`report?revision=${reportRevision}${anchor ?? view.location.hash}`, location.href));
}

frame.onload = () => {
  if (!reportRevision) return;
  setBusy(frame, "");
  frame.hidden = !panels.has_drives;
  acceptDrops(frame.contentWindow);
  frame.contentWindow.addEventListener("hashchange", showTryThis);
  showTryThis();
};

const driveInReport = () => decodeURIComponent(frame.contentWindow.location.hash.slice(1)).match(/^drive(?!s$).*/)?.[0];

function showTryThis() {
  $("#try-this").hidden = currentTab() !== "report" || frame.hidden || !driveInReport();
}

// Taking a register.

async function upload(files) {
  if (files.length === 0) return;
  if (files.length > 1) return tell(texts.oneAtATime);
  if (files[0].size > Number(texts.largestFile)) return tell(texts.tooLong);
  await whileBusy(texts.sending, change(`register?${new URLSearchParams({ name: files[0].name })}`, files[0]));
  location.hash = "report";
}

function acceptDrops(view) {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  view.addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  view.addEventListener("drop", handler((event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    return upload([...event.dataTransfer.files]);
  }));
}

$("#file").onchange = handler(({ target }) => {
  const files = [...target.files];
  // Otherwise the same file could not be chosen again once it has been corrected.
  target.value = "";
  return upload(files);
});

// Columns and answers.

async function choose(control, choices) {
  control.dataset.isEdited = "";
  control.ariaInvalid = null;
  try {
    await change("choices", choices);
  } catch (error) {
    if (control.matches("input")) control.ariaInvalid = "true";
    throw error;
  }
}

const columnOf = (control) => control.closest("[data-column]").dataset.column;

$("[data-tab=columns]").onchange = handler(({ target }) => {
  const field = target.closest("tr").querySelector(".target").value;
  const unit = target.matches(".unit") && target.value ? ` (${target.value})` : "";
  return choose(target, { columns: { [columnOf(target)]: field + unit } });
});

const answer = ({ target }) => choose(target, { answers: { [target.id]: target.value } });
const answerAfterPause = afterPause(TYPING_MS, (event) => event.target.isConnected && answer(event));
$("[data-tab=questions]").onchange = handler(answer);
$("[data-tab=questions]").oninput = (event) => {
  event.target.dataset.isEdited = "";
  if (event.target.matches("input")) answerAfterPause(event);
};

// The buttons, by their `data-do`.

const actions = {
  choose: () => $("#file").click(),
  example: () => change("example"),
  dismiss: () => tell(""),
  discard() {
    for (const refused of document.querySelectorAll(".answers [aria-invalid]")) refused.ariaInvalid = null;
    return change("discard");
  },
  downloadConfiguration: () => download("configuration"),
  download(button) {
    $("#downloads").open = false;
    $("#downloads summary").focus();
    return download(`download?format=${button.value}`);
  },
  showListing: (link) => showReport(`#${link.dataset.listing}`),
  undoColumn(button) {
    // The button is about to go, and the keyboard needs somewhere to be.
    ($(`tr[data-column="${CSS.escape(columnOf(button))}"] .target`) ?? $("#tabs [aria-current]")).focus();
    return change("choices", { columns: { [columnOf(button)]: "" } });
  },
  async save() {
    const CONFLICT = 409;
    try {
      await change("save");
    } catch (error) {
      if (error.status !== CONFLICT) throw error;
      if (await ask(error.message)) await change("save?replace");
    }
  },
  async quit() {
    if ($("#save") && !(await ask(texts.quitUnsaved))) return;
    await request("quit", {});
    stop();
  },
};

document.onclick = handler((event) => {
  if (!event.target.closest("#downloads")) $("#downloads").open = false;
  const control = event.target.closest("[data-do]");
  return control && actions[control.dataset.do](control);
});
$("#downloads").onkeydown = (event) => event.key === "Escape" && ($("#downloads").open = false);
$("#language").onchange = handler(({ target }) => change("voice", { language: target.value }).then(() => location.reload()));
$("#units").onchange = handler(({ target }) => change("voice", { units: target.value }));
addEventListener("hashchange", showTab);
acceptDrops(window);
poll();
