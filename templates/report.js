// report.html defines NAMES, which has the reader's word for each key in the data.
(async () => {
  "use strict";
  const STEP = 200;
  const VERDICTS = ["fail", "invalid", "warn", "incomplete", "accepted", "pass"];
  const $ = (selector) => document.querySelector(selector);

  /** Children that are strings become text nodes, so that no user's text is ever parsed as markup. */
  function element(tag, properties, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  }

  async function unpack(script) {
    const text = atob(script.textContent);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  }

  const badge = (verdict) => element("span", { className: `badge ${verdict}` }, NAMES.verdict[verdict]);
  const ruleName = (rule) => `${NAMES.rule[rule]} (${rule})`;

  // The table of drives.

  const drives = await unpack($("#index"));
  const positions = new Map(drives.map((drive, position) => [drive.anchor, position]));
  const filters = $("#filters");
  const valuesOf = (drive, filter) => (filter === "rule" ? drive.rules : [drive[filter]]);
  const collator = new Intl.Collator(document.documentElement.lang, { numeric: true });
  const sortKeys = {
    verdict: (drive) => VERDICTS.indexOf(drive.verdict),
    load: (drive) => -(drive.load ?? -1),
    rules: (drive) => -drive.rules.length,
  };
  let sorted = drives;
  let limit = STEP;

  function buildRow(drive) {
    const link = element("a", { href: `#${drive.anchor}` }, drive.id);
    const cells = [badge(drive.verdict), link, drive.name, drive.site, drive.supplier, drive.belt, drive.range];
    const rules = drive.rules.map((rule) => element("div", {}, NAMES.rule[rule], " ", element("code", {}, rule)));
    return element("tr", {}, ...cells.map((cell) => element("td", {}, cell)), element("td", {}, ...rules));
  }

  function drawTable() {
    const plain = (text) => text.normalize("NFKC").toLowerCase();
    const words = plain(filters.search.value).split(/\s+/).filter(Boolean);
    const chosen = [...filters.querySelectorAll("select")].filter((select) => select.value);
    const textOf = (drive) => (drive.text ??= plain([drive.id, drive.name, drive.site, drive.supplier, drive.belt, ...drive.rules.map(ruleName)].join(" ")));
    const matching = sorted.filter(
      (drive) =>
        chosen.every((select) => valuesOf(drive, select.name).includes(select.value)) &&
        words.every((word) => textOf(drive).includes(word)),
    );
    $(".list tbody").replaceChildren(...matching.slice(0, limit).map(buildRow));
    $("#shown").value = NAMES.shown.replace("{count}", matching.length).replace("{total}", drives.length);
    $("#more").hidden = matching.length <= limit;
  }

  function sortBy(heading) {
    const direction = heading.ariaSort === "ascending" ? -1 : 1;
    for (const other of heading.parentNode.children) other.ariaSort = null;
    heading.ariaSort = direction > 0 ? "ascending" : "descending";
    const column = heading.dataset.sort;
    const key = sortKeys[column];
    const compare = key ? (a, b) => key(a) - key(b) : (a, b) => collator.compare(a[column], b[column]);
    sorted = [...drives].sort((a, b) => direction * compare(a, b));
    drawTable();
  }

  for (const select of filters.querySelectorAll("select")) {
    const values = [...new Set(drives.flatMap((drive) => valuesOf(drive, select.name)))].filter(Boolean);
    const nameOf = select.name === "rule" ? ruleName : (value) => NAMES[select.name]?.[value] ?? value;
    const options = values.map((value) => new Option(nameOf(value), value));
    // The verdicts are already in order, the worst first.
    if (select.name !== "verdict") options.sort((a, b) => collator.compare(a.text, b.text));
    for (const option of options) select.add(option);
    select.hidden = values.length === 0;
  }
  for (const heading of document.querySelectorAll("[data-sort]")) {
    heading.replaceChildren(element("button", { type: "button", onclick: () => sortBy(heading) }, heading.textContent));
  }
  filters.onsubmit = (event) => event.preventDefault();
  filters.oninput = () => {
    limit = STEP;
    drawTable();
  };
  $("#more").onclick = () => {
    limit += 5 * STEP;
    drawTable();
  };
  filters.hidden = false;
  drawTable();

  // One drive's page.

  const withCode = (text) => text.split("`").map((piece, index) => (index % 2 ? element("code", {}, piece) : piece));

  function buildCell(cell) {
    if (typeof cell === "string") return withCode(cell);
    const parts = withCode(cell.text);
    if (cell.title) parts.unshift(element("strong", {}, ...withCode(cell.title)));
    if (cell.items.length) parts.push(element("ul", {}, ...cell.items.map((item) => element("li", {}, ...withCode(item)))));
    if (cell.aside) parts.push(element("small", {}, ...withCode(cell.aside)));
    return parts;
  }

  /** src/report/html/markup.rs makes the same markup. */
  function buildBlock({ class: className, title, head, rows }) {
    const buildCells = (cells) =>
      cells.map((cell, index) => {
        const colSpan = index === cells.length - 1 ? Math.max(1, head.length - index) : 1;
        return element("td", { colSpan }, ...buildCell(cell));
      });
    const body = element("tbody", {}, ...rows.map(({ tone, cells }) => element("tr", { className: tone }, ...buildCells(cells))));
    const headings = head.length ? [element("thead", {}, element("tr", {}, ...head.map((text) => element("th", {}, text))))] : [];
    const table = element("div", { className: "scroll" }, element("table", {}, ...headings, body));
    return element("section", { className }, ...(title ? [element("h3", {}, title)] : []), table);
  }

  /** drive.html makes the same markup. */
  function buildPage(page) {
    const header = element("header", {}, element("h2", {}, page.id), badge(page.verdict), element("p", {}, page.about));
    const figure = page.drawing ? [element("figure", { innerHTML: page.drawing })] : [];
    return element("article", { className: "drive", id: page.anchor, style: `--zoom:${page.zoom}%` }, header, ...figure, ...page.blocks.map(buildBlock));
  }

  /** src/report/html/pack.rs holds each cell of a pack once, and gives its place wherever it stands. */
  function unpackPage(page, cells) {
    const cellsAt = (places) => places.map((place) => cells[place]);
    const unpackRow = ([tone, places]) => ({ tone, cells: cellsAt(places) });
    const unpackBlock = (block) => ({ ...block, head: cellsAt(block.head), rows: block.rows.map(unpackRow) });
    return { ...page, blocks: page.blocks.map(unpackBlock) };
  }

  async function pageAt(position) {
    const known = document.getElementById(drives[position].anchor);
    if (known) return known;
    const packSize = Number($("#index").dataset.packSize);
    const [pages, cells] = await unpack(document.querySelectorAll(".pack")[Math.floor(position / packSize)]);
    return $("#pages").appendChild(buildPage(unpackPage(pages[position % packSize], cells)));
  }

  const fleetTitle = document.title;

  async function route() {
    const hash = location.hash;
    const anchor = new URLSearchParams(`a=${hash.slice(1)}`).get("a");
    const position = positions.get(anchor);
    const page = position === undefined ? null : await pageAt(position);
    if (location.hash !== hash) return;
    $(".drive.open")?.classList.remove("open");
    page?.classList.add("open");
    document.body.className = page ? "one" : "all";
    document.title = page ? `${drives[position].id}: ${fleetTitle}` : fleetTitle;
    $("#tools").hidden = !page;
    if (page) scrollTo(0, 0);
    else document.getElementById(anchor)?.scrollIntoView();
  }

  $("#tools button").onclick = () => print();
  addEventListener("hashchange", route);
  await route();
})();
