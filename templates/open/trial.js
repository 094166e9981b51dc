
// Trying a change on one drive.
const form = $("#form");
const KEYSTROKE_MS = 120;

/**
 * `origin` is the register's drive that it began as, and `basis` tells what that drive's entry was then.
 * It outlasts a change of language, which loads the page again.
 */
let trial = JSON.parse(sessionStorage.getItem("trial")) ?? { origin: null, basis: null, values: {}, isEdited: false };
let trialRevision = 0;
let latestCall = 0;

function remember(changes) {
  trial = { ...trial, ...changes };
  sessionStorage.setItem("trial", JSON.stringify(trial));
}

const typedValues = () => Object.fromEntries(new FormData(form));

/** An answer that a later keystroke has overtaken is not shown. Says whether this one was. */
async function judge(step, { withForm = false, option } = {}) {
  const call = ++latestCall;
  $("#result").ariaBusy = "true";
  let judged;
  try {
    judged = await (await request(`trial/${step}`, { ...trial, option })).json();
  } catch (error) {
    // The last verdict was for other values.
    if (call === latestCall) $("#verdict").innerHTML = $("#page").innerHTML = "";
    throw error;
  }
  if (call !== latestCall) return false;
  if (step === "start") remember({ basis: judged.basis, origin: judged.basis && trial.origin });
  else if (judged.basis !== trial.basis) return followRegister();
  if (withForm) {
    form.innerHTML = judged.form;
    remember({ values: typedValues() });
  }
  replaceMarkup($("#verdict"), judged.verdict);
  $("#page").innerHTML = judged.page;
  for (const control of form.querySelectorAll("[name]")) control.ariaInvalid = judged.at_fault.includes(control.name) ? "true" : null;
  $("#result").ariaBusy = null;
  return true;
}

/** The register's entry is no longer the one that the form began as, so its verdict is not the form's to show. */
async function followRegister() {
  if (trial.isEdited) {
    remember({ origin: null, basis: null });
    tell(texts.untied);
    await judge("judge", { withForm: !form.firstChild });
  } else {
    remember({ values: {} });
    await judge("start", { withForm: true });
  }
  await listDrives();
  return false;
}

async function listDrives() {
  const search = $("#search").value;
  const options = await (await request(`drives?${new URLSearchParams({ search })}`)).text();
  if (search !== $("#search").value) return;
  $("#drives").innerHTML = options;
  $("#drives").value = trial.origin ?? "";
  if ($("#drives").selectedIndex < 0) $("#drives").value = "";
}

/** The site's answers bear on the trial too, so it is judged again after each audit. */
async function showTrial() {
  $("#search").hidden = $("#drives").hidden = !panels.has_drives;
  if (trialRevision === panels.revision) return;
  trialRevision = panels.revision;
  await Promise.all([listDrives(), judge("judge", { withForm: !form.contains(document.activeElement) })]);
}

async function startTrial(origin) {
  remember({ origin, values: {}, isEdited: false });
  tell("");
  trialRevision = panels.revision;
  await Promise.all([judge("start", { withForm: true }), listDrives()]);
  location.hash = "trial";
}

const judgeAfterPause = afterPause(KEYSTROKE_MS, () => judge("judge"));
form.onsubmit = (event) => event.preventDefault();
form.oninput = ({ target }) => {
  if (!target.name) return;
  remember({ values: typedValues(), isEdited: true });
  latestCall++;
  $("#result").ariaBusy = "true";
  judgeAfterPause();
};
$("#search").oninput = afterPause(KEYSTROKE_MS, listDrives);
$("#drives").onchange = handler(({ target }) => target.value && startTrial(target.value));

Object.assign(actions, {
  tryThis: () => startTrial(driveInReport()),
  blank: () => startTrial(null),
  downloadTrial: (button) => download(`trial/${button.value}`, trial),
  async applyOption(button) {
    // The options that are shown are for the values before the last keystroke.
    if ($("#result").ariaBusy) return;
    remember({ isEdited: true });
    if (await judge("judge", { withForm: true, option: Number(button.value) })) $("#result").focus();
  },
  async addField() {
    const path = $("#another").value;
    if (!path) return $("#another").focus();
    remember({ values: { ...typedValues(), [path]: "" } });
    if (await judge("judge", { withForm: true })) form.querySelector(`[name="${path}"]`).focus();
  },
});
