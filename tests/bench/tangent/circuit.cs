using System;
using System.Collections.Generic;
using System.Linq;
using Stage = System.Func<System.Collections.Generic.IEnumerable<int>, System.Collections.Generic.IEnumerable<int>>;

// What is to happen in each of the next few ticks.
sealed class Agenda {
    public int Now;
    int pending;
    readonly List<List<Action>> slots = new List<List<Action>>();

    public Agenda() {
        for (int i = 0; i < 8; i++) slots.Add(new List<Action>());
    }

    public void After(int delay, Action action) {
        slots[(Now + delay) % slots.Count].Add(action);
        pending++;
    }

    public void Settle() {
        while (pending > 0) {
            Now++;
            List<Action> due = slots[Now % slots.Count];
            foreach (Action action in due) action();
            pending -= due.Count;
            due.Clear();
        }
    }
}

sealed class Wire {
    public static readonly Agenda Clock = new Agenda();
    readonly List<Action> watchers = new List<Action>();

    public bool IsHigh { get; private set; }

    public void Drive(bool level) {
        if (level == IsHigh) return;
        IsHigh = level;
        foreach (Action watcher in watchers) watcher();
    }

    public void OnChange(Action action) => watchers.Add(action);

    static Wire Gate(Func<bool, bool, bool> rule, Wire a, Wire b, int delay) {
        var output = new Wire();
        Action update = () => {
            bool result = rule(a.IsHigh, b.IsHigh);
            Clock.After(delay, () => output.Drive(result));
        };
        a.OnChange(update);
        b.OnChange(update);
        return output;
    }

    public static Wire operator &(Wire a, Wire b) => Gate((p, q) => p && q, a, b, 2);
    public static Wire operator |(Wire a, Wire b) => Gate((p, q) => p || q, a, b, 3);
    public static Wire operator ^(Wire a, Wire b) => Gate((p, q) => p != q, a, b, 5);
}

sealed class Reading {
    public int A, B, Product, Ticks, Flips;
}

static class Circuit {
    static List<Wire> Wires(int width) {
        var result = new List<Wire>();
        for (int i = 0; i < width; i++) result.Add(new Wire());
        return result;
    }

    static void Put(int value, List<Wire> lines) {
        for (int i = 0; i < lines.Count; i++) lines[i].Drive(((value >> i) & 1) == 1);
    }

    static int ValueOf(List<Wire> lines) {
        int value = 0;
        for (int i = 0; i < lines.Count; i++) {
            if (lines[i].IsHigh) value += 1 << i;
        }
        return value;
    }

    static List<Wire> Adder(List<Wire> a, List<Wire> b) {
        var result = new List<Wire>();
        var carry = new Wire();
        for (int i = 0; i < a.Count; i++) {
            Wire half = a[i] ^ b[i];
            result.Add(half ^ carry);
            carry = (a[i] & b[i]) | (half & carry);
        }
        result.Add(carry);
        return result;
    }

    static List<Wire> Multiplier(List<Wire> a, List<Wire> b) {
        var result = new List<Wire>();
        List<Wire> upper = Wires(a.Count);
        foreach (Wire digit in b) {
            upper = Adder(upper, a.Select(line => line & digit).ToList());
            result.Add(upper[0]);
            upper.RemoveAt(0);
        }
        result.AddRange(upper);
        return result;
    }

    static IEnumerable<int> Noise(int seed) {
        while (true) {
            seed = seed * 1103515245 + 12345;
            yield return (seed >> 8) & 8388607;
        }
    }

    static IEnumerable<Reading> Readings(IEnumerable<int> stimuli) {
        List<Wire> a = Wires(10), b = Wires(10), product = Multiplier(a, b);
        int flips = 0;
        foreach (Wire line in product) line.OnChange(() => flips++);
        foreach (int stimulus in stimuli) {
            int start = Wire.Clock.Now;
            flips = 0;
            Put(stimulus, a);
            Put(stimulus >> 10, b);
            Wire.Clock.Settle();
            yield return new Reading {
                A = ValueOf(a), B = ValueOf(b), Product = ValueOf(product),
                Ticks = Wire.Clock.Now - start, Flips = flips
            };
        }
    }

    static IEnumerable<int> Differences(IEnumerable<int> source) {
        int last = 0;
        foreach (int value in source) {
            yield return Math.Abs(value - last);
            last = value;
        }
    }

    static IEnumerable<int> MovingAverage(int width, IEnumerable<int> source) {
        var window = new List<int>();
        int total = 0;
        foreach (int value in source) {
            window.Add(value);
            total += value;
            if (window.Count > width) {
                total -= window[0];
                window.RemoveAt(0);
            }
            yield return total / window.Count;
        }
    }

    static Stage DroppingMultiples(int divisor) => source => source.Where(value => value % divisor != 0);

    static void Main(string[] args) {
        int count = int.Parse(args[0]);
        List<Reading> log = Readings(Noise(5).Take(count)).ToList();
        int right = log.Where(r => r.Product == r.A * r.B).Count();
        Console.WriteLine("{0} of {1} products are right after {2} ticks", right, count, Wire.Clock.Now);

        var measures = new Dictionary<string, Func<Reading, int>> {
            ["ticks"] = r => r.Ticks,
            ["flips"] = r => r.Flips,
            ["low bits"] = r => r.Product & 1023,
        };
        var stages = new List<Stage> {
            Differences,
            source => MovingAverage(4, source),
            source => MovingAverage(9, source),
            DroppingMultiples(5),
            DroppingMultiples(7),
        };

        foreach (string name in measures.Keys) {
            int digest = 0;
            foreach (Stage first in stages) {
                foreach (Stage second in stages) {
                    foreach (Stage third in stages) {
                        digest = digest * 31 + third(second(first(log.Select(measures[name])))).Sum();
                    }
                }
            }
            Console.WriteLine("{0}: {1}", name, digest);
        }
    }
}
