"use strict";

// Every text of the user's goes into the page as a text node, and never as markup.
const data = JSON.parse(document.getElementById("data").textContent);
const pageSize = 100;
const longestKeyPause = 1500;
const narrow = matchMedia("(max-width: 40rem)");

const byId = (id) => document.getElementById(id);
const sum = (items, pick) => items.reduce((total, item) => total + pick(item), 0);
const number = (value) => value.toLocaleString("en");
const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;
const size = (bytes) => (bytes < 1000 ? `${bytes}\u00a0B` : `${(bytes / 1000).toFixed(1)}\u00a0kB`);
const place = ([file, line]) => `${data.files[file]}:${line}`;
const having = (classes, usage) => classes.filter((each) => each.usage === usage).length;

// Only all is 100%, and only none is 0%.
function share(part, whole) {
  const percent = Math.round((100 * part) / whole);
  return whole === 0 ? "–" : `${part > 0 && part < whole ? Math.min(Math.max(percent, 1), 99) : percent}%`;
}

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  // One by one, since a list may be longer than a call can take.
  children.flat().filter(Boolean).forEach((child) => made.append(child));
  return made;
}

const { blocks } = data;
const hasProjects = new Set(blocks.map((block) => block.project)).size > 1;
const names = new Set(blocks.flatMap((block) => block.classes.map((each) => each.name.toLowerCase())));
const byWeight = blocks.filter((block) => block.weight.all > 0).sort((a, b) => b.weight.all - a.weight.all);
for (const block of blocks) {
  block.findings = block.classes.flatMap((each) => each.findings);
  // A block that is only written, as a vendor's is, shows when it is searched for.
  block.isListed = block.findings.length > 0 || block.classes.some((each) => each.usage);
}

function showOverview() {
  const classes = blocks.flatMap((block) => block.classes).filter((each) => each.usage);
  const findings = [...blocks.flatMap((block) => block.findings), ...data.otherFindings];
  const warnings = findings.filter((each) => each.severity !== "info").length;
  const styled = blocks.filter((block) => block.classes.some((each) => each.usage));
  const figures = [
    ["Classes", number(classes.length), `in ${count(styled.length, "block")}, ${size(data.weight.all)}`],
    ["Used", number(having(classes, "used")), `${share(having(classes, "used"), classes.length)} of the classes`],
    ["Unused", number(having(classes, "unused")), `${size(data.weight.dead)} of dead CSS`],
    ["Unsure", number(having(classes, "unsure")), `${size(data.weight.unsure)}; no use found`],
    ["Typed", share(data.typedUses, data.writtenUses), `of ${count(data.writtenUses, "written use")}`],
    ["Warnings", number(warnings), `and ${count(findings.length - warnings, "info")}`],
  ];
  for (const [name, figure, detail] of figures) {
    byId("overview").append(element("div", "", element("dt", "", name), element("dd", "overview__figure", figure), element("dd", "hint", detail)));
  }
  byId("title").textContent = data.title;
  document.title = `${data.title} · BemGen report`;
  byId("empty").hidden = classes.length > 0;
  byId("weight").hidden = byWeight.length === 0;
  byId("blocks").hidden = blocks.length === 0;
  byId("unseen").hidden = data.unseen.length === 0;
  byId("unseen").lastElementChild.append(...data.unseen.map((line) => element("li", "", line)));
  byId("other").hidden = data.otherFindings.length === 0;
  byId("other").append(row([count(data.otherFindings.length, "finding"), " outside these blocks"], () => data.otherFindings.map(findingLine)));
}

// Splits the blocks into two halves of about equal weight, across the longer side. The box is in percent.
function layTiles(tiles, box, aspect) {
  if (tiles.length === 1) {
    byId("map").append(tile(tiles[0], box));
    return;
  }
  const total = sum(tiles, (each) => each.weight.all);
  let cut = 1;
  let first = tiles[0].weight.all;
  while (cut < tiles.length - 1 && first + tiles[cut].weight.all / 2 < total / 2) {
    first += tiles[cut++].weight.all;
  }
  const [start, extent] = box.width * aspect > box.height ? ["left", "width"] : ["top", "height"];
  const part = (box[extent] * first) / total;
  layTiles(tiles.slice(0, cut), { ...box, [extent]: part }, aspect);
  layTiles(tiles.slice(cut), { ...box, [start]: box[start] + part, [extent]: box[extent] - part }, aspect);
}

