using System;
using System.Collections.Generic;
using System.Linq;

enum Region { North, South, Overseas }

sealed class Order {
    public int Customer, Pence;
    public Region Place;
}

static class Orders {
    static IEnumerable<Order> Generate(int count) {
        long seed = 12345;
        for (int i = 0; i < count; i++) {
            seed = seed * 48271 % 2147483647;
            var next = new Order { Customer = (int)(seed % 5003), Pence = (int)(seed % 9973) };
            if (seed % 7 == 0) next.Place = Region.Overseas;
            else if (seed % 2 == 0) next.Place = Region.South;
            yield return next;
        }
    }

    static IEnumerable<long> RunningTotals(IEnumerable<long> amounts) {
        long total = 0;
        foreach (long amount in amounts) {
            total += amount;
            yield return total;
        }
    }

    static void Main(string[] args) {
        IEnumerable<Order> all = Generate(int.Parse(args[0]));
        for (int floor = 0; floor <= 3; floor++) {
            IEnumerable<long> amounts =
                all.Where(o => o.Place != Region.Overseas && o.Pence > floor * 2000).Select(o => (long)o.Pence);
            int round = RunningTotals(amounts).Where(total => total % 100 == 0).Count();
            Console.WriteLine("{0} {1}", amounts.Sum(), round);
        }
        var spent = new Dictionary<int, long>();
        foreach (Order o in all) {
            if (spent.ContainsKey(o.Customer)) spent[o.Customer] = spent[o.Customer] + o.Pence;
            else spent[o.Customer] = o.Pence;
        }
        List<long> totals = spent.Values.ToList();
        totals.Sort();
        Console.WriteLine("{0} {1} {2}", totals.Count, totals[0], totals[totals.Count - 1]);
    }
}
