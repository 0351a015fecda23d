// String building and hash tables: writes documents as JSON, packs them with LZW, unpacks and parses them again.
"use strict";
let seed = 555;
function random(limit) {
    seed = seed * 16807 % 2147483647;
    return seed % limit | 0;
}

// Open addressing with string keys. Keys are also kept in the order of their arrival.
class Table {
    constructor() {
        this.slots = new Array(8).fill(null);
        this.entries = [];
    }
    probe(key) {
        let hash = 7;
        for (let i = 0; i < key.length; i++) hash = (hash * 113 + key.charCodeAt(i)) & 8388607;
        const mask = this.slots.length - 1;
        let at = (hash ^ (hash >> 9)) & mask;
        while (this.slots[at] !== null && this.slots[at].key !== key) at = (at + 1) & mask;
        return at;
    }
    get(key) {
        const entry = this.slots[this.probe(key)];
        return entry === null ? null : entry.value;
    }
    put(key, value) {
        const at = this.probe(key);
        if (this.slots[at] !== null) { this.slots[at].value = value; return; }
        const entry = {key, value};
        this.slots[at] = entry;
        this.entries.push(entry);
        if (this.entries.length * 2 > this.slots.length) this.grow();
    }
    grow() {
        this.slots = new Array(this.slots.length * 4).fill(null);
        for (const entry of this.entries) this.slots[this.probe(entry.key)] = entry;
    }
}

const WORDS = ["name", "id", "items", "price", "tags", "owner", "city", "open", "rating", "north", "harbour", "mill"];
function word() { return WORDS[random(12)]; }

function generate(depth) {
    const choice = random(5);
    if (depth > 0 && (choice > 1 || depth > 3)) {
        const count = 2 + random(5);
        if (choice === 2) {
            const items = [];
            for (let i = 0; i < count; i++) items.push(generate(depth - 1));
            return {kind: "list", value: items};
        }
        const table = new Table();
        for (let i = 0; i < count; i++) table.put(word(), generate(depth - 1));
        return {kind: "table", value: table};
    }
    if (choice % 2 === 0) return {kind: "number", value: random(10000)};
    return {kind: "text", value: word() + " " + word()};
}

function quoted(text) { return '"' + text + '"'; }

function write(node) {
    if (node.kind === "number") return String(node.value);
    if (node.kind === "text") return quoted(node.value);
    let text = "";
    if (node.kind === "list") {
        for (let i = 0; i < node.value.length; i++) {
            if (i > 0) text += ",";
            text += write(node.value[i]);
        }
        return "[" + text + "]";
    }
    for (let i = 0; i < node.value.entries.length; i++) {
        const entry = node.value.entries[i];
        if (i > 0) text += ",";
        text += quoted(entry.key) + ":" + write(entry.value);
    }
    return "{" + text + "}";
}

function parse(text) {
    let at = 0;
    function accept(mark) {
        if (text[at] !== mark) return false;
        at++;
        return true;
    }
    function restOfString() {
        const start = at;
        while (!accept('"')) at++;
        return text.slice(start, at - 1);
    }
    function node() {
        if (accept('"')) return {kind: "text", value: restOfString()};
        if (accept("[")) {
            const items = [];
            while (!accept("]")) { accept(","); items.push(node()); }
            return {kind: "list", value: items};
        }
        if (accept("{")) {
            const table = new Table();
            while (!accept("}")) {
                accept(",");
                accept('"');
                const key = restOfString();
                accept(":");
                table.put(key, node());
            }
            return {kind: "table", value: table};
        }
        const start = at;
        while (text.charCodeAt(at) >= 48 && text.charCodeAt(at) <= 57) at++;
        return {kind: "number", value: Number(text.slice(start, at))};
    }
    return node();
}

function pack(text) {
    const known = new Table();
    for (let i = 0; i < 128; i++) known.put(String.fromCharCode(i), i);
    const codes = [];
    let phrase = "";
    for (let i = 0; i < text.length; i++) {
        const longer = phrase + text[i];
        if (known.get(longer) !== null) {
            phrase = longer;
        } else {
            codes.push(known.get(phrase));
            known.put(longer, known.entries.length);
            phrase = text[i];
        }
    }
    codes.push(known.get(phrase));
    return codes;
}

function unpack(codes) {
    const phrases = [];
    for (let i = 0; i < 128; i++) phrases.push(String.fromCharCode(i));
    let previous = phrases[codes[0]], text = previous;
    for (let i = 1; i < codes.length; i++) {
        const phrase = codes[i] < phrases.length ? phrases[codes[i]] : previous + previous[0];
        phrases.push(previous + phrase[0]);
        text += phrase;
        previous = phrase;
    }
    return text;
}

const documents = Number(process.argv[2]);
let characters = 0, packed = 0, intact = 0;
for (let i = 0; i < documents; i++) {
    const text = write(generate(6));
    const codes = pack(text);
    characters += text.length;
    packed += codes.length;
    if (write(parse(unpack(codes))) === text) intact++;
}
console.log([characters, packed, intact].join("\n"));
