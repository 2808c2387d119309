// The clause coverage matrix: clauses down, roles across, and a square for each case.

const notRun = new Set(data.not_run);
const SQUARES = ["pass", "warn", "fail", "inconclusive", "error", "not-applicable", "not-run"];

function square(id) {
  const k = casesById.get(id);
  if (k) return el("a.square." + k.verdict, { href: caseLink(id), title: visible(`${id}, ${k.verdict}: ${k.title}`) });
  return el("span.square." + (notRun.has(id) ? "not-run" : "not-applicable"), { title: visible(`${id}, not in this run`) });
}

function roleCell(clause, role) {
  const own = (clause.requirements ?? []).filter((r) => r.id.split("-")[1]?.toLowerCase() === role);
  return el("td", own.map((r) => el("div.requirement", el("span", { title: visible(r.text) }, r.id), el("div", (r.cases ?? []).map(square)))));
}

function matrix(service) {
  return [
    el("h2", `${service.service.toUpperCase()}: ${service.standard}`),
    el("table.matrix",
      el("thead", el("tr", ["Clause", "Subject", "MS", "SwMI"].map((title) => el("th", title)))),
      (service.clauses ?? []).map((clause) => el("tr",
        el("th", clause.clause),
        el("td", clause.subject,
          clause.untested && el("p", el("b", "Not tested: "), clause.untested),
          clause.descriptive && el("p.muted", "Nothing to test: ", clause.descriptive)),
        roleCell(clause, "ms"),
        roleCell(clause, "swmi")))),
  ];
}

function drawCoverage() {
  const view = byId("view-coverage");
  if (view.hasChildNodes()) return;
  fill(view,
    el("p.legend", "Each square is a case; click it to open it.", SQUARES.map((kind) => el("span", el("span.square." + kind), kind))),
    (data.coverage ?? []).map(matrix));
}
