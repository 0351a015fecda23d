using System;
using System.Collections.Generic;
using System.Linq;
using System.Text;

sealed class Scanner {
    readonly string text;
    int position;

    public Scanner(string text) { this.text = text; }
    public bool IsDone => position >= text.Length;
    public char Next() => text[position++];

    public string UpTo(char closing) {
        int start = position;
        while (position < text.Length && text[position] != closing) position++;
        return text.Substring(start, position++ - start);
    }
}

static class Markup {
    const StringComparison Ordinal = StringComparison.Ordinal;
    static int seed = 19;

    static int Random(int limit) {
        seed = seed * 1103515245 + 12345;
        return ((seed >> 8) & 8388607) % limit;
    }

    static readonly string[] Vocabulary =
        "the a of harbour lantern quietly salt & rope north tide keeper <old> café window under gull".Split(' ');

    static string Word() => Vocabulary[Random(Vocabulary.Length)];

    static string Sentence() {
        var words = new List<string>();
        for (int left = 5 + Random(10); left > 0; left--) {
            switch (Random(24)) {
                case 0: words.Add("*" + Word() + " " + Word() + "*"); break;
                case 1: words.Add("`" + Word() + "`"); break;
                case 2: words.Add($"[{Word()}](/page/{Random(500)})"); break;
                case 3: words.Add("${author}"); break;
                case 4: words.Add("${edition}"); break;
                default: words.Add(Word()); break;
            }
        }
        string text = string.Join(" ", words);
        return text.Substring(0, 1).ToUpperInvariant() + text.Substring(1) + ".";
    }

    static string Page(int number) {
        var page = new StringBuilder();
        page.Append("author = ").Append(Word()).Append("\n edition=").Append(number).Append("\n\n");
        for (int sections = 6 + Random(6); sections > 0; sections--) {
            int choice = Random(6);
            if (choice == 0) {
                page.Append("###".Substring(Random(3))).Append(' ');
                page.Append(Word()).Append(' ').Append(Word()).Append('\n');
            } else if (choice == 1) {
                for (int left = 1 + Random(5); left > 0; left--) page.Append("- ").Append(Sentence()).Append('\n');
            } else if (choice == 2) {
                for (int left = 2 + Random(6); left > 0; left--) {
                    page.AppendFormat("| {0} | {1} | {2}.{3}\n", Word(), 1 + Random(12), Random(90), 10 + Random(90));
                }
            } else {
                for (int left = 1 + Random(4); left > 0; left--) page.Append(Sentence()).Append('\n');
            }
            page.Append('\n');
        }
        return page.ToString();
    }

    static Dictionary<string, string> Settings(string header) {
        var settings = new Dictionary<string, string>();
        foreach (string line in header.Split('\n')) {
            int equals = line.IndexOf('=');
            settings[line.Substring(0, equals).Trim()] = line.Substring(equals + 1).Trim();
        }
        return settings;
    }

    static string Filled(string text, Dictionary<string, string> settings) {
        foreach (var setting in settings) text = text.Replace("${" + setting.Key + "}", setting.Value);
        return text;
    }

    static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    static void WriteSpans(string text, StringBuilder html) {
        var input = new Scanner(text);
        while (!input.IsDone) {
            char c = input.Next();
            if (c == '*') {
                html.Append("<em>");
                WriteSpans(input.UpTo('*'), html);
                html.Append("</em>");
            } else if (c == '`') {
                html.Append("<code>").Append(Escape(input.UpTo('`'))).Append("</code>");
            } else if (c == '[') {
                string label = input.UpTo(']');
                string target = input.UpTo(')').Substring(1);
                html.Append("<a href=\"" + target + "\">" + Escape(label) + "</a>");
            } else if (c == '&' || c == '<' || c == '>') {
                html.Append(Escape(c.ToString()));
            } else {
                html.Append(c);
            }
        }
    }

    static string Money(int pence) => (pence / 100).ToString() + "." + (100 + pence % 100).ToString().Substring(1);

    static void WriteTable(string[] rows, StringBuilder html) {
        int total = 0;
        html.Append("<table>\n");
        foreach (string row in rows) {
            List<string> cells = row.Substring(1).Split('|').Select(cell => cell.Trim()).ToList();
            string[] price = cells[2].Split('.');
            int cost = int.Parse(cells[1]) * (int.Parse(price[0]) * 100 + int.Parse(price[1]));
            total += cost;
            html.AppendFormat("<tr><td>{0,-10}</td><td>{1,8}</td></tr>\n", Escape(cells[0]), Money(cost));
        }
        html.Append("<tr><th>").Append(Money(total)).Append("</th></tr>\n</table>\n");
    }

    static string Html(string page) {
        int gap = page.IndexOf("\n\n", Ordinal);
        string body = Filled(page.Substring(gap + 2), Settings(page.Substring(0, gap)));
        var html = new StringBuilder();
        foreach (string block in body.Trim().Split(new[] { "\n\n" }, StringSplitOptions.None)) {
            if (block.StartsWith("#", Ordinal)) {
                int level = block.IndexOf(' ');
                string title = Escape(block.Substring(level + 1));
                html.AppendFormat("<h{0} id=\"{1}\">{2}</h{0}>\n",
                                  level, title.Replace(' ', '-'), title.ToUpperInvariant());
            } else if (block.StartsWith("- ", Ordinal)) {
                html.Append("<ul>\n");
                foreach (string item in block.Split('\n')) {
                    html.Append("<li>");
                    WriteSpans(item.Substring(2), html);
                    html.Append("</li>\n");
                }
                html.Append("</ul>\n");
            } else if (block.StartsWith("|", Ordinal)) {
                WriteTable(block.Split('\n'), html);
            } else {
                html.Append("<p>");
                WriteSpans(block.Replace('\n', ' '), html);
                html.Append("</p>\n");
            }
        }
        return html.ToString();
    }

    static string BareText(string html) {
        var text = new StringBuilder();
        foreach (string piece in html.Split('<')) text.Append(piece.Substring(piece.IndexOf('>') + 1));
        return text.ToString().Replace("&lt;", "<").Replace("&gt;", ">").Replace("&amp;", "&");
    }

    static List<string> Wrapped(string text, int width) {
        var lines = new List<string>();
        string line = "";
        foreach (string word in text.Replace('\n', ' ').Split(' ')) {
            if (line == "") {
                line = word;
            } else if (line.Length + word.Length >= width) {
                lines.Add(line);
                line = word;
            } else if (word != "") {
                line += " " + word;
            }
        }
        lines.Add(line);
        return lines;
    }

    static void Main(string[] args) {
        int pages = int.Parse(args[0]);
        long written = 0;
        int digest = 0;
        string last = "";
        for (int number = 1; number <= pages; number++) {
            string html = Html(Page(number));
            written += html.Length;
            foreach (string line in Wrapped(BareText(html), 60)) {
                digest = digest * 31 + line.Length + line.IndexOf("tide", Ordinal);
                if (line.EndsWith(".", Ordinal) && line.Contains("&")) last = line;
            }
        }
        Console.WriteLine("{0} characters, digest {1}", written, digest);
        Console.WriteLine(last.Replace('é', 'e'));
    }
}
