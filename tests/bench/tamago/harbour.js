//~ args 45000
// Generators that get replies: a discrete-event simulation of a harbour, whose ships ask a scheduler for time, berths,
// tugs and cranes. The scheduler draws its random numbers and keeps its log through an object that it is given.
"use strict";

// A pairing heap of wake-ups, the earliest first. Lists are linked, and end in null.

const cons = (first, rest) => ({ first, rest });
const listOf = (items) => items.reduceRight((rest, first) => cons(first, rest), null);

function reversed(list) {
  let result = null;
  for (; list !== null; list = list.rest) result = cons(list.first, result);
  return result;
}

const node = (time, serial, task, children) => ({ time, serial, task, children });
const before = (a, b) => a.time < b.time || (a.time === b.time && a.serial < b.serial);

function merged(a, b) {
  if (a === null) return b;
  if (b === null) return a;
  if (before(a, b)) return node(a.time, a.serial, a.task, cons(b, a.children));
  return node(b.time, b.serial, b.task, cons(a, b.children));
}

function paired(heaps) {
  if (heaps === null) return null;
  if (heaps.rest === null) return heaps.first;
  return merged(merged(heaps.first, heaps.rest.first), paired(heaps.rest.rest));
}

// A resource has some free units, and a queue of two lists.

const resource = (name, free, front = null, back = null) => ({ name, free, front, back });

function dequeued({ name, free, front, back }) {
  if (front !== null) return [front.first, resource(name, free, front.rest, back)];
  if (back === null) return [null, resource(name, free + 1)];
  return dequeued(resource(name, free, reversed(back)));
}

const named = (items, name) => (items.first.name === name ? items.first : named(items.rest, name));

function storing(items, item) {
  if (items === null) return cons(item, null);
  return items.first.name === item.name ? cons(item, items.rest) : cons(items.first, storing(items.rest, item));
}

// What the ships do.

function* holding(name, work) {
  const asked = yield { kind: "now" };
  yield { kind: "acquire", name };
  const granted = yield { kind: "now" };
  yield { kind: "report", topic: name, amount: granted - asked };
  const result = yield* work;
  yield { kind: "release", name };
  return result;
}

function* pause(least, spread) {
  yield { kind: "wait", least, spread };
}

function* unloading(holds) {
  let tonnes = 0;
  for (let hold = 1; hold <= holds; hold++) {
    const load = 20 + (yield { kind: "roll", sides: 60 });
    yield* holding("crane", pause(load >> 2, 5));
    tonnes += load;
  }
  return tonnes;
}

function* visit(holds) {
  yield* holding("tug", pause(4, 6));
  const tonnes = yield* unloading(holds);
  if ((yield { kind: "roll", sides: 10 }) === 0) yield* holding("inspector", pause(15, 30));
  yield* holding("tug", pause(3, 4));
  return tonnes;
}

function* ship() {
  const arrived = yield { kind: "now" };
  const holds = 1 + (yield { kind: "roll", sides: 5 });
  const tonnes = yield* holding("berth", visit(holds));
  const left = yield { kind: "now" };
  yield { kind: "report", topic: "cargo", amount: tonnes };
  yield { kind: "report", topic: "stay", amount: left - arrived };
}

function* arrivals(count) {
  for (let n = 1; n <= count; n++) {
    yield { kind: "spawn", task: ship };
    yield { kind: "wait", least: 0, spread: 11 };
  }
}

function simulation(opening, resources, world) {
  let agenda = null;
  let pools = listOf(resources);
  let now = 0;
  let serial = 0;

  function wake(task, time) {
    agenda = merged(agenda, node(time, ++serial, task, null));
  }

  // Runs a task until it has to wait.
  function advance(task) {
    let reply;
    for (;;) {
      const { done, value: request } = task.next(reply);
      if (done) return;
      switch (request.kind) {
        case "now":
          reply = now;
          break;
        case "roll":
          reply = world.draw(request.sides);
          break;
        case "report":
          world.note(request.topic, request.amount);
          break;
        case "spawn":
          wake(request.task(), now);
          break;
        case "wait":
          wake(task, now + request.least + world.draw(request.spread));
          return;
        case "acquire": {
          const { name, free, front, back } = named(pools, request.name);
          if (free === 0) {
            pools = storing(pools, resource(name, free, front, cons(task, back)));
            return;
          }
          pools = storing(pools, resource(name, free - 1, front, back));
          break;
        }
        case "release": {
          const [next, pool] = dequeued(named(pools, request.name));
          pools = storing(pools, pool);
          if (next !== null) wake(next, now);
          break;
        }
      }
    }
  }

  wake(opening, 0);
  while (agenda !== null) {
    const { time, task, children } = agenda;
    now = time;
    agenda = paired(children);
    advance(task);
  }
  return { time: now, events: serial };
}

function main(ships) {
  const resources = [resource("berth", 16), resource("tug", 3), resource("crane", 10), resource("inspector", 1)];
  const topics = [...resources.map((pool) => pool.name), "cargo", "stay"];
  let log = listOf(topics.map((name) => ({ name, count: 0, total: 0, most: 0 })));
  let seed = 17;
  const outcome = simulation(arrivals(ships), resources, {
    draw(limit) {
      seed = (seed * 48271) % 2147483647;
      return (seed % limit) | 0;
    },
    note(topic, amount) {
      const { name, count, total, most } = named(log, topic);
      log = storing(log, { name, count: count + 1, total: total + amount, most: Math.max(most, amount) });
    },
  });
  console.log(`${outcome.events} events in ${outcome.time} minutes`);
  for (let lines = log; lines !== null; lines = lines.rest) {
    const { name, count, total, most } = lines.first;
    console.log(`${name} ${count} times, mean ${Math.trunc(total / count)} most ${most}`);
  }
}

main(Number(process.argv[2]));
