# shellcheck shell=bash
# What is promised of emitted code besides its results: no warnings, and memory that follows what is alive.

programs=${BASH_SOURCE[0]%/*}/../programs/tachyon

# Some warnings come only from the C++ compiler's optimizer, so it works at the same level.
compiles_cleanly() {
  for name in exception-variables-in-try func-closures-in-loops names-cpp-words program-worker-pool cpp-values; do
    tacc "$1" --emit=cxx -o "$name.cc" "$programs/$name.tachyon" 2>err
    tacc --cflags >flags
    prints '' xargs -a flags g++ "$1" -Wall -Wextra -c "$name.cc"
  done
}

test_no_warnings_at_O0() { compiles_cleanly -O0; }
test_no_warnings_at_O2() { compiles_cleanly -O2; }

# A turn makes more than 1,000 bytes, which the ring keeps from being optimized away: over 4 GB in all.
test_short_lived_objects_take_little_memory() {
  cat >churn.tachyon <<'END'
var text = "0123456789";
while (text.length() < 600) { text = text.concat(text); }
var numbers = [];
while (numbers.length() < 50) { numbers.add(numbers.length()); }
var ring = numbers.subvec(0, 50);
for (var turn = 0; turn < 4000000; turn = turn + 1) {
    var id = turn;
    ring.set(turn % 50, {text: text.substr(1, 600), numbers: numbers.subvec(0, 50), id: lambda(self) id});
}
System.print(ring.last().id() + ring.last().text.length() + ring.last().numbers.length());
System.print(FileSystem.read("/proc/self/status"));
END
  tacc churn.tachyon
  exits 0 ./churn
  [[ $(head -n 1 out) == 4000649 ]]
  read -r _ peak_kb _ < <(grep VmHWM out)
  ((peak_kb < 200 * 1000)) || fail "it took $peak_kb kB"
}
