using System;
using System.Collections.Generic;
using System.Linq;

sealed class Tally<T> {
    readonly Dictionary<T, int> counts = new Dictionary<T, int>();
    public IEnumerable<T> Keys => counts.Keys;
    public int this[T key] => counts.TryGetValue(key, out int count) ? count : 0;
    public void Count(T key) { counts[key] = this[key] + 1; }
}

sealed class Relation<K, V> {
    readonly Dictionary<K, HashSet<V>> sets = new Dictionary<K, HashSet<V>>();

    public HashSet<V> this[K key] {
        get {
            if (!sets.TryGetValue(key, out HashSet<V> set)) sets.Add(key, set = new HashSet<V>());
            return set;
        }
    }
}

// Forgets the entry that was used longest ago.
sealed class Cache<K, V> {
    sealed class Link {
        public K Key;
        public V Value;
        public Link Older, Newer;
    }

    public int Hits;
    readonly int capacity;
    readonly Dictionary<K, Link> links = new Dictionary<K, Link>();
    Link oldest, newest;

    public Cache(int capacity) { this.capacity = capacity; }

    void Detach(Link entry) {
        if (entry.Older == null) oldest = entry.Newer;
        else entry.Older.Newer = entry.Newer;
        if (entry.Newer == null) newest = entry.Older;
        else entry.Newer.Older = entry.Older;
    }

    void Append(Link entry) {
        entry.Older = newest;
        entry.Newer = null;
        if (newest == null) oldest = entry;
        else newest.Newer = entry;
        newest = entry;
    }

    public void Forget(K key) {
        if (!links.TryGetValue(key, out Link entry)) return;
        Detach(entry);
        links.Remove(key);
    }

    public V Get(K key, Func<V> compute) {
        if (links.TryGetValue(key, out Link entry)) {
            Hits++;
            Detach(entry);
        } else {
            if (links.Count == capacity) Forget(oldest.Key);
            entry = new Link { Key = key, Value = compute() };
            links.Add(key, entry);
        }
        Append(entry);
        return entry.Value;
    }
}

enum Genre { Crime, History, Poetry, Science, Travel }

sealed class Book {
    public string Code;
    public Genre Shelf;
    public int Copies;
}

sealed class Member {
    public int Card, Fines;
    public readonly Dictionary<Book, int> Due = new Dictionary<Book, int>();
}

class Refusal : Exception {}
sealed class NoneLeft : Refusal {}
sealed class FinesOwed : Refusal { public Member Debtor; }

sealed class Library {
    public int Today;
    public readonly Dictionary<string, Book> Catalogue = new Dictionary<string, Book>();
    public readonly Dictionary<int, Member> Members = new Dictionary<int, Member>();
    public readonly Tally<Genre> Loans = new Tally<Genre>();
    public readonly Cache<int, string> Advice = new Cache<int, string>(200);
    readonly Relation<Book, Member> readers = new Relation<Book, Member>();

    public void Lend(string code, Member reader) {
        Book wanted = Catalogue[code];
        if (reader.Fines > 400) throw new FinesOwed { Debtor = reader };
        if (reader.Due.ContainsKey(wanted)) {
            reader.Due[wanted] = Today + 21;
            return;
        }
        if (readers[wanted].Count == wanted.Copies) throw new NoneLeft();
        readers[wanted].Add(reader);
        reader.Due.Add(wanted, Today + 21);
        Loans.Count(wanted.Shelf);
    }

    public void TakeBack(Member reader) {
        foreach (Book held in reader.Due.Keys.ToList()) {
            reader.Fines += Math.Max(0, Today - reader.Due[held]);
            reader.Due.Remove(held);
            readers[held].Remove(reader);
        }
        Advice.Forget(reader.Card);
    }

    // The book most often held by those who share one with this reader; of several, the first by code.
    public string Suggestion(Member reader) {
        var neighbours = new HashSet<Member>();
        var votes = new Tally<string>();
        foreach (Book held in reader.Due.Keys) {
            foreach (Member other in readers[held]) {
                if (other == reader || !neighbours.Add(other)) continue;
                foreach (Book theirs in other.Due.Keys) {
                    if (!reader.Due.ContainsKey(theirs)) votes.Count(theirs.Code);
                }
            }
        }
        string best = "B0";
        int most = 0;
        foreach (string code in votes.Keys) {
            int n = votes[code];
            if (n > most || (n == most && string.CompareOrdinal(code, best) < 0)) {
                best = code;
                most = n;
            }
        }
        return best;
    }
}

static class Lending {
    static int seed = 23;

    static int Random(int limit) {
        seed = seed * 1103515245 + 12345;
        return ((seed >> 8) & 8388607) % limit;
    }

    static int Card(int number) => 100000 + number * 37;

    static Library MakeLibrary(int books, int people) {
        var result = new Library();
        for (int i = 0; i < books; i++) {
            var item = new Book { Code = "B" + i, Shelf = (Genre)Random(5), Copies = 6 + Random(8) };
            result.Catalogue.Add(item.Code, item);
        }
        for (int i = 0; i < people; i++) result.Members.Add(Card(i), new Member { Card = Card(i) });
        return result;
    }

    static void Main(string[] args) {
        int requests = int.Parse(args[0]);
        Library town = MakeLibrary(3000, 2000);
        var outcomes = new Tally<string>();
        long paid = 0;
        for (int request = 1; request <= requests; request++) {
            town.Today = request / 500;
            Member reader = town.Members[Card(Random(1 + Random(2000)))];
            int choice = Random(10);
            try {
                if (choice < 6) {
                    town.Lend("B" + Random(3010), reader);
                } else if (choice < 8) {
                    town.TakeBack(reader);
                } else {
                    string code = town.Advice.Get(reader.Card, () => town.Suggestion(reader));
                    if (choice == 9 && code != "B0") town.Lend(code, reader);
                }
                outcomes.Count("served");
            } catch (FinesOwed problem) {
                paid += problem.Debtor.Fines;
                problem.Debtor.Fines = 0;
                outcomes.Count("fined");
            } catch (Refusal) {
                outcomes.Count("refused");
            } catch (KeyNotFoundException) {
                outcomes.Count("unknown");
            }
        }
        foreach (string outcome in outcomes.Keys) Console.WriteLine("{0}: {1}", outcome, outcomes[outcome]);
        foreach (Genre shelf in town.Loans.Keys) {
            Console.WriteLine("{0}: {1}", shelf.ToString().ToLower(), town.Loans[shelf]);
        }
        Console.WriteLine("{0} paid, {1} cache hits", paid, town.Advice.Hits);
    }
}
