using System;
using System.Collections.Generic;
using System.Text;

static class Spelling {
    static long seed = 7;

    static int RandomBelow(int limit) {
        seed = seed * 48271 % 2147483647;
        return (int)(seed % limit);
    }

    static string RandomWord() {
        var word = new StringBuilder();
        int length = 5 + RandomBelow(8);
        for (int i = 0; i < length; i++) word.Append("etaoinshr"[RandomBelow(9)]);
        return word.ToString();
    }

    static int Distance(string a, string b, List<int> row) {
        row.Clear();
        for (int j = 0; j <= b.Length; j++) row.Add(j);
        for (int i = 1; i <= a.Length; i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.Length; j++) {
                int best = diagonal;
                if (a[i - 1] != b[j - 1]) best = 1 + Math.Min(diagonal, Math.Min(row[j], row[j - 1]));
                diagonal = row[j];
                row[j] = best;
            }
        }
        return row[b.Length];
    }

    static void Main(string[] args) {
        int count = int.Parse(args[0]);
        var words = new List<string>();
        for (int i = 0; i < count; i++) words.Add(RandomWord());
        var row = new List<int>();
        int total = 0;
        foreach (string a in words) {
            int nearest = int.MaxValue;
            foreach (string b in words) {
                if (a != b) nearest = Math.Min(nearest, Distance(a, b, row));
            }
            total += nearest;
        }
        Console.WriteLine("{0} {1}", words[count - 1], total);
    }
}
