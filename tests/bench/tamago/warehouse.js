//~ args 150000
// Persistent maps with string and integer keys, under plain objects: a warehouse replays orders, prices them by a
// list of rules, rolls back to earlier states and writes reports.
"use strict";

const height = (map) => (map === null ? 0 : map.height);
const bin = (left, key, value, right) => ({ height: 1 + Math.max(height(left), height(right)), left, key, value, right });

function balanced(left, key, value, right) {
  if (height(left) > height(right) + 1) {
    const { left: outer, right: inner } = left;
    if (height(outer) >= height(inner)) return bin(outer, left.key, left.value, bin(inner, key, value, right));
    return bin(bin(outer, left.key, left.value, inner.left), inner.key, inner.value, bin(inner.right, key, value, right));
  }
  if (height(right) > height(left) + 1) {
    const { left: inner, right: outer } = right;
    if (height(outer) >= height(inner)) return bin(bin(left, key, value, inner), right.key, right.value, outer);
    return bin(bin(left, key, value, inner.left), inner.key, inner.value, bin(inner.right, right.key, right.value, outer));
  }
  return bin(left, key, value, right);
}

function get(map, wanted, fallback) {
  if (map === null) return fallback;
  if (wanted < map.key) return get(map.left, wanted, fallback);
  return wanted > map.key ? get(map.right, wanted, fallback) : map.value;
}

// `change` is given the old value, or `fallback`.
function update(map, wanted, fallback, change) {
  if (map === null) return bin(null, wanted, change(fallback), null);
  const { left, key, value, right } = map;
  if (wanted < key) return balanced(update(left, wanted, fallback, change), key, value, right);
  if (wanted > key) return balanced(left, key, value, update(right, wanted, fallback, change));
  return { height: map.height, left, key, value: change(value), right };
}

const lowest = (map) => (map.left === null ? map : lowest(map.left));

function without(map, wanted) {
  if (map === null) return null;
  const { left, key, value, right } = map;
  if (wanted < key) return balanced(without(left, wanted), key, value, right);
  if (wanted > key) return balanced(left, key, value, without(right, wanted));
  if (right === null) return left;
  const next = lowest(right);
  return balanced(left, next.key, next.value, without(right, next.key));
}

function reduce(map, total, f) {
  return map === null ? total : reduce(map.right, f(reduce(map.left, total, f), map.key, map.value), f);
}

const UNKNOWN_PRODUCT = { count: 0, price: 4.0 };
const NEW_CUSTOMER = { orders: 0, spent: 0.0 };

const discount = (applies, share) => (cost, sale) => (applies(sale) ? cost * (1.0 - share) : cost);
const rules = [
  discount((sale) => sale.count >= 8, 0.1),
  discount((sale) => sale.account.orders > 20, 0.05),
  discount((sale) => sale.item.count > 100, 0.25),
  (cost) => (cost < 10.0 ? cost + 1.5 : cost),
];

const makeState = (stock, orders, accounts, refused) => ({ stock, orders, accounts, refused });
const withStock = (state, stock) => makeState(stock, state.orders, state.accounts, state.refused);
const refusing = (state) => makeState(state.stock, state.orders, state.accounts, state.refused + 1);

function restocked(state, product, count) {
  return withStock(state, update(state.stock, product, UNKNOWN_PRODUCT, (item) => ({ count: item.count + count, price: item.price })));
}

function after(state, event) {
  switch (event.kind) {
    case "deliver":
      return restocked(state, event.product, event.count);
    case "reprice": {
      const change = (item) => ({ count: item.count, price: item.price * event.factor });
      return withStock(state, update(state.stock, event.product, UNKNOWN_PRODUCT, change));
    }
    case "cancel": {
      const order = get(state.orders, event.id, null);
      if (order === null) return refusing(state);
      const orders = without(state.orders, event.id);
      return restocked(makeState(state.stock, orders, state.accounts, state.refused), order.product, order.count);
    }
    case "order": {
      const { id, customer, product, count } = event;
      const item = get(state.stock, product, UNKNOWN_PRODUCT);
      if (item.count < count) return refusing(state);
      const sale = { item, count, account: get(state.accounts, customer, NEW_CUSTOMER) };
      const cost = rules.reduce((sofar, rule) => rule(sofar, sale), item.price * count);
      const charge = (account) => ({ orders: account.orders + 1, spent: account.spent + cost });
      const orders = update(state.orders, id, null, () => event);
      const accounts = update(state.accounts, customer, NEW_CUSTOMER, charge);
      return restocked(makeState(state.stock, orders, accounts, state.refused), product, -count);
    }
  }
}

let seed = 3;
function random(limit) {
  seed = (seed * 48271) % 2147483647;
  return (seed % limit) | 0;
}

const AISLES = ["bolt", "cable", "dowel", "hinge", "lamp", "pipe"];
const product = () => `${AISLES[random(6)]}-${random(150)}`;

function event(id) {
  const kind = random(10);
  if (kind === 0) return { kind: "reprice", product: product(), factor: 0.9 + random(21) / 100.0 };
  if (kind < 3) return { kind: "deliver", product: product(), count: 1 + random(20) };
  if (kind < 5) return { kind: "cancel", id: id - random(40) };
  return { kind: "order", id, customer: `customer ${random(2000)}`, product: product(), count: 1 + random(10) };
}

const padded = (text, width) => (text.length >= width ? text : padded(text + " ", width));

function money(amount) {
  const cents = Math.floor(amount * 100.0);
  return `${Math.trunc(cents / 100)}${cents % 100 < 10 ? ".0" : "."}${cents % 100}`;
}

function report(state) {
  const lines = reduce(state.stock, [], (lines, name, item) => {
    lines.push(padded(name, 12) + padded(String(item.count), 6) + money(item.price * item.count));
    return lines;
  });
  return lines.join("\n");
}

function main(events) {
  let state = makeState(null, null, null, 0);
  let checkpoint = state;
  let written = 0;
  for (let id = 1; id <= events; id++) {
    state = after(state, event(id));
    if (id % 100 === 0) {
      if (random(8) === 0) state = checkpoint;
      else checkpoint = state;
    }
    if (id % 1000 === 0) written += report(state).length;
  }
  console.log(written);
  console.log(state.refused);
  console.log(reduce(state.orders, 0, (total, id, order) => (total * 31 + id + order.count) % 1000003));
  console.log(money(reduce(state.accounts, 0.0, (total, _, account) => total + account.spent)));
  console.log(report(state).split("\n")[0]);
}

main(Number(process.argv[2]));
