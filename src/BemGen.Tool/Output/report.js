"use strict";

// Every text of the user's goes into the page as a text node, and never as markup.
const data = JSON.parse(document.getElementById("data").textContent);
const pageSize = 100;
const mostTiles = 80;
const mostPlaces = 50;

const byId = (id) => document.getElementById(id);
const sum = (items, pick) => items.reduce((total, item) => total + pick(item), 0);
const number = (value) => value.toLocaleString("en");
const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;
const size = (bytes) => (bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`);
const share = (part, whole) => (whole === 0 ? "–" : `${Math.round((100 * part) / whole)}%`);
const place = ([file, line]) => `${data.files[file]}:${line}`;

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children.filter(Boolean));
  return made;
}

function groupBlocks() {
  const found = new Map();
  for (const each of data.classes) {
    if (!found.has(each.block)) {
      found.set(each.block, { name: each.block, classes: [], findings: [] });
    }
    found.get(each.block).classes.push(each);
  }
  const others = [];
  for (const finding of data.findings) {
    (found.get(finding.block)?.findings ?? others).push(finding);
  }
  for (const block of found.values()) {
    block.bytes = sum(block.classes, (each) => each.bytes);
    block.deadBytes = sum(block.classes, (each) => each.deadBytes);
    block.unused = block.classes.filter((each) => !each.isUsed).length;
    block.text = [...block.classes.map((each) => each.name), ...block.findings.map((each) => each.class)].join(" ").toLowerCase();
  }
  return { blocks: [...found.values()], others };
}

const { blocks, others } = groupBlocks();

function showOverview() {
  const used = data.classes.filter((each) => each.isUsed).length;
  const uses = sum(data.classes, (each) => each.uses.length / 2);
  const warnings = data.findings.filter((each) => each.level !== "info").length;
  const figures = [
    ["Blocks", number(blocks.length), count(data.classes.length, "class", "classes")],
    ["Used", share(used, data.classes.length), `${count(data.classes.length - used, "class", "classes")} unused`],
    ["Typed", share(data.typedUses, uses), `of ${count(uses, "use")}`],
    ["Dead CSS", size(sum(blocks, (each) => each.deadBytes)), `of ${size(sum(blocks, (each) => each.bytes))}`],
    ["Warnings", number(warnings), `and ${count(data.findings.length - warnings, "info")}`],
  ];
  for (const [name, figure, detail] of figures) {
    byId("overview").append(element("div", "", element("dt", "", name), element("dd", "overview__figure", figure), element("dd", "hint", detail)));
  }
  byId("title").textContent = data.title;
  byId("unseen").hidden = data.unseen.length === 0;
  byId("unseen").lastElementChild.append(...data.unseen.map((line) => element("li", "", line)));
  byId("other").hidden = others.length === 0;
  byId("other").append(row([count(others.length, "finding"), " outside these blocks"], () => others.map(findingLine)));
}

// Splits the blocks into two halves of about equal weight, across the longer side. The box is in percent.
function layTiles(tiles, box, aspect) {
  if (tiles.length === 1) {
    byId("map").append(tile(tiles[0], box));
    return;
  }
  const total = sum(tiles, (each) => each.bytes);
  let cut = 1;
  let first = tiles[0].bytes;
  while (cut < tiles.length - 1 && first + tiles[cut].bytes / 2 < total / 2) {
    first += tiles[cut++].bytes;
  }
  const [start, extent] = box.width * aspect > box.height ? ["left", "width"] : ["top", "height"];
  const part = (box[extent] * first) / total;
  layTiles(tiles.slice(0, cut), { ...box, [extent]: part }, aspect);
  layTiles(tiles.slice(cut), { ...box, [start]: box[start] + part, [extent]: box[extent] - part }, aspect);
}

function tile(block, box) {
  const dead = element("span", "map__dead");
  dead.style.height = `${(100 * block.deadBytes) / block.bytes}%`;
  const hasRoom = box.width > 4 && box.height > 9;
  const label = hasRoom && element("span", "map__label", box.height > 17 ? `${block.name}\n${size(block.bytes)}` : block.name);
  const button = element("button", "map__tile", dead, label);
  button.title = button.ariaLabel = `${block.name}: ${size(block.bytes)}, ${share(block.deadBytes, block.bytes)} dead`;
  // The tree has every block, so the keyboard need not pass the smallest tiles.
  button.tabIndex = hasRoom ? 0 : -1;
  for (const [side, value] of Object.entries(box)) {
    button.style[side] = `${value}%`;
  }
  button.onclick = () => openBlock(block);
  return button;
}

function showMap() {
  const heavy = blocks.filter((each) => each.bytes > 0).sort((a, b) => b.bytes - a.bytes);
  const rest = heavy.splice(mostTiles);
  if (rest.length > 0) {
    heavy.push({ name: count(rest.length, "smaller block"), bytes: sum(rest, (each) => each.bytes), deadBytes: sum(rest, (each) => each.deadBytes) });
  }
  if (heavy.length > 0) {
    layTiles(heavy, { left: 0, top: 0, width: 100, height: 100 }, byId("map").clientWidth / byId("map").clientHeight / 1.5);
  }
}

// The body is made when the row first opens, which keeps a large report quick.
function row(summary, body) {
  const details = element("details", "row", element("summary", "", ...summary));
  details.addEventListener("toggle", () => details.append(body().reduce((all, part) => (all.append(part), all), element("div", "row__body"))), { once: true });
  return details;
}

function findingLine(finding) {
  return element("p", "finding", element("span", `badge badge--${finding.level}`, finding.id), `${finding.message} `, element("span", "hint", place(finding.place)));
}

function classRow(each) {
  const uses = each.uses.length / 2;
  const places = () => Array.from({ length: Math.min(uses, mostPlaces) }, (_, at) => place(each.uses.slice(2 * at, 2 * at + 2)));
  const usage = () => (uses > 0 ? `Used in ${places().join(", ")}${uses > mostPlaces ? ", and more" : ""}` : each.isUsed ? "Computed, kept, or used outside markup and code" : "Nothing in the repository uses it");
  const summary = [element("code", "", `.${each.name}`), element("span", "badge", each.kind), !each.isUsed && element("span", "badge badge--unused", "unused"), element("span", "row__facts", `${count(uses, "use")} · ${size(each.bytes)}`)];
  const css = each.css.join("\n\n") || each.declarations;
  return row(summary, () => [each.comment && element("p", "", each.comment), css && element("pre", "", css), element("p", "hint", `Defined in ${place(each.place)}`), element("p", "hint", usage())].filter(Boolean));
}

function blockRow(block) {
  const level = block.findings.some((each) => each.level !== "info") ? "warning" : "info";
  const summary = [
    element("code", "", block.name),
    block.unused > 0 && element("span", "badge badge--unused", `${number(block.unused)} unused`),
    block.findings.length > 0 && element("span", `badge badge--${level}`, count(block.findings.length, "finding")),
    element("span", "row__facts", `${count(block.classes.length, "class", "classes")} · ${size(block.bytes)}`),
  ];
  return row(summary, () => [...block.findings.map(findingLine), ...block.classes.map(classRow)]);
}

let matching = blocks;

function showMore() {
  const shown = byId("tree").childElementCount;
  byId("tree").append(...matching.slice(shown, shown + pageSize).map(blockRow));
  byId("more").hidden = shown + pageSize >= matching.length;
}

function filter() {
  const text = byId("search").value.trim().replace(/^\./, "").toLowerCase();
  const isExact = (block) => block.name.toLowerCase() === text;
  matching = blocks
    .filter((block) => block.text.includes(text))
    .filter((block) => !byId("only-unused").checked || block.unused > 0)
    .filter((block) => !byId("only-findings").checked || block.findings.length > 0)
    .sort((a, b) => isExact(b) - isExact(a));
  byId("count").textContent = count(matching.length, "block");
  byId("tree").replaceChildren();
  showMore();
}

function openBlock(block) {
  byId("search").value = block.classes ? block.name : "";
  byId("only-unused").checked = byId("only-findings").checked = false;
  filter();
  const first = byId("tree").firstElementChild;
  first.open = Boolean(block.classes);
  first.firstElementChild.focus();
}

for (const id of ["search", "only-unused", "only-findings"]) {
  byId(id).addEventListener("input", filter);
}
byId("more").addEventListener("click", showMore);
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== byId("search")) {
    event.preventDefault();
    byId("search").focus();
  }
});

showOverview();
showMap();
filter();
