// The address says what is on show, so that a case can be linked to: #case/HOLD-MS-05.1.

function route() {
  const [place, id = ""] = location.hash.slice(1).split("/");
  const view = byId("view-" + place) ? place : "cases";
  for (const main of document.querySelectorAll("main")) main.hidden = main.id !== "view-" + view;
  for (const tab of document.querySelectorAll("nav a")) tab.setAttribute("aria-current", tab.hash === "#" + view);
  if (view === "coverage") drawCoverage();
  if (view === "cases") showCase(casesById.get(id) ?? shown ?? data.cases[0]);
}

document.body.classList.add("scripted");
setUpCases();
addEventListener("hashchange", route);
route();
