# shellcheck shell=bash
# A large literal is data and not code, and has the values that it would have as code.

# rows COUNT ROW
rows() { for ((i = 0; i < $1; i++)); do echo "$2,"; done; }

# runs_as_data PROGRAM: leaves what it prints in `out`.
runs_as_data() {
  exits 0 tacc --emit=opt -o large.ir "$1"
  (($(ta-dump large.ir | wc -l) < 3000))
  exits 0 compiled large.ir
}

test_flat_vector() {
  local row='-7, 0.1, -0.0, "a;é", null, true, 4611686018427387903, -0x7f, 100000000000000000000'
  printf '%s\n' "all = [$(rows 1000 "$row") 1]" 'all.push [ARGV.size]' \
    'last = []' 'for i in 8991..9001' 'last.push all[i]' 'end' 'print last' >flat.td
  runs_as_data flat.td
  has out '[-7, 0.1, -0.0, "a;é", null, true, 4611686018427387903, -127, 100000000000000000000, 1, [0]]'
}

test_computed_elements_of_a_flat_vector() {
  echo "n = ARGV.size; all = [n + 5, $(rows 1000 '(2)') n + 7, 1]" | tr ';' '\n' >flat.td
  printf '%s\n' 'print([all[0], all[1], all[1001], all[1002], all.sum])' >>flat.td
  runs_as_data flat.td
  has out '[5, 2, 7, 1, 2013]'
  ta-dump large.ir >out
  lacks out read_data
}

test_a_key_is_copied_before_later_entries_change_it() {
  printf '%s\n' 'key = [1]' "table = {key => 1, $(rows 1100 '0 => 0') 2 => key.push(2)}" \
    'print([table[[1]], table[[1, 2]]])' >keys.td
  prints '[1, null]' tacc run -O0 keys.td
}

test_tandem_containers() {
  local row='[{1, 1.0, [2]}, {"a" => {}, 2 => 3, "a" => [-1.5]}, 0x10]'
  cat >table.td <<END
seen = []
table = {"first" => seen.push(1).size, "rows" => [$(rows 1000 "$row") seen], seen.push(2).size => 0x10000000000000000}
table["rows"][0][1]["a"].push 7
print([table["first"], table[2], table["rows"][-1], table["rows"][999] == $row, table["rows"][0]])
END
  runs_as_data table.td
  has out '[1, 18446744073709551616, [1, 2], true, [{1, [2]}, {"a"=>[-1.5, 7], 2=>3}, 16]]'
}

test_tachyon_objects() {
  cat >table.tachyon <<END
var base = {inherited: 5};
def make(n) {
  return [{proto: base}, {get: lambda(self) { return n; }}, {late: n},
$(rows 1000 "{unread: nil, at: [-2.5, 'e', {}], name: \"row\"}") []];
}
var table = make(1);
table.at(3).name = "changed";
table.at(4).more = 6;
System.print(table.at(0).inherited + table.at(1).get() + make(2).at(2).late + table.at(4).more);
System.print(make(3).at(3).name); System.print(table.at(3).name); System.print(table.at(4).name);
System.print(table.at(1002).at.at(0));
System.print(table.at(1002).at.at(1));
END
  runs_as_data table.tachyon
  [[ $(<out) == $'14\nrow\nchanged\nrow\n-2.5\ne' ]]
}

test_tamago_records() {
  local row='(-1_0, 2.5, "é;\u0000", [true, false, nothing, []], { a: 100000000000000000000, b: () }, P { x: 1, y: {} })'
  cat >table.tamago <<END
data P { x, y = 7 }; let mutable n = 0; define next() = begin n <- n + 1; n end
let row = $row; let table = [next(), P { x: next() }, { late: fun() -> n },
$(rows 2000 "$row") ...[next()]];
print((table size, table filter: _ =/= row, (table at: 3).late(), table at: 9));
print(match table at: 2003 with | (k, _, _, [_, ..._], { a }, P { x }) => k + a + x; end);
END
  runs_as_data table.tamago
  has out '(2004, [1, P { x: 2, y: 7 }, { late: <function> }, 3], 3, '"${row/1_0/10})"
  has out 99999999999999999991
}