function tile(block, box) {
  const { all, dead, unsure } = block.weight;
  const hasRoom = narrow.matches || (box.width > 4 && box.height > 9);
  const isTall = narrow.matches || box.height > 17;
  const label = hasRoom && element("span", "map__label", element("span", "", block.name), isTall && element("span", "map__size", size(all)));
  const button = element("button", "map__tile", element("span", "map__unsure"), element("span", "map__dead"), label);
  const name = hasProjects && block.project ? `${block.name} in ${block.project}` : block.name;
  button.title = button.ariaLabel = `${name}: ${size(all)}, ${share(dead, all)} dead, ${share(unsure, all)} unsure`;
  // The tree has every block, so the keyboard need not pass the smallest tiles.
  button.tabIndex = hasRoom ? 0 : -1;
  for (const [side, value] of Object.entries({ ...box, "dead-share": (100 * dead) / all, "idle-share": (100 * (dead + unsure)) / all })) {
    button.style.setProperty(`--${side}`, `${value}%`);
  }
  button.onclick = () => go(block.classes ? { project: block.project, block: block.name } : { smaller: firstSmaller(), sort: "weight" });
  return button;
}

// A phone gets bars, on which a name has room.
const firstSmaller = () => (narrow.matches ? 10 : 80);

function showMap() {
  const tiles = byWeight.slice(0, firstSmaller());
  const rest = byWeight.slice(firstSmaller());
  if (rest.length > 0) {
    const total = (part) => sum(rest, (block) => block.weight[part]);
    tiles.push({ name: count(rest.length, "smaller block"), weight: { all: total("all"), dead: total("dead"), unsure: total("unsure") } });
  }
  byId("map").replaceChildren();
  if (narrow.matches) {
    const heaviest = tiles[0]?.weight.all;
    byId("map").append(...tiles.map((each) => tile(each, { width: Math.min((100 * each.weight.all) / heaviest, 100) })));
  } else if (tiles.length > 0) {
    layTiles(tiles, { left: 0, top: 0, width: 100, height: 100 }, byId("map").clientWidth / byId("map").clientHeight / 1.5);
  }
}

// The body is made when the row first opens, which keeps a large report quick.
function row(summary, body, address) {
  const details = element("details", "row", element("summary", "", summary));
  details.show = () => {
    if (details.childElementCount === 1) {
      details.append(element("div", "row__body", body()));
    }
    details.open = true;
    return details;
  };
  details.addEventListener("toggle", () => details.open && details.show());
  if (address) {
    details.firstElementChild.addEventListener("click", () => remember(address(!details.open)));
  }
  return details;
}

const badge = (kind, text) => element("span", `badge badge--${kind}`, text);
const hint = (text) => element("p", "hint", text);

function findingLine(finding) {
  return element("p", "finding", badge(finding.severity, finding.id), `${finding.message} `, element("span", "hint", place(finding.place)));
}

function findingsBadge(findings) {
  const severity = findings.some((each) => each.severity !== "info") ? "warning" : "info";
  return findings.length > 0 && badge(severity, count(findings.length, "finding"));
}

function ruleLines({ rule, selectors }) {
  const { conditions, statements, place: where } = data.rules[rule];
  const wrap = (body, head) => `${head} {\n${body.replace(/^/gm, "  ")}\n}`;
  const css = [...conditions, selectors.join(",\n")].reduceRight(wrap, statements.join("\n"));
  return element("div", "rule", hint(place(where)), element("pre", "", css));
}

function useLines({ uses }) {
  const byFile = new Map();
  for (let at = 0; at < uses.length; at += 3) {
    const key = `${uses[at]} ${uses[at + 2]}`;
    if (!byFile.has(key)) {
      byFile.set(key, { file: data.files[uses[at]], way: data.ways[uses[at + 2]], lines: [] });
    }
    byFile.get(key).lines.push(uses[at + 1]);
  }
  const line = ({ file, way, lines }) => element("li", "", `${file}:${[...new Set(lines)].sort((a, b) => a - b).join(", ")}`, way && element("span", "hint", ` (${way})`));
  return byFile.size > 0 && element("ul", "uses", [...byFile.values()].map(line));
}

