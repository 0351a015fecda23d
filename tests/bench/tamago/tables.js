//~ args 18
// Sorting, and cells of mixed type: reads tables from comma-separated text, then filters, joins, groups and orders
// them by a merge sort, and lays the answers out in columns.
"use strict";

class Day {
  constructor(year, month, day) {
    this.year = year;
    this.month = month;
    this.day = day;
  }
}

// A number does not say whether it was meant as a fraction.
class Share {
  constructor(value) {
    this.value = value;
  }
}

function rank(cell) {
  if (typeof cell === "number") return 2;
  if (typeof cell === "string") return 4;
  if (typeof cell === "boolean") return 1;
  if (cell === null) return 0;
  return cell instanceof Day ? 3 : 2;
}

function shown(cell) {
  if (cell === null) return "-";
  if (typeof cell === "boolean") return cell ? "yes" : "no";
  if (cell instanceof Share) return `${Math.floor(cell.value * 100)}%`;
  if (cell instanceof Day) return `${cell.day}/${cell.month}/${cell.year}`;
  return String(cell);
}

const sign = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

function compare(a, b) {
  if (rank(a) !== rank(b)) return rank(a) - rank(b);
  if (a === null) return 0;
  if (typeof a === "boolean") return a === b ? 0 : a ? 1 : -1;
  if (a instanceof Day) return a.year - b.year || a.month - b.month || a.day - b.day;
  return a instanceof Share ? sign(a.value, b.value) : sign(a, b);
}

// The runs of the sort are linked lists, which end in null.
const cons = (first, rest) => ({ first, rest });

function merge(left, right, order) {
  if (left === null) return right;
  if (right === null) return left;
  if (order(left.first, right.first) <= 0) return cons(left.first, merge(left.rest, right, order));
  return cons(right.first, merge(left, right.rest, order));
}

function mergedBy(runs, order) {
  if (runs === null || runs.rest === null) return runs;
  return cons(merge(runs.first, runs.rest.first, order), mergedBy(runs.rest.rest, order));
}

function sortedBy(items, order) {
  let runs = items.reduceRight((rest, item) => cons(cons(item, null), rest), null);
  while (runs !== null && runs.rest !== null) runs = mergedBy(runs, order);
  const sorted = [];
  for (let run = runs && runs.first; run !== null; run = run.rest) sorted.push(run.first);
  return sorted;
}

const up = (name) => ({ name, direction: 1 });
const down = (name) => ({ name, direction: -1 });

class Table {
  constructor(columns, rows) {
    this.columns = columns;
    this.rows = rows;
  }

  column(name) {
    const index = this.columns.indexOf(name);
    return (row) => row[index];
  }

  where(name, check) {
    const cell = this.column(name);
    return new Table(this.columns, this.rows.filter((row) => check(cell(row))));
  }

  // A key is a column's name, and 1 or -1 for its direction.
  orderedBy(keys) {
    const order = keys.reduceRight((otherwise, key) => {
      const cell = this.column(key.name);
      return (a, b) => {
        const difference = compare(cell(a), cell(b));
        return difference === 0 ? otherwise(a, b) : difference * key.direction;
      };
    }, () => 0);
    return new Table(this.columns, sortedBy(this.rows, order));
  }

  // The key is the other table's first column, and is unique there.
  joined(other, name) {
    const cell = this.column(name);
    const left = this.orderedBy([up(name)]).rows;
    const right = other.orderedBy([up(name)]).rows;
    const rows = [];
    for (let i = 0, j = 0; i < left.length && j < right.length; ) {
      const difference = compare(cell(left[i]), right[j][0]);
      if (difference === 0) rows.push(left[i].concat(right[j].slice(1)));
      if (difference <= 0) i++;
      else j++;
    }
    return new Table(this.columns.concat(other.columns.slice(1)), rows);
  }

  groupedBy(name, summaries) {
    const cell = this.column(name);
    const groups = [];
    for (const row of this.orderedBy([down(name)]).rows) {
      const group = groups.at(-1);
      if (group !== undefined && compare(cell(group[0]), cell(row)) === 0) group.push(row);
      else groups.push([row]);
    }
    const summarised = (group) => summaries.map((s) => s.summary(group.map(this.column(s.name))));
    const rows = groups.reverse().map((group) => [cell(group[0]), ...summarised(group)]);
    return new Table([name, ...summaries.map((s) => s.name)], rows);
  }

  laidOut() {
    const lines = [this.columns, ...this.rows.map((row) => row.map(shown))];
    const widen = (widths, line) => widths.map((width, i) => Math.max(width, line[i].length));
    const widths = lines.reduce(widen, this.columns.map(() => 0));
    return lines.map((line) => line.map((text, i) => padded(text, widths[i])).join(" | ")).join("\n");
  }
}

const padded = (text, width) => (text.length >= width ? text : padded(" " + text, width));

const total = (name) => ({ name, summary: (cells) => cells.filter(Number.isInteger).reduce((a, b) => a + b, 0) });
const share = (name) =>
  ({ name, summary: (cells) => new Share(cells.filter((c) => c === true).length / cells.length) });
const greatest = (name) => ({ name, summary: (cells) => cells.reduce((a, b) => (compare(a, b) < 0 ? b : a), null) });

function asCell(text) {
  const parts = text.split("-");
  if (parts.length === 3) return new Day(Number(parts[0]), Number(parts[1]), Number(parts[2]));
  if (text === "") return null;
  if (text === "yes" || text === "no") return text === "yes";
  const number = Number(text);
  return Number.isNaN(number) ? text : number;
}

function asTable(text) {
  const [columns, ...lines] = text.split("\n").map((line) => line.split(","));
  return new Table(columns, lines.map((line) => line.map(asCell)));
}

let seed = 29;
function random(limit) {
  seed = (seed * 48271) % 2147483647;
  return (seed % limit) | 0;
}

const TOWNS = ["Alder", "Brook", "Cliff", "Dale", "Elm", "Ford", "Glen"];
const GOODS = ["tea", "flour", "soap", "lamp oil", "twine", "salt", "candles", "ink"];

const csv = (header, length, line) => [header, ...Array.from({ length }, (_, i) => line(i + 1).join(","))].join("\n");
const shop = (n) => [n, TOWNS[random(7)], random(3) === 0 ? "yes" : "no"];

function amount() {
  const kind = random(20);
  return kind === 0 ? "" : kind === 1 ? "unknown" : random(900);
}

const sale = () =>
  [1 + random(220), `${2020 + random(3)}-${1 + random(12)}-${1 + random(28)}`, GOODS[random(8)], amount()];

function main(rounds) {
  let written = 0;
  let summary = "";
  for (let round = 1; round <= rounds; round++) {
    const shops = asTable(csv("shop,town,late", 200, shop));
    const sales = asTable(csv("shop,date,item,amount", 2000, sale)).joined(shops, "shop");
    const recent = sales.where("date", (date) => date.year > 2020);
    const best = recent.orderedBy([up("late"), down("amount"), up("date")]);
    const daily = sales.groupedBy("date", [total("amount"), greatest("item")]).orderedBy([down("amount")]);
    const byTown = sales.groupedBy("town", [total("amount"), share("late"), greatest("date")]);
    summary = byTown.orderedBy([down("late"), up("town")]).laidOut();
    for (const report of [new Table(best.columns, best.rows.slice(0, 300)), daily]) {
      for (const line of report.laidOut().split("\n")) {
        written = (written * 31 + line.length + line.split("1").length) % 1000003;
      }
    }
  }
  console.log(written);
  console.log(summary);
}

main(Number(process.argv[2]));
