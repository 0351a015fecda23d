// Inheritance: two armies of many kinds of unit, whose members are added by chains of constructors.
"use strict";
let seed = 99;
function random(limit) {
    seed = seed * 16807 % 2147483647;
    return seed % limit | 0;
}

class Entity {
    constructor(x, y) {
        this.x = x;
        this.y = y;
        this.alive = true;
    }
    distanceTo(other) {
        const dx = other.x - this.x, dy = other.y - this.y;
        return Math.sqrt(dx * dx + dy * dy);
    }
    approach(other, distance) {
        const step = Math.min(this.speed(), distance) / distance;
        this.x += (other.x - this.x) * step;
        this.y += (other.y - this.y) * step;
    }
}

class Arrow extends Entity {
    constructor(from, target) {
        super(from.x, from.y);
        this.target = target;
        this.damage = from.strength();
    }
    speed() { return 9; }
    update(world) {
        const distance = this.distanceTo(this.target);
        if (distance > 1) return this.approach(this.target, distance);
        this.strike(world);
        this.alive = false;
    }
    strike(world) { this.target.hurt(this.damage); }
}

class Fireball extends Arrow {
    speed() { return 5; }
    strike(world) {
        for (const victim of world.armies[this.target.side]) {
            if (this.distanceTo(victim) < 6) victim.hurt(this.damage);
        }
    }
}

class Unit extends Entity {
    constructor(side) {
        super(side * 150 + random(50), random(100));
        this.side = side;
        this.health = 100;
        this.cooldown = 0;
        this.target = null;
    }
    speed() { return 1.5; }
    reach() { return 2; }
    strength() { return 8; }
    candidates(world) { return world.armies[1 - this.side]; }
    appeal(other) { return -this.distanceTo(other); }
    hurt(damage) {
        this.health -= damage;
        if (this.health <= 0) this.alive = false;
    }
    choose(others) {
        let best = null, highest = -1e9;
        for (const other of others) {
            const appeal = this.appeal(other);
            if (appeal > highest) { best = other; highest = appeal; }
        }
        return best;
    }
    update(world) {
        if (this.target === null || !this.target.alive || world.tick % 16 === 0) {
            this.target = this.choose(this.candidates(world));
        }
        if (this.target === null) return;
        const distance = this.distanceTo(this.target);
        if (distance > this.reach()) {
            this.approach(this.target, distance);
        } else if (this.cooldown > 0) {
            this.cooldown--;
        } else {
            this.act(world);
            this.cooldown = 2 + random(3);
        }
    }
    act(world) { this.target.hurt(this.strength()); }
}

class Guard extends Unit {
    constructor(side) {
        super(side);
        this.armour = 2 + random(3);
    }
    hurt(damage) { super.hurt(Math.max(1, damage - this.armour)); }
}

class Knight extends Guard {
    constructor(side) {
        super(side);
        this.charge = 20;
    }
    speed() { return 3; }
    strength() { return super.strength() + this.charge; }
    act(world) {
        super.act(world);
        this.charge = Math.floor(this.charge / 2);
    }
}

class Archer extends Unit {
    constructor(side) {
        super(side);
        this.quiver = 12;
    }
    missile() { return Arrow; }
    reach() { return this.quiver > 0 ? 40 : 2; }
    act(world) {
        if (this.quiver === 0) return super.act(world);
        this.quiver--;
        world.missiles.push(new (this.missile())(this, this.target));
    }
}

class Mage extends Archer {
    missile() { return Fireball; }
    strength() { return 4; }
}

class Healer extends Unit {
    reach() { return 10; }
    candidates(world) { return world.armies[this.side]; }
    appeal(other) { return -other.health - this.distanceTo(other) / 4; }
    act(world) { this.target.health = Math.min(100, this.target.health + 5); }
}

const KINDS = [Unit, Guard, Knight, Archer, Archer, Mage, Healer];

function advance(entities, world) {
    const living = [];
    for (const entity of entities) {
        if (entity.alive) { entity.update(world); living.push(entity); }
    }
    return living;
}

const battles = Number(process.argv[2]);
let ticks = 0, wins = 0, health = 0;
for (let battle = 0; battle < battles; battle++) {
    const world = {armies: [[], []], missiles: [], tick: 0};
    for (let i = 0; i < 120; i++) world.armies[i % 2].push(new KINDS[random(7)](i % 2));
    while (world.tick < 400 && world.armies[0].length > 0 && world.armies[1].length > 0) {
        for (let side = 0; side < 2; side++) world.armies[side] = advance(world.armies[side], world);
        world.missiles = advance(world.missiles, world);
        world.tick++;
    }
    ticks += world.tick;
    if (world.armies[0].length > world.armies[1].length) wins++;
    for (const survivor of world.armies[0]) health += survivor.health;
}
console.log([ticks, wins, health].join("\n"));
