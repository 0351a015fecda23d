// Chains of prototypes and backtracking: a solver for constraints on small integers, with a queue of woken constraints
// and a trail of changes to undo. It counts placements of queens, magic squares and Golomb rulers.
"use strict";
class Variable {
    constructor(model, low, high) {
        this.model = model;
        this.low = low;
        this.high = high;
        this.values = (2 << high) - (1 << low);
        this.watchers = [];
    }
    fixed() { return this.low === this.high; }
    // Bit n of `values` is set while n is possible. These three give false if no value is left.
    without(n) { return n < this.low || n > this.high || this.keep(this.values & ~(1 << n)); }
    within(low, high) {
        if (low > this.high || high < this.low || low > high) return false;
        return this.keep(this.values & ((2 << Math.min(high, this.high)) - (1 << Math.max(low, this.low))));
    }
    keep(values) {
        if (values === this.values) return true;
        if (values === 0) return false;
        this.model.trail.push({variable: this, values: this.values, low: this.low, high: this.high});
        this.values = values;
        while ((values >> this.low & 1) === 0) this.low++;
        while ((values >> this.high & 1) === 0) this.high--;
        for (const watcher of this.watchers) watcher.notify(this);
        return true;
    }
}

class Constraint {
    constructor() {
        this.queued = false;
        this.model = null;
        this.variables = null;
    }
    post(model, variables) {
        this.model = model;
        this.variables = variables;
        for (const variable of variables) variable.watchers.push(this);
        this.wake();
    }
    notify(variable) { this.wake(); }
    wake() {
        if (!this.queued) {
            this.queued = true;
            this.model.queue.push(this);
        }
    }
}

// Has nothing to do until one of its variables has a single value.
class Lazy extends Constraint {
    notify(variable) { if (variable.fixed()) this.wake(); }
}

// The first variable is not the second plus `offset`.
class Differ extends Lazy {
    constructor(offset) { super(); this.offset = offset; }
    propagate() {
        const a = this.variables[0], b = this.variables[1];
        if (a.fixed()) return b.without(a.low - this.offset);
        return !b.fixed() || a.without(b.low + this.offset);
    }
}

class AllDifferent extends Lazy {
    propagate() {
        let taken = 0;
        for (const variable of this.variables) {
            if (variable.fixed()) {
                if ((taken & variable.values) !== 0) return false;
                taken |= variable.values;
            }
        }
        return this.variables.every(each => each.fixed() || each.keep(each.values & ~taken));
    }
}

// The variables add up to `total`.
class Sum extends Constraint {
    constructor(total) { super(); this.total = total; }
    least(i) { return this.variables[i].low; }
    most(i) { return this.variables[i].high; }
    bound(i, low, high) { return this.variables[i].within(low, high); }
    propagate() {
        let spare = this.total, excess = 0 - this.total;
        for (let i = 0; i < this.variables.length; i++) {
            spare -= this.least(i);
            excess += this.most(i);
        }
        for (let i = 0; i < this.variables.length; i++) {
            if (!this.bound(i, this.most(i) - excess, this.least(i) + spare)) return false;
        }
        return true;
    }
}

// The first variable is the sum of the others. Subtracting from zero, unlike negating, never makes the double -0.
class Balance extends Sum {
    constructor() { super(0); }
    least(i) { return i === 0 ? 0 - super.most(i) : super.least(i); }
    most(i) { return i === 0 ? 0 - super.least(i) : super.most(i); }
    bound(i, low, high) { return i === 0 ? super.bound(i, 0 - high, 0 - low) : super.bound(i, low, high); }
}

function tabulate(count, make) { return Array.from({length: count}, (_, i) => make(i)); }

class Model {
    constructor() {
        this.queue = [];
        this.trail = [];
        this.choices = 0;
        this.solutions = 0;
    }
    variable(low, high) { return new Variable(this, low, high); }
    settle() {
        let consistent = true;
        while (this.queue.length > 0) {
            const constraint = this.queue.pop();
            constraint.queued = false;
            consistent = consistent && constraint.propagate();
        }
        return consistent;
    }
    undo(mark) {
        while (this.trail.length > mark) {
            const change = this.trail.pop();
            change.variable.values = change.values;
            change.variable.low = change.low;
            change.variable.high = change.high;
        }
    }
    search(variables, next) {
        if (!this.settle()) return;
        while (next < variables.length && variables[next].fixed()) next++;
        if (next === variables.length) { this.solutions++; return; }
        const variable = variables[next], mark = this.trail.length;
        for (let n = variable.low; n <= variable.high; n++) {
            if (variable.within(n, n)) {
                this.choices++;
                this.search(variables, next + 1);
                this.undo(mark);
            }
        }
    }
}

function queens(model, size) {
    const rows = tabulate(size, () => model.variable(0, size - 1));
    new AllDifferent().post(model, rows);
    for (let i = 0; i < size; i++) {
        for (let j = i + 1; j < size; j++) {
            new Differ(j - i).post(model, [rows[i], rows[j]]);
            new Differ(i - j).post(model, [rows[i], rows[j]]);
        }
    }
    return rows;
}

function magic(model, corner) {
    const cells = tabulate(16, () => model.variable(1, 16));
    const line = (start, step) => new Sum(34).post(model, tabulate(4, i => cells[start + i * step]));
    new AllDifferent().post(model, cells);
    for (let i = 0; i < 4; i++) { line(4 * i, 1); line(i, 4); }
    line(0, 5);
    line(3, 3);
    cells[0].within(corner, corner);
    return cells;
}

function ruler(model, length) {
    const marks = tabulate(7, () => model.variable(0, length)), gaps = [];
    for (let j = 1; j < 7; j++) {
        for (let i = 0; i < j; i++) {
            gaps.push(model.variable(1, length));
            new Balance().post(model, [marks[j], marks[i], gaps.at(-1)]);
        }
    }
    new AllDifferent().post(model, gaps);
    marks[0].within(0, 0);
    return marks;
}

function solve(name, build, size) {
    const model = new Model();
    model.search(build(model, size), 0);
    console.log(`${name} ${model.solutions} ${model.choices}`);
}

for (let round = 0; round < Number(process.argv[2]); round++) {
    solve("queens", queens, 8 + round % 3);
    solve("magic", magic, 1 + round % 16);
    solve("ruler", ruler, 25 + round % 4);
}
