// Hash tables with integer keys, sorting with closures and a numeric kernel: recommends films from viewers' ratings,
// once by counting the pairs that are liked together and once by fitting vectors of tastes.
"use strict";
let seed = 8128;
function random(limit) {
    seed = seed * 16807 % 2147483647;
    return seed % limit | 0;
}

function tabulate(count, make) {
    const items = [];
    for (let i = 0; i < count; i++) items.push(make(i));
    return items;
}

// A stable merge sort. `compare` is negative if its first argument comes first.
function sorted(items, compare) {
    if (items.length < 2) return items;
    const half = items.length >> 1;
    const left = sorted(items.slice(0, half), compare), right = sorted(items.slice(half), compare);
    const merged = [];
    let i = 0, j = 0;
    while (i < left.length || j < right.length) {
        if (j === right.length || (i < left.length && compare(left[i], right[j]) <= 0)) merged.push(left[i++]);
        else merged.push(right[j++]);
    }
    return merged;
}

const ascending = key => (a, b) => key(a) - key(b);
const descending = key => (a, b) => key(b) - key(a);
const either = (first, second) => (a, b) => first(a, b) || second(a, b);

// Separate chaining. The values are of any type.
class IntMap {
    constructor() {
        this.buckets = new Array(13).fill(null);
        this.size = 0;
    }
    // The entry of a key. A new one gets its value from `make`.
    entry(key, make) {
        let entry = this.buckets[key % this.buckets.length];
        while (entry !== null && entry.key !== key) entry = entry.next;
        if (entry === null) {
            if (this.size === this.buckets.length) this.grow();
            entry = {key, value: make(), next: null};
            this.link(entry);
            this.size++;
        }
        return entry;
    }
    link(entry) {
        const at = entry.key % this.buckets.length;
        entry.next = this.buckets[at];
        this.buckets[at] = entry;
    }
    grow() {
        const entries = this.entries();
        this.buckets = new Array(this.size * 2 + 1).fill(null);
        entries.forEach(entry => this.link(entry));
    }
    entries() {
        const entries = [];
        for (const first of this.buckets) {
            for (let entry = first; entry !== null; entry = entry.next) entries.push(entry);
        }
        return entries;
    }
}

const FILMS = 600, TASTES = 12;

function survey(count) {
    return tabulate(count, () => {
        const viewer = 100000 + 37 * random(1200), film = random(1 + random(FILMS));
        return {viewer, film, stars: 1 + (viewer % 3 + film % 3 + random(2)) % 5};
    });
}

function commonPairs(ratings) {
    const liked = new IntMap();
    ratings.filter(rating => rating.stars >= 3).forEach(rating => {
        liked.entry(rating.viewer, () => []).value.push(rating.film);
    });
    const together = new IntMap();
    liked.entries().forEach(viewer => {
        const films = sorted(viewer.value, (a, b) => a - b);
        for (let i = 0; i < films.length; i++) {
            for (let j = i + 1; j < films.length; j++) together.entry(films[i] * FILMS + films[j], () => 0).value++;
        }
    });
    const order = either(descending(pair => pair.value), ascending(pair => pair.key));
    return sorted(together.entries().filter(pair => pair.value > 1), order);
}

function dot(a, b) {
    let sum = 0;
    for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
    return sum;
}

function profile() {
    const tastes = [];
    for (let k = 0; k < TASTES; k++) tastes.push((random(200) - 100) / 500);
    return {bias: 0, tastes};
}
function predict(viewer, film) { return 3 + viewer.bias + film.bias + dot(viewer.tastes, film.tastes); }

// One pass of gradient descent. Gives the root of the mean squared error.
function train(ratings, viewers, films, rate) {
    let squares = 0;
    for (const rating of ratings) {
        const viewer = viewers.entry(rating.viewer, profile).value, film = films[rating.film];
        const error = rating.stars - predict(viewer, film);
        squares += error * error;
        viewer.bias += rate * error;
        film.bias += rate * error;
        for (let k = 0; k < TASTES; k++) {
            const wanted = viewer.tastes[k], offered = film.tastes[k];
            viewer.tastes[k] = wanted + rate * (error * offered - 0.05 * wanted);
            film.tastes[k] = offered + rate * (error * wanted - 0.05 * offered);
        }
    }
    return Math.sqrt(squares / ratings.length);
}

function recommend(viewer, films) {
    const scored = films.map((film, id) => ({id, score: predict(viewer, film)}));
    return sorted(scored, descending(film => film.score)).slice(0, 10).map(film => film.id);
}

let digest = 0, pairs = 0, error = 0;
function note(number) { digest = (digest * 31 + number) % 1000000007; }

for (let round = 0; round < Number(process.argv[2]); round++) {
    const ratings = survey(24000), common = commonPairs(ratings);
    pairs += common.length;
    common.forEach(pair => note(pair.key));
    const viewers = new IntMap(), films = tabulate(FILMS, profile);
    for (let pass = 0; pass < 10; pass++) error = train(ratings, viewers, films, 0.04 / (1 + pass / 10));
    viewers.entries().slice(0, 40).forEach(viewer => recommend(viewer.value, films).forEach(note));
}
console.log([pairs, Math.floor(error * 1e9), digest].join("\n"));
