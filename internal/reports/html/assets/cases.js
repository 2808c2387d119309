// The list of cases, its filters, and the case on show.

const PAGE = 150; // cases added to the list at a time
const casesById = new Map(data.cases.map((k) => [k.id, k]));
const requirements = new Map((data.coverage ?? []).flatMap((s) => s.clauses ?? []).flatMap((c) => c.requirements ?? []).map((r) => [r.id, r.text]));
const groupOf = (k) => `${k.service.toUpperCase() || "Other"}, ${roleName(k.role)}`;
let shown = null;

// searchText is made at the first search, so that opening the page does not wait for it.
function searchText(k) {
  k.searchText ??= [
    k.id, k.title, k.citation, k.reason, k.excused,
    ...(k.steps ?? []).map((step) => step.text),
    ...new Set((k.events ?? []).map((e) => data.messages[e.message].summary)),
  ].join("\n").toLowerCase();
  return k.searchText;
}

function matchingCases() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const verdicts = [...byId("chips").querySelectorAll("[aria-pressed=true]")].map((chip) => chip.value);
  const group = byId("group").value;
  return data.cases.filter((k) =>
    (verdicts.length === 0 || verdicts.includes(k.verdict)) &&
    (!group || groupOf(k) === group) &&
    words.every((word) => searchText(k).includes(word)));
}

function listItem(k) {
  const item = el("a.item." + k.verdict, { href: caseLink(k.id) },
    el("span.id", k.id), el("span.verdict", k.verdict, k.varied && ", varied", k.excused && ", excused"), el("span.title", k.title));
  item.setAttribute("aria-current", k === shown);
  return item;
}

function drawList() {
  const cases = matchingCases();
  const list = byId("list");
  let listed = 0;
  const more = el("button.more");
  const extend = () => {
    more.before(...cases.slice(listed, (listed += PAGE)).map(listItem));
    more.textContent = `Show more of ${cases.length - listed}`;
    more.hidden = listed >= cases.length;
  };
  more.onclick = extend;
  list.onscroll = () => !more.hidden && list.scrollTop + 2 * list.clientHeight > list.scrollHeight && extend();
  fill(list, el("p.count", `${cases.length} of ${plural(data.cases.length, "case")}`), more);
  extend();
  list.scrollTop = 0;
}

function findingView(k) {
  const f = k.finding ?? {};
  const facts = [
    ["step", f.step && [f.step, " ", el("span.muted", f.source)]],
    ["reason", k.cause],
    ...(f.expected ?? []).map((outcome, i) => [i === 0 ? "expected" : "or", outcome]),
    ["received", f.received && el("strong", f.received)],
    ...(k.not_observed ?? []).map((check) => ["not observed", check]),
    ...(k.operator ?? []).map((step) => ["operator", `${step.prompt} (${step.answer})`]),
    ["varied", Object.entries(k.varied ?? {}).map(([verdict, n]) => `${n} ${verdict}`).join(", ")],
    ["excused", k.excused],
  ].filter(([, text]) => text);
  return facts.length > 0 && el("dl.finding", facts.map(([label, text]) => [el("dt", label), el("dd", text)]));
}

function showCase(k) {
  if (!k || k === shown) return;
  shown = k;
  for (const item of byId("list").querySelectorAll("a")) item.setAttribute("aria-current", item.hash === caseLink(k.id));
  const chart = k.steps && new Chart(Object.assign(k, { events: k.events ?? [] }));
  const requirement = requirements.get(k.requirement);
  byId("case").className = k.verdict;
  fill(byId("case"),
    el("div.about",
      el("p.meta", el("span.badge", k.verdict), el("b", k.id), el("span", k.citation), el("span.muted", k.source)),
      el("h2", k.title),
      requirement && el("p.muted", `${k.requirement}: ${requirement}`),
      findingView(k)),
    chart && el("div.scroller", chart.draw()));
  if (chart) chart.reveal();
  else inspect(k, -1);
}

function setUpCases() {
  byId("group").append(...[...new Set(data.cases.map(groupOf))].sort().map((group) => el("option", { value: group }, group)));
  byId("search").oninput = byId("group").onchange = drawList;
  for (const chip of byId("chips").children) {
    chip.onclick = () => {
      chip.setAttribute("aria-pressed", chip.getAttribute("aria-pressed") !== "true");
      drawList();
    };
  }
  byId("list").onkeydown = (event) => {
    const next = { ArrowDown: event.target.nextElementSibling, ArrowUp: event.target.previousElementSibling }[event.key];
    if (!next?.href) return;
    event.preventDefault();
    next.focus();
    next.click();
  };
  drawList();
}
