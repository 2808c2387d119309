// Uses the report as a reader would, and leaves what it saw in an <output>.
const seen = { error: "" };
const all = (selector) => [...document.querySelectorAll(selector)];
const texts = (selector) => all(selector).map((node) => node.textContent).join("|");
const having = (selector, text) => all(selector).find((node) => node.textContent.includes(text));

function go(hash) {
  location.hash = hash;
  dispatchEvent(new HashChangeEvent("hashchange"));
}

function search(text) {
  const box = document.querySelector("#search");
  box.value = text;
  box.dispatchEvent(new Event("input"));
  return texts(".count");
}

// elapsed includes the layout, which asking for a size forces.
const elapsed = (since) => document.body.offsetHeight && String(performance.now() - since);

try {
  seen["open-ms"] = elapsed(0);
  const began = performance.now();
  seen.search = search("tnss-hold-RETRIEVE 5.7.2");
  seen["search-ms"] = elapsed(began);
  search("");

  seen.outcome = texts(".outcome");
  seen["first case"] = texts(".meta b");
  seen.listed = String(all(".item").length);
  seen.lifelines = texts(".heads b");
  seen["wrong field"] = texts(".row.wrong span");
  seen["wrong bits"] = texts(".bits .wrong");
  having(".arrow", "U-INFO").click();
  seen.clicked = texts(".pdu .heading .name");
  having(".row", "ss type").dispatchEvent(new MouseEvent("mouseenter"));
  seen["lit bits"] = texts(".bits .lit");

  document.querySelector("#chips .error").click();
  seen["errors only"] = texts(".item .id");

  go("#case/HOLD-MS-11.2");
  seen.timer = texts(".gauge strong, .limit");
  seen["timer bracket"] = `${all(".runs.starts").length} ${all(".runs.ends").length}`;

  go("#case/HOSTILE-1.1");
  seen["unbounded timer"] = `${texts(".limit")}, ${all(".window").length} windows`;
  seen["hostile title"] = texts(".about h2");
  seen["hostile markup"] = String(all("img").length);
  seen["missing message"] = String(all(".absent").length);

  go("#coverage");
  seen["failed square"] = document.querySelector(".matrix .square.fail").hash;
} catch (error) {
  seen.error = error.stack;
}
document.body.replaceChildren(Object.assign(document.createElement("output"), { textContent: JSON.stringify(seen) }));
