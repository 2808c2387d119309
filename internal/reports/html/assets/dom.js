// What every other script uses. Text reaches the page only through el, and so
// only ever as text.
"use strict";

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);

// visible spells out the characters that would hide or reorder their neighbours.
function visible(text) {
  return String(text).replace(/[\p{Cc}\p{Bidi_Control}]/gu, (c) => "\\u" + c.codePointAt(0).toString(16).padStart(4, "0"));
}

// el makes an element from "tag.class.class". A child is a node, text, a list of
// children, a plain object of properties, or else false, null or undefined.
function el(name, ...children) {
  const [tag, ...classes] = name.split(".");
  const node = document.createElement(tag);
  node.className = classes.join(" ");
  for (const child of children.flat(Infinity)) {
    if (child instanceof Node) node.append(child);
    else if (child?.constructor === Object) Object.assign(node, child);
    else if (child || child === 0) node.append(visible(child));
  }
  return node;
}

function fill(node, ...children) {
  node.replaceChildren(...children.flat(Infinity).filter(Boolean));
}

// styled sets custom properties, from which the style sheet works out positions.
function styled(node, properties) {
  for (const [name, value] of Object.entries(properties)) node.style.setProperty("--" + name, value);
  return node;
}

const seconds = (ms) => (ms / 1000).toFixed(3) + " s";
const plural = (n, noun) => `${n} ${noun}${n === 1 ? "" : "s"}`;
const roleName = (role) => (role === "swmi" ? "SwMI" : role.toUpperCase());
const caseLink = (id) => "#case/" + id;
