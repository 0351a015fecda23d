//~ args 2500
// Closures in collections, text building and mixed types: random documents are written as JSON, read back by parser
// combinators, and put through a list of edits. A document's lists are arrays; a parser's input is a linked list.
"use strict";

class Obj {
  constructor(members) { this.members = members; }
}

const WORDS = ["amber", "birch", "cedar", "delta", "ember", "fjord", "grove", "heath"];

let seed = 5;
function random(limit) {
  seed = (seed * 48271) % 2147483647;
  return (seed % limit) | 0;
}

function several(count, make) {
  const items = [];
  while (count-- > 0) items.push(make());
  return items;
}

const word = () => WORDS[random(8)];

function document(depth) {
  const kind = random(depth === 0 ? 5 : 10);
  if (kind === 0) return null;
  if (kind === 1) return random(2) === 0;
  if (kind === 2) return `${word()} ${word()}`;
  if (kind < 5) return random(2000) - 500;
  if (kind < 8) return several(random(6), () => document(depth - 1));
  return new Obj(several(1 + random(5), () => [word(), document(depth - 1)]));
}

const quoted = (text) => `"${text}"`;

function written(value, indent) {
  if (typeof value === "string") return quoted(value);
  if (Array.isArray(value)) return `[${value.map((item) => written(item, indent)).join(", ")}]`;
  if (!(value instanceof Obj)) return String(value);
  const inner = indent + " ";
  const lines = value.members.map(([key, item]) => `${inner}${quoted(key)}: ${written(item, inner)}`);
  return `{\n${lines.join(",\n")}\n${indent}}`;
}

function characters(text) {
  let list = null;
  for (let i = text.length - 1; i >= 0; i--) list = { head: text[i], tail: list };
  return list;
}

// A parser is a function from a list of characters to { value, more }, or to null.

const satisfying = (wanted) => (input) =>
  input !== null && wanted(input.head) ? { value: input.head, more: input.tail } : null;

const character = (c) => satisfying((other) => other === c);

const giving = (parser, convert) => (input) => {
  const result = parser(input);
  return result === null ? null : { value: convert(result.value), more: result.more };
};

const sequence = (parsers) => (more) => {
  const value = [];
  for (const parser of parsers) {
    const result = parser(more);
    if (result === null) return null;
    value.push(result.value);
    more = result.more;
  }
  return { value, more };
};

const choice = (parsers) => (input) => {
  for (const parser of parsers) {
    const result = parser(input);
    if (result !== null) return result;
  }
  return null;
};

const many = (parser) => (more) => {
  const value = [];
  for (let result; (result = parser(more)) !== null; more = result.more) value.push(result.value);
  return { value, more };
};

const some = (parser) => giving(sequence([parser, many(parser)]), (parts) => [parts[0], ...parts[1]]);
const always = (value) => (more) => ({ value, more });

const spaces = many(satisfying((c) => c === " " || c === "\n"));
const token = (parser) => giving(sequence([parser, spaces]), (parts) => parts[0]);
const mark = (c) => token(character(c));
const keyword = (text, value) => giving(token(sequence([...text].map(character))), () => value);

function between(parser, opening, closing) {
  const later = many(giving(sequence([mark(","), parser]), (parts) => parts[1]));
  const items = giving(sequence([parser, later]), (parts) => [parts[0], ...parts[1]]);
  return giving(sequence([mark(opening), choice([items, always([])]), mark(closing)]), (parts) => parts[1]);
}

const number = giving(token(some(satisfying((c) => c === "-" || (c >= "0" && c <= "9")))), (digits) => Number(digits.join("")));
const string = giving(sequence([character('"'), many(satisfying((c) => c !== '"')), mark('"')]), (parts) => parts[1].join(""));

const json = (input) => anyValue(input);
const member = giving(sequence([string, mark(":"), json]), (parts) => [parts[0], parts[2]]);
const anyValue = choice([
  number,
  string,
  between(json, "[", "]"),
  giving(between(member, "{", "}"), (members) => new Obj(members)),
  keyword("true", true),
  keyword("false", false),
  keyword("null", null),
]);

function equal(a, b) {
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]));
  return a instanceof Obj ? b instanceof Obj && equal(a.members, b.members) : a === b;
}

// An edit changes every value of a document that it applies to, from the leaves up.

function rewritten(value, change) {
  if (Array.isArray(value)) return change(value.map((item) => rewritten(item, change)));
  if (value instanceof Obj) return change(new Obj(value.members.map(([key, item]) => [key, rewritten(item, change)])));
  return change(value);
}

const edit = (applies, change) => (whole) => rewritten(whole, (value) => (applies(value) ? change(value) : value));

const edits = (round) => [
  edit((v) => v === null, () => round),
  edit((v) => typeof v === "number", (n) => (n < 0 ? String(n) : (n * 3) % 1000)),
  edit((v) => typeof v === "string", (text) => text.split(" ").reverse().join("_")),
  edit((v) => Array.isArray(v), (items) => items.filter((item) => item !== false)),
  edit((v) => v instanceof Obj, (o) => new Obj([["size", o.members.length], ...o.members])),
];

function checksum(value) {
  if (typeof value === "number") return value;
  if (typeof value === "string") return value.length;
  if (Array.isArray(value)) return value.reduce((total, item) => (total * 31 + checksum(item)) % 1000003, 1);
  if (value instanceof Obj) return value.members.map(([key, item]) => key.length + checksum(item)).reduce((a, b) => a + b, 0);
  return 7;
}

function main(rounds) {
  let size = 0, intact = 0, digest = 0;
  for (let round = 1; round <= rounds; round++) {
    const original = several(3, () => document(4));
    const text = written(original, "");
    const read = json(characters(text)).value;
    if (equal(read, original)) intact++;
    const edited = edits(round).reduce((value, apply) => apply(value), read);
    size += text.length + written(edited, "").length;
    digest = (digest * 17 + checksum(edited)) % 1000003;
  }
  console.log([size, intact, digest].join("\n"));
}

main(Number(process.argv[2]));
