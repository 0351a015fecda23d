// Closures in collections: a shop simulated with a queue of timed callbacks, streams of events and reactive cells.
"use strict";
let seed = 31;
function random(limit) {
    seed = seed * 16807 % 2147483647;
    return seed % limit | 0;
}

// The clock runs callbacks in order of time, and of scheduling within one time.
let now = 0, scheduled = 0;
const heap = [];
function earlier(a, b) { return a.time < b.time || (a.time === b.time && a.order < b.order); }

function after(delay, action) {
    const timer = {time: now + delay, order: scheduled++, action};
    let at = heap.length;
    heap.push(timer);
    while (at > 0 && earlier(timer, heap[(at - 1) >> 1])) {
        heap[at] = heap[(at - 1) >> 1];
        at = (at - 1) >> 1;
    }
    heap[at] = timer;
}

function takeEarliest() {
    const earliest = heap[0], timer = heap.pop();
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
        if (child + 1 < heap.length && earlier(heap[child + 1], heap[child])) child++;
        if (earlier(timer, heap[child])) break;
        heap[at] = heap[child];
        at = child;
    }
    if (at < heap.length) heap[at] = timer;
    return earliest;
}

class Stream {
    constructor() { this.listeners = []; }
    emit(value) {
        const listeners = this.listeners;
        for (let i = 0; i < listeners.length; i++) listeners[i](value);
    }
    // Gives a function that ends the subscription; that is safe during an emit.
    listen(listener) {
        this.listeners.push(listener);
        return () => { this.listeners = this.listeners.filter((other) => other !== listener); };
    }
    derive(step) {
        const derived = new Stream();
        this.listen((value) => step(derived, value));
        return derived;
    }
    map(f) { return this.derive((out, value) => out.emit(f(value))); }
    filter(test) { return this.derive((out, value) => { if (test(value)) out.emit(value); }); }
    delay(time) { return this.derive((out, value) => after(time, () => out.emit(value))); }
    batch(size) {
        let pending = [];
        return this.derive((out, value) => {
            pending.push(value);
            if (pending.length === size) {
                const full = pending;
                pending = [];
                out.emit(full);
            }
        });
    }
}

function cell(value) {
    const changes = new Stream();
    return {
        changes,
        get() { return value; },
        update(f) {
            const next = f(value);
            if (next !== value) { value = next; changes.emit(next); }
        },
    };
}

function formula(inputs, compute) {
    const result = cell(compute());
    for (const input of inputs) input.changes.listen((ignored) => result.update((old) => compute()));
    return result;
}

const sales = new Stream();
let lost = 0, waited = 0;

function product(id) {
    const stock = cell(20);
    const low = formula([stock], () => stock.get() < 5);
    const price = formula([stock, low], () => low.get() ? 30 + id : 20 + id - (stock.get() >> 3));
    const deliveries = low.changes.filter((isLow) => isLow).delay(40 + id);
    deliveries.listen((ignored) => stock.update((count) => count + 30));
    return {id, stock, price, deliveries};
}

const products = [];
for (let id = 0; id < 24; id++) products.push(product(id));

function buy(item, count, patient) {
    if (item.stock.get() >= count) {
        sales.emit({id: item.id, count, price: item.price.get()});
        item.stock.update((stock) => stock - count);
    } else if (patient) {
        const since = now;
        const stop = item.deliveries.listen((ignored) => {
            stop();
            waited += now - since;
            after(1, () => buy(item, count, false));
        });
    } else {
        lost++;
    }
}

const revenue = cell(0);
let bestBatch = 0;
const units = [];
const amounts = sales.map((sale) => sale.count * sale.price);
amounts.listen((amount) => revenue.update((total) => total + amount));
amounts.batch(16).map((all) => all.reduce((a, b) => a + b, 0)).listen((sum) => { bestBatch = Math.max(bestBatch, sum); });
for (let shelf = 0; shelf < 6; shelf++) {
    units.push(0);
    sales.filter((sale) => sale.id % 6 === shelf).listen((sale) => { units[shelf] += sale.count; });
}

let visits = Number(process.argv[2]);
function visit() {
    if (visits === 0) return;
    visits--;
    const item = products[random(24)], count = 1 + random(4);
    after(random(10), () => buy(item, count, count > 2));
    after(1 + random(60), visit);
}
for (let i = 0; i < 50; i++) visit();
while (heap.length > 0) {
    const timer = takeEarliest();
    now = timer.time;
    timer.action();
}
const hash = units.reduce((hash, count) => (hash * 31 + count) % 1000003, 0);
console.log([revenue.get(), bestBatch, hash, lost, waited].join("\n"));
