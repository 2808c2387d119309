-- The interpreter. Above it stand E (elements), T (tables), carriers and
-- services (the tables to try for a header) and framing.

local proto = Proto("tetra_ss", "TETRA layer 3 and supplementary services")

local CMCE, DISCRIMINATOR_WIDTH, SS_TYPE_WIDTH = 2, 3, 6

-- Fields ---------------------------------------------------------------------

local function filter_name(element) return "tetra_ss." .. element.name:gsub("[^%w]+", "_") end

-- Elements of one name share a field. It is a string of bits if any of them
-- varies in width, and has names for its values if they all agree on those.
local function declare_fields()
  local shared = {}
  for _, e in ipairs(E) do
    local key = filter_name(e)
    local s = shared[key] or { name = e.name, values = {} }
    shared[key] = s
    s.as_bits = s.as_bits or e.width == 0 or e.width > 32
    for value, meaning in pairs(e.values or {}) do
      s.disputed = s.disputed or (s.values[value] or meaning) ~= meaning
      s.values[value] = meaning
    end
    e.shared = s
  end
  local fields = {}
  for key, s in pairs(shared) do
    local values = not s.disputed and next(s.values) and s.values or nil
    s.field = s.as_bits and ProtoField.string(key, s.name) or ProtoField.uint32(key, s.name, base.DEC, values)
    fields[#fields + 1] = s.field
  end
  return fields
end

local direction_field = ProtoField.string("tetra_ss.mac.direction", "direction")
local ssi_field = ProtoField.uint32("tetra_ss.mac.ssi", "ssi")
local pdu_field = ProtoField.string("tetra_ss.pdu", "pdu")
local fields = declare_fields()
for _, field in ipairs({ direction_field, ssi_field, pdu_field }) do fields[#fields + 1] = field end
proto.fields = fields

local malformed = ProtoExpert.new("tetra_ss.fault.malformed", "The PDU does not decode", expert.group.MALFORMED, expert.severity.ERROR)
local reserved = ProtoExpert.new("tetra_ss.fault.reserved", "Reserved value", expert.group.PROTOCOL, expert.severity.WARN)
proto.experts = { malformed, reserved }

-- Decoding -------------------------------------------------------------------

-- A decoder d has the bits as text, its place (at, stop), the direction, and
-- the innermost PDU, whose items are its fields and the PDUs within it.
-- A fault is thrown as a table, to tell it from an error in this script.

local function number(bits, at, width) return tonumber(bits:sub(at + 1, at + width), 2) or 0 end

local function fail(d, name, reason) error({ text = ("%s at bit %d: %s"):format(name, d.at, reason) }) end

local function try(f, ...)
  local ok, fault = pcall(f, ...)
  if not ok and type(fault) ~= "table" then error(fault, 0) end
  return not ok and fault.text or nil
end

local function need(d, name, width)
  if width > d.stop - d.at then fail(d, name, ("truncated: needs %d bits, has %d"):format(width, d.stop - d.at)) end
end

local function read(d, element, width)
  width = width or element.width
  need(d, element.name, width)
  local value = width <= 32 and number(d.bits, d.at, width) or 0
  table.insert(d.pdu.items, { element = element, at = d.at, width = width, value = value })
  d.at = d.at + width
  return value
end

local function latest(d, element)
  local items = d.pdu.items
  for i = #items, 1, -1 do
    if items[i].element == element then return items[i].value end
  end
  return 0
end

local function choose(d, index, protocol, at)
  for _, choice in ipairs(index[d.direction][protocol]) do
    local found, type_width, pdu_type, min_length = choice[1], choice[2], choice[3], choice[4]
    if d.stop - at >= min_length and number(d.bits, at, type_width) == pdu_type then return found end
  end
end

local rules = {}

local function nodes(d, body, first)
  for i = first or 1, #body do
    local node = body[i]
    if node.name then read(d, node) else rules[node[1]](d, node[2], node[3], node[4], node[5]) end
  end
end

local function exactly(d, body, first)
  nodes(d, body, first)
  if d.at < d.stop then fail(d, "end", ("%d bits left over"):format(d.stop - d.at)) end
end

-- within reads a PDU of that width. What a fault leaves unread is "contents".
local function within(d, width, name, decode)
  local outer, stop = d.pdu, d.stop
  local pdu = { name = name, at = d.at, width = width, items = {} }
  table.insert(outer.items, pdu)
  d.pdu, d.stop = pdu, d.at + width
  pdu.fault = try(decode)
  if d.at < d.stop then read(d, framing.contents, d.stop - d.at) end
  d.pdu, d.stop = outer, stop
end

local function follow(d, found, first)
  d.pdu.name, d.pdu.source = found.name, found.source
  exactly(d, found.body, first)
end

local function ss(d, container, width, routed)
  need(d, container, width)
  within(d, width, "SS PDU", function()
    if routed then nodes(d, framing.routeing) end
    need(d, "ss type", SS_TYPE_WIDTH)
    local found = choose(d, services, number(d.bits, d.at, SS_TYPE_WIDTH), d.at + SS_TYPE_WIDTH)
    follow(d, found)
  end)
end

-- fits reads a body of exactly that width, or else reads nothing.
local function fits(d, body, width)
  local at, stop, items, height = d.at, d.stop, d.pdu.items, #d.pdu.items
  d.stop = at + width
  local fault = try(exactly, d, body)
  d.stop = stop
  if fault then
    d.at = at
    for i = #items, height + 1, -1 do items[i] = nil end
  end
  return not fault
end

local function type3(d, bodies)
  local id = read(d, framing.identifier)
  local width, body = read(d, framing.length), bodies[id]
  if body and body[1][1] == "facility" then return ss(d, "facility", width, d.direction == "up") end
  local unknown = framing.unknown[id + 1]
  need(d, unknown.name, width)
  if not (body and width > 0 and fits(d, body, width)) then read(d, unknown, width) end
end

function rules.group(d, body) nodes(d, body) end

function rules.conditional(d, element, values, negated, body)
  if (values[latest(d, element)] or false) ~= negated then nodes(d, body) end
end

function rules.repeated(d, count, body)
  for _ = 1, latest(d, count) do nodes(d, body) end
end

function rules.sized(d, element, length) read(d, element, latest(d, length)) end

function rules.rest(d, element) read(d, element, d.stop - d.at) end

function rules.fill(d, element)
  repeat read(d, element) until d.at >= d.stop
end

function rules.mask(d, element, range_type, as_bounds, identities)
  local width = latest(d, range_type)
  if width == as_bounds then
    local bounds = {}
    for _, item in ipairs(d.pdu.items) do
      if identities[item.element] then bounds[#bounds + 1] = item.value end
    end
    if #bounds ~= 2 or bounds[1] > bounds[2] then fail(d, element.name, "has no length, as its range is unsound") end
    width = bounds[2] - bounds[1] + 1
  end
  read(d, element, width)
end

function rules.options(d, type2, type3_bodies, has_m_bit)
  if read(d, framing.o_bit) == 0 then return end
  for _, group in ipairs(type2) do
    if read(d, framing.p_bit) == 1 then nodes(d, group) end
  end
  while has_m_bit and read(d, framing.m_bit) == 1 do type3(d, type3_bodies) end
end

function rules.ss_list(d)
  for _ = 1, read(d, framing.ss_count) do ss(d, "ss pdu", read(d, framing.ss_length), false) end
end

function rules.sdu(d)
  if d.at == d.stop then return end
  within(d, d.stop - d.at, "SDU", function() follow(d, choose(d, carriers, CMCE, d.at), 2) end)
end

local function decode(bits, direction)
  local top = { items = {} }
  local d = { bits = bits, at = 0, stop = #bits, direction = direction, pdu = top }
  within(d, #bits, "undecodable PDU", function()
    need(d, "protocol discriminator", DISCRIMINATOR_WIDTH)
    local found = choose(d, carriers, number(bits, 0, DISCRIMINATOR_WIDTH), DISCRIMINATOR_WIDTH)
    follow(d, found or fail(d, "protocol discriminator", "reserved"))
  end)
  return top.items[1]
end

-- Showing --------------------------------------------------------------------

-- Wireshark cuts a long label, and with it the place. The field keeps every bit.
local LABEL_BITS = 128

local function meaning(e, value)
  local named = e.values and e.values[value]
  if value < (e.min or 0) or value > (e.max or value) or e.closed and not named then return "reserved" end
  if e.label or not e.flags or value == 0 then return e.label or named end
  local set = {}
  for bit = 0, e.width - 1 do
    if math.floor(value / 2 ^ bit) % 2 == 1 then set[#set + 1] = e.flags[bit] end
  end
  return table.concat(set, " and ")
end

local function show_field(tree, range, item, bits)
  local e, raw = item.element, bits:sub(item.at + 1, item.at + item.width)
  local node = tree:add(e.shared.field, range, e.shared.as_bits and raw or item.value)
  local start = #raw > LABEL_BITS and raw:sub(1, LABEL_BITS) .. "..." or raw
  local text = e.width == 0 and "0b" .. start or ("%.0f"):format(item.value)
  local means = e.width > 0 and meaning(e, item.value)
  local place = item.width > 1 and ("bits %d-%d"):format(item.at, item.at + item.width - 1) or "bit " .. item.at
  node:set_text(("%s: %s%s  [%s]"):format(e.name, text, means and " (" .. means .. ")" or "", place))
  if means == "reserved" then node:add_proto_expert_info(reserved) end
end

local function show(tree, pdu, bits, locate, names)
  local node = tree:add(pdu_field, locate(pdu), pdu.name)
  node:set_text(pdu.source and ("%s  [%s]"):format(pdu.name, pdu.source) or pdu.name)
  names[#names + 1] = pdu.fault and pdu.name .. " (malformed)" or pdu.name
  for _, item in ipairs(pdu.items) do
    if item.items then
      show(node, item, bits, locate, names)
    elseif item.width > 0 then
      show_field(node, locate(item), item, bits)
    end
  end
  if pdu.fault then node:add_proto_expert_info(malformed, pdu.fault) end
end

-- The framing on UDP 7074 ----------------------------------------------------

-- By the first octet: the octets before the block, then bit offsets within it.
local frames = {
  [1] = { direction = "down", block = 10, length = 7, ssi = 16, pdu = 48 },
  [2] = { direction = "up", block = 14, length = 31, ssi = 6, pdu = 42 },
}
local BLOCK_BITS, BLOCK_OCTETS, OVERSIZE, FILL_FLAG, BL_DATA = 268, 34, 63, 2, 1

local function binary(bytes)
  local digits = {}
  for i = 0, bytes:len() - 1 do
    local octet = bytes:get_index(i)
    for bit = 7, 0, -1 do digits[#digits + 1] = math.floor(octet / 2 ^ bit) % 2 == 1 and "1" or "0" end
  end
  return table.concat(digits)
end

-- pdu_bits returns nil for a block that tetratester would not have written.
local function pdu_bits(block, frame)
  local length = number(block, frame.length, 6)
  local oversize = length == OVERSIZE and #block > 8 * BLOCK_OCTETS
  if number(block, 0, 2) ~= 0 or number(block, frame.pdu - 5, 4) ~= BL_DATA or length > BLOCK_OCTETS and not oversize then
    return nil
  end
  local used = oversize and block or block:sub(1, 8 * length)
  used = number(block, FILL_FLAG, 1) == 1 and used:gsub("10*$", "") or used:sub(1, BLOCK_BITS)
  return used:sub(frame.pdu + 1)
end

function proto.dissector(tvb, pinfo, root)
  local frame = tvb:len() > 0 and frames[tvb(0, 1):uint()]
  if not frame or tvb:len() < frame.block + BLOCK_OCTETS then return 0 end
  local block = binary(tvb(frame.block):bytes())
  local bits = pdu_bits(block, frame)
  if not bits then return 0 end

  local function octets(at, width)
    local first, last = math.floor(at / 8), math.floor((at + math.max(width, 1) - 1) / 8)
    return tvb(frame.block + first, last - first + 1)
  end
  local ssi, names = number(block, frame.ssi, 24), {}
  local tree = root:add(proto, tvb())
  tree:add(direction_field, tvb(0, 1), frame.direction)
  tree:add(ssi_field, octets(frame.ssi, 24), ssi)
  show(tree, decode(bits, frame.direction), bits, function(item) return octets(frame.pdu + item.at, item.width) end, names)

  pinfo.cols.protocol = "TETRA"
  pinfo.cols.info = ("%s %d: %s"):format(frame.direction == "up" and "from" or "to", ssi, table.concat(names, ", "))
  return tvb:len()
end

DissectorTable.get("udp.port"):add(7074, proto)