function classBody(each) {
  const reason = `${each.reason}${each.reasonPlace ? ` (${place(each.reasonPlace)})` : ""}.`;
  const rules = each.rules.length > 0 ? each.rules.map(ruleLines) : each.place ? [hint(place(each.place)), each.declarations && element("pre", "", each.declarations)] : [];
  return [...each.findings.map(findingLine), each.comment && element("p", "", each.comment), element("p", "reason", reason), each.nextStep && element("p", "reason reason--next", each.nextStep), useLines(each), ...rules];
}

function classRow(block, each) {
  const summary = [
    element("code", "", `.${each.name}`),
    badge("info", each.usage ? each.kind : each.hasOthersRule ? "another's rule" : "no rule"),
    each.usage && each.usage !== "used" && badge(each.usage, each.usage),
    findingsBadge(each.findings),
    element("span", "row__facts", count(each.uses.length / 3, "use"), each.usage && ` · ${size(each.bytes)}`),
  ];
  const made = row(summary, () => classBody(each), (opens) => ({ project: block.project, block: block.name, class: opens && each.name }));
  made.dataset.class = each.name;
  return made;
}

// Takes classes as they are copied: from an attribute, from a selector, or with their quotes.
function searchTerms() {
  const words = byId("search").value.toLowerCase().replace(/\bclass(name)?\s*=/g, " ").split(/\s+/);
  const partsOf = (word) => (names.has(word) ? [word] : word.split(/(?<!\\)[.,>+~]/).map((part) => part.replaceAll("\\", "")));
  return words.map((word) => word.replace(/^["'`‘“]+|["'`’”;,]+$/g, "")).flatMap(partsOf).filter(Boolean);
}

let terms = [];
const isNamed = (each) => terms.includes(each.name.toLowerCase());

// Among several terms, one that names a class stands for that class alone.
function isSearched(block, each) {
  const text = `${block.name} ${each.name}`.toLowerCase();
  const matches = (term) => (terms.length > 1 && names.has(term) ? each.name.toLowerCase() === term : text.includes(term));
  return terms.length === 0 ? block.isListed : terms.some(matches);
}

function isWanted(each) {
  const usages = ["unused", "unsure"].filter((usage) => byId(usage).checked);
  return (usages.length === 0 || usages.includes(each.usage)) && (!byId("findings").checked || each.findings.length > 0);
}

function classesOf(block) {
  const wanted = block.classes.filter((each) => isWanted(each) && isSearched(block, each));
  return wanted.sort((a, b) => isNamed(b) - isNamed(a) || (a.name < b.name ? -1 : 1));
}

function blockRow(block) {
  const styled = block.classes.filter((each) => each.usage).length;
  const summary = [
    element("code", "", block.name),
    hasProjects && badge("info", block.project),
    ...["unused", "unsure"].map((usage) => having(block.classes, usage) > 0 && badge(usage, `${number(having(block.classes, usage))} ${usage}`)),
    findingsBadge(block.findings),
    element("span", "row__facts", `${count(styled, "class", "classes")} · ${size(block.weight.all)}`, block.weight.dead > 0 && `, ${size(block.weight.dead)} dead`),
  ];
  return row(summary, () => classesOf(block).map((each) => classRow(block, each)), (opens) => (opens ? { project: block.project, block: block.name } : {}));
}

const orders = new Map([
  ["weight", (block) => block.weight.all],
  ["dead", (block) => block.weight.dead],
  ["findings", (block) => block.findings.length],
]);
let matching = blocks;

function showUpTo(end) {
  const shown = byId("tree").childElementCount;
  matching.slice(shown, end).forEach((block) => byId("tree").append(blockRow(block)));
  byId("more").hidden = end >= matching.length;
}

function openRow(block, name) {
  const index = matching.indexOf(block);
  showUpTo(Math.max(index + 1, byId("tree").childElementCount));
  const opened = byId("tree").children[index].show();
  return [...opened.lastElementChild.children].find((each) => each.dataset.class === name)?.show() ?? opened;
}

function statusOf(opened) {
  const hidden = blocks.flatMap((block) => block.classes.filter((each) => terms.length > 0 && isSearched(block, each) && !isShown(block, each)));
  if (matching.length === 0) {
    return hidden.length > 0 ? `The ticked filters hide ${count(hidden.length, "match", "matches")}.` : "No class matches.";
  }
  const unknown = terms.filter((term) => !names.has(term));
  const sentences = [
    `${count(matching.length, "block")}.`,
    ...hidden.filter(isNamed).map((each) => `The ticked filters hide '${each.name}'.`),
    ...(opened.length > 0 ? unknown.map((term) => `No class is named '${term}'.`) : []),
    ...opened.filter(({ each }) => !isNamed(each)).map(({ each }) => `The only match, '${each.name}', is open.`),
  ];
  return [...new Set(sentences)].join(" ");
}

const isShown = (block, each) => matching.includes(block) && isWanted(each);

// The first class that the search opened, and when.
let found = null;

function filter() {
  terms = searchTerms();
  const rank = orders.get(byId("sort").value) ?? (() => 0);
  const pool = byId("smaller").checked ? byWeight.slice(Number(byId("smaller").value)) : blocks;
  const shown = new Map(pool.map((block) => [block, classesOf(block)]).filter(([, classes]) => classes.length > 0));
  const isExact = (block) => isNamed(shown.get(block)[0]);
  matching = [...shown.keys()].sort((a, b) => isExact(b) - isExact(a) || rank(b) - rank(a));
  byId("smaller-label").hidden = !byId("smaller").checked;
  byId("tree").replaceChildren();
  showUpTo(pageSize);

  // A search opens the classes that it names, or the only one that it finds.
  const matches = terms.length === 0 ? [] : matching.flatMap((block) => shown.get(block).map((each) => ({ block, each })));
  const opened = matches.length === 1 ? matches : matches.filter(({ each }) => isNamed(each));
  const rows = opened.map(({ block, each }) => openRow(block, each.name));
  if (terms.length > 0 && matching.length === 1) {
    openRow(matching[0]);
  }
  found = rows.length > 0 ? { row: rows[0], time: Date.now() } : null;
  byId("count").textContent = statusOf(opened);
}

function bringIntoView(target) {
  target?.firstElementChild.focus();
  target?.scrollIntoView();
}

// The address holds the filters, and the block or class that was opened last.
const switches = ["unused", "unsure", "findings"];

function addressOf(fields) {
  return `#${new URLSearchParams(Object.entries(fields).filter(([, value]) => value))}`;
}

function filters() {
  const checked = switches.map((id) => [id, byId(id).checked && "1"]);
  return { search: byId("search").value, sort: byId("sort").value, smaller: byId("smaller").checked && byId("smaller").value, ...Object.fromEntries(checked) };
}

function remember(opened, replaces = false) {
  history[replaces ? "replaceState" : "pushState"](null, "", addressOf({ ...filters(), ...opened }));
}

function go(fields) {
  history.pushState(null, "", addressOf(fields));
  follow();
}

function follow() {
  const fields = new URLSearchParams(location.hash.slice(1));
  byId("search").value = fields.get("search") ?? "";
  byId("sort").value = orders.has(fields.get("sort")) ? fields.get("sort") : "";
  byId("smaller").value = fields.get("smaller") ?? "";
  [...switches, "smaller"].forEach((id) => (byId(id).checked = fields.has(id)));
  filter();
  const block = matching.find((each) => each.name === fields.get("block") && each.project === (fields.get("project") ?? each.project));
  const isNarrowed = fields.has("smaller") || fields.has("search");
  bringIntoView(block ? openRow(block, fields.get("class")) : (found?.row ?? (isNarrowed ? byId("tree").firstElementChild : null)));
}

// One search is one step back, however many keys it took. A class that it opened keeps its step, unless typing went straight on.
byId("search").addEventListener("input", () => {
  const fields = new URLSearchParams(location.hash.slice(1));
  const goesOn = !found || (byId("search").value.startsWith(fields.get("search")) && Date.now() - found.time < longestKeyPause);
  remember({}, fields.has("search") && !fields.has("block") && goesOn);
  filter();
});
byId("search").addEventListener("keydown", (event) => {
  if (event.key === "Enter") {
    // The key would go on to the row that gets the focus, and close it.
    event.preventDefault();
    bringIntoView(found?.row ?? byId("tree").firstElementChild);
  }
});
for (const id of [...switches, "smaller", "sort"]) {
  byId(id).addEventListener("input", () => {
    remember({});
    filter();
  });
}
byId("more").addEventListener("click", () => {
  const shown = byId("tree").childElementCount;
  showUpTo(shown + pageSize);
  byId("tree").children[shown].firstElementChild.focus();
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== byId("search")) {
    event.preventDefault();
    byId("search").focus();
  }
});
addEventListener("popstate", follow);
narrow.addEventListener("change", showMap);

history.scrollRestoration = "manual";
showOverview();
showMap();
follow();
