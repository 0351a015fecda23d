// Values of mixed type in grids: digs caves, finds their regions, and searches routes across them.
// A cell is null (rock), true (floor), a character (water or a door), or a number (the cost of rough ground).
"use strict";
let seed = 1234;
function random(limit) {
    seed = seed * 16807 % 2147483647;
    return seed % limit | 0;
}

const SIZE = 96;
const STEPS = [[1, 0], [0, 1], [-1, 0], [0, -1]];

function grid(cellAt) {
    const rows = [];
    for (let y = 0; y < SIZE; y++) {
        const row = [];
        for (let x = 0; x < SIZE; x++) row.push(cellAt(x, y));
        rows.push(row);
    }
    return rows;
}
function onEdge(x, y) { return x === 0 || y === 0 || x === SIZE - 1 || y === SIZE - 1; }

function smooth(cave) {
    return grid((x, y) => {
        if (onEdge(x, y)) return null;
        let rocks = 0;
        for (let dy = -1; dy <= 1; dy++) {
            for (let dx = -1; dx <= 1; dx++) {
                if (cave[y + dy][x + dx] === null) rocks++;
            }
        }
        return rocks < 5 ? true : null;
    });
}

function dig() {
    let cave = grid((x, y) => !onEdge(x, y) && random(100) >= 44 ? true : null);
    for (let i = 0; i < 3; i++) cave = smooth(cave);
    return grid((x, y) => {
        if (cave[y][x] === null) return null;
        const roll = random(20);
        if (roll === 0) return "+";
        if (roll < 3) return "~";
        if (roll < 8) return 1 + roll / 4;
        return true;
    });
}

// What it costs to enter a cell, or null if that cannot be done.
function cost(cell, swims) {
    if (cell === true) return 1;
    if (cell === "+") return 3;
    if (cell === "~") return swims ? 2 : null;
    return cell;
}

function flood(cave, seen, x, y) {
    const region = [[x, y]];
    seen[y][x] = true;
    for (let next = 0; next < region.length; next++) {
        const place = region[next];
        for (const step of STEPS) {
            const nx = place[0] + step[0], ny = place[1] + step[1];
            if (cave[ny][nx] !== null && !seen[ny][nx]) {
                seen[ny][nx] = true;
                region.push([nx, ny]);
            }
        }
    }
    return region;
}

function largestRegion(cave) {
    const seen = grid((x, y) => false);
    let largest = [];
    for (let y = 0; y < SIZE; y++) {
        for (let x = 0; x < SIZE; x++) {
            if (cave[y][x] !== null && !seen[y][x]) {
                const region = flood(cave, seen, x, y);
                if (region.length > largest.length) largest = region;
            }
        }
    }
    return largest;
}

// A pairing heap: null, or a node with its first child and next sibling.
function meld(a, b) {
    if (a === null) return b;
    if (b === null) return a;
    if (b.estimate < a.estimate) return meld(b, a);
    b.sibling = a.child;
    a.child = b;
    return a;
}
function meldPairs(first) {
    if (first === null || first.sibling === null) return first;
    const second = first.sibling, rest = second.sibling;
    first.sibling = second.sibling = null;
    return meld(meld(first, second), meldPairs(rest));
}

// A*: gives the last node of a cheapest route, or false.
function route(cave, from, to, swims) {
    const best = grid((x, y) => null);
    let open = null;
    function reach(x, y, spent, parent) {
        const known = best[y][x];
        if (known !== null && known <= spent) return;
        best[y][x] = spent;
        const estimate = spent + Math.abs(to[0] - x) + Math.abs(to[1] - y);
        open = meld(open, {x, y, spent, estimate, parent, child: null, sibling: null});
    }
    reach(from[0], from[1], 0, null);
    while (open !== null) {
        const node = open;
        open = meldPairs(node.child);
        if (node.x === to[0] && node.y === to[1]) return node;
        if (node.spent === best[node.y][node.x]) {
            for (const step of STEPS) {
                const x = node.x + step[0], y = node.y + step[1];
                const price = cost(cave[y][x], swims);
                if (price !== null) reach(x, y, node.spent + price, node);
            }
        }
    }
    return false;
}

const caves = Number(process.argv[2]);
let area = 0, spent = 0, doors = 0, stranded = 0;
for (let i = 0; i < caves; i++) {
    const cave = dig();
    const region = largestRegion(cave);
    area += region.length;
    for (let trip = 0; trip < 16; trip++) {
        const end = route(cave, region[random(region.length)], region[random(region.length)], trip % 2 === 0);
        if (end === false) {
            stranded++;
        } else {
            spent += end.spent;
            for (let node = end; node !== null; node = node.parent) {
                if (cave[node.y][node.x] === "+") doors++;
            }
        }
    }
}
console.log([area, spent * 4, doors, stranded].join("\n"));
