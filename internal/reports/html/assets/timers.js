// A timer's measured interval, drawn against the window that its bounds allow.

function boundsText(timer) {
  return [
    timer.min_ms && "at least " + seconds(timer.min_ms),
    timer.max_ms && "at most " + seconds(timer.max_ms),
    timer.declared_ms && "declared " + seconds(timer.declared_ms),
    "tolerance " + seconds(timer.tolerance_ms),
    "uncertainty " + seconds(timer.uncertainty_ms),
  ].filter(Boolean).join(", ");
}

function gauge(timer) {
  const { min_ms: min = 0, max_ms: max = 0, declared_ms: declared = 0, measured_ms: measured } = timer;
  const scale = 1.25 * Math.max(min, max, declared, measured, 1);
  const at = (ms) => (100 * ms) / scale + "%";
  const limit = (ms, label) => ms > 0 && styled(el("span.limit", `${label} ${ms / 1000} s`), { at: at(ms) });
  // A timer that the standard does not bound is held to its declared value alone.
  const bounded = min > 0 || max > 0;
  return el("div.gauge." + timer.verdict.replace(/[^a-z-]/g, ""),
    el("p", el("strong", `${timer.name}: ${seconds(measured)}`), " ", el("span.badge", timer.verdict),
      el("span.muted", ` ${boundsText(timer)} (${timer.clause})`)),
    el("div.track" + (bounded ? "" : ".unbounded"),
      bounded && styled(el("span.window"), { from: at(min), to: at(max || scale) }),
      styled(el("span.elapsed"), { at: at(measured) }),
      declared > 0 && styled(el("span.declared", { title: "declared" }), { at: at(declared) }),
      !bounded && limit(declared, "declared"),
      limit(min, "min."),
      limit(max, "max.")));
}

// timerSpan finds the messages between which a timer ran. Results give only its
// times, so of several at one instant it takes the two that are closest.
function timerSpan(k, timer) {
  const slack = 0.002;
  const start = Math.max(k.events.findLastIndex((e) => e.ms <= timer.start_ms + slack), 0);
  const expiry = timer.start_ms + timer.measured_ms;
  const named = k.events[k.finding?.event - 1];
  const end = timer.verdict !== "pass" && named && Math.abs(named.ms - expiry) <= slack
    ? k.finding.event - 1
    : k.events.findIndex((e) => e.out && e.ms >= expiry - slack);
  return { timer, start: Math.min(start, end), end: end < 0 ? k.events.length - 1 : end };
}
