// The message sequence chart: a lifeline for each party, and a case's steps with
// the messages of each beneath it.

const IUT = Symbol("IUT");
const SHORT_CASE = 18; // messages

// lifelines puts the IUT second, so that the usual two parties stand either side
// of it. A terminal's user is always on its left.
function lifelines(k) {
  const parties = [...new Set(k.events.map((e) => e.party).filter(Boolean))];
  const user = k.events.find((e) => data.messages[e.message].op === "primitive")?.party;
  if (k.role === "ms") return [user, IUT, ...parties.filter((p) => p !== user)].filter(Boolean);
  return [...parties.slice(0, 1), IUT, ...parties.slice(1)];
}

// faultyStep returns the index of the step that a finding names, or -1.
function faultyStep(k) {
  const named = (step) => step.text === k.finding?.step && step.source === k.finding.source;
  return k.steps.findLastIndex(named);
}

class Chart {
  constructor(k) {
    this.k = k;
    this.lanes = lifelines(k);
    this.faulty = faultyStep(k);
    this.offending = (k.finding?.event ?? 0) - 1;
    this.timers = (k.timers ?? []).map((timer) => timerSpan(k, timer));
    this.buttons = [];
    this.drawn = -1; // the last message so far
  }

  draw() {
    const heads = this.lanes.map((lane) => el("span", lane === IUT ? el("b.iut", `IUT (${roleName(this.k.role)})`) : el("b", lane)));
    const phases = [];
    this.k.steps.forEach((step, i) => {
      if (step.phase !== phases.at(-1)?.name) phases.push({ name: step.phase, steps: [] });
      phases.at(-1).steps.push(i);
    });
    const chart = el("div.chart", el("div.heads", heads), phases.map((phase) => this.phase(phase)));
    return styled(chart, { lanes: this.lanes.length });
  }

  // phase folds a preamble or a postamble, unless the finding is in it. A short
  // case has room for its preamble.
  phase({ name, steps }) {
    const events = this.k.events.filter((e) => steps.includes(e.step));
    const short = name === "preamble" && this.k.events.length <= SHORT_CASE;
    const open = name === "body" || short || steps.includes(this.faulty) || events.includes(this.k.events[this.offending]);
    const gist = name === "preamble" ? steps.map((i) => this.k.steps[i].text).join(" · ") : "";
    return el("details.phase", { open },
      el("summary", el("b", name), ` ${plural(events.length, "message")}`, el("span.gist", gist)),
      steps.map((i) => this.step(i)));
  }

  step(index) {
    const { text, source } = this.k.steps[index];
    const faulty = index === this.faulty;
    const rows = [this.row("step" + (faulty ? ".faulty" : ""), "", el("span", { title: visible(source ?? "") }, text))];
    this.k.events.forEach((event, i) => {
      if (event.step === index) rows.push(this.message(event, i));
    });
    if (faulty && this.offending < 0 && this.k.finding.received) {
      rows.push(this.row("absent", "", el("span", "✕ ", this.k.finding.received)));
    }
    return rows;
  }

  message(event, index) {
    const { summary, op } = data.messages[event.message];
    const iut = this.lanes.indexOf(IUT);
    const party = this.lanes.indexOf(event.party);
    const rightwards = party > iut === Boolean(event.out);
    const shape = party < 0 ? "note" : `arrow.${rightwards ? "right" : "left"}${op === "air" ? "" : ".named"}`;
    const button = el("button." + shape + (index === this.offending ? ".offending" : ""),
      { onclick: () => this.select(index) }, el("span", index === this.offending && "✕ ", summary));
    this.buttons[index] = styled(button, party < 0 ? { from: iut } : { from: Math.min(iut, party), span: Math.abs(iut - party) });
    const moved = index === 0 || event.ms !== this.k.events[index - 1].ms;
    this.drawn = index;
    const row = this.row("message" + (moved ? ".moved" : ""), seconds(event.ms), button, index);
    return [row, this.timers.filter((t) => t.end === index).map((t) => el("div.timer", gauge(t.timer)))];
  }

  // row brackets, beside its time, each row for which a timer runs.
  row(kind, time, content, index) {
    const span = this.timers.find((t) => t.start <= this.drawn && (this.drawn < t.end || index === t.end));
    const part = span && (index === span.start ? ".starts" : index === span.end ? ".ends" : "");
    return el("div.line." + kind, el("time", time), el("span.bracket" + (span ? ".runs" + part : "")), el("div.lanes", content));
  }

  select(index) {
    this.buttons.forEach((button, i) => button.setAttribute("aria-pressed", i === index));
    inspect(this.k, index);
  }

  // reveal opens the message that a reader most likely wants.
  reveal() {
    const inBody = (e) => this.k.steps[e.step]?.phase === "body" && data.messages[e.message].pdus;
    const fallback = this.k.finding ? this.k.events.findLastIndex(inBody) : this.k.events.findIndex(inBody);
    this.select(this.offending >= 0 ? this.offending : fallback);
    for (const mark of [".faulty", ".offending, .absent"]) byId("case").querySelector(mark)?.scrollIntoView({ block: "nearest" });
  }
}
