// The inspector: one message, with its field tree over its bits.

const overlaps = (a, b) => a.offset < b.offset + b.width && b.offset < a.offset + a.width;

function bitRange({ offset, width }) {
  return width > 1 ? `${offset}–${offset + width - 1}` : String(offset);
}

function treeRow(row, wrong) {
  const kind = (row.heading ? ".heading" : "") + (row.framing ? ".framing" : "") + (wrong ? ".wrong" : "");
  return styled(
    el("div.row" + kind, el("span.name", row.name), el("span.value", { title: visible(row.value ?? "") }, row.value), row.width > 0 && el("span.range", bitRange(row))),
    { depth: row.depth ?? 0 },
  );
}

// pduView lights a field's bits and its row together, whichever is pointed at.
function pduView(pdu, offending) {
  const rows = (pdu.rows ?? []).map((i) => data.rows[i]);
  const isWrong = (range) => offending?.width > 0 && overlaps(range, offending);
  const strip = el("div.bits");
  const tree = el("div.tree");
  const spans = [];
  const addBits = (range, kind) => {
    const node = el("span" + kind + (isWrong(range) ? ".wrong" : ""), pdu.bits.slice(range.offset, range.offset + range.width));
    spans.push({ range, node });
    strip.append(node);
    return node;
  };
  const light = (range, line) => {
    for (const span of spans) span.node.classList.toggle("lit", overlaps(span.range, range));
    for (const other of tree.children) other.classList.toggle("lit", other === line);
  };
  for (const row of rows) {
    const line = treeRow(row, !row.heading && isWrong(row));
    line.onmouseenter = () => light(row, line);
    tree.append(line);
    if (row.heading) continue;
    const bits = addBits(row, (row.depth > 1 ? ".inner" : "") + (row.framing ? ".framing" : ""));
    Object.assign(bits, { title: row.name, onmouseenter: line.onmouseenter });
  }
  if (rows.length === 0) {
    // What does not decode has no fields, but still a place where it went wrong.
    const sound = offending?.offset ?? pdu.bits.length;
    addBits({ offset: 0, width: sound }, "");
    addBits({ offset: sound, width: pdu.bits.length - sound }, "");
  }
  return el("section.pdu",
    strip,
    el("p.hex", plural(pdu.bits.length, "bit"), ", hex ", el("code", pdu.hex)),
    (pdu.faults ?? []).map((fault) => el("p.fault", fault)),
    tree);
}

function inspect(k, index) {
  const event = k.events?.[index];
  if (!event) {
    fill(byId("inspector"), k.events && el("p.hint", "Click a message to see its fields and bits."));
    return;
  }
  const message = data.messages[event.message];
  const pdus = message.pdus ?? [];
  const party = event.party ?? "the tester";
  const finding = k.finding?.event === index + 1 ? k.finding : null;
  // A finding's bits can be placed only if there is one PDU that they may be in.
  const offending = finding && pdus.length === 1 ? { offset: 0, ...finding } : null;
  const named = (row) => treeRow(row, finding?.received?.startsWith(`${row.name.replaceAll("_", " ")} = ${row.value}`));
  fill(byId("inspector"),
    el("h3", message.summary),
    el("p.muted", `Message ${index + 1}, at ${seconds(event.ms)}, `, event.out ? `from the IUT to ${party}` : `from ${party} to the IUT`),
    pdus.map((pdu) => pduView(pdu, offending)),
    message.named && el("div.tree.named", message.named.map((i) => named(data.rows[i]))));
  byId("inspector").querySelector(".row.wrong")?.scrollIntoView({ block: "nearest" });
}
