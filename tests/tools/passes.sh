# shellcheck shell=bash
# Orders of passes that no -O level has: each must leave a program that compiles cleanly and does the same.

# runs_after PASSES TEXT: program.tachyon prints that.
runs_after() {
  ta-lex program.tachyon | ta-parse | ta-check | ta-opt --passes="$1" | ta-emit -o program.cc
  echo "$(tacc --cflags) program.cc $(tacc --libs)" | xargs g++ -Wall -Wextra -Werror -o program
  prints "$2" ./program
}

test_inference_goes_past_a_reference_that_is_not_set() {
  cat >program.tachyon <<'END'
def counter() {
    var count = 0;
    return lambda() count = count + 1;
}
System.print(counter()());
END
  runs_after prune,promote,specialize 1
}

test_a_value_that_is_only_a_witness_draws_no_warning() {
  cat >program.tachyon <<'END'
def shown(x) {
    x + 1;
    return x;
}
System.print(shown(Math.floor(Math.rand())));
END
  runs_after prune,promote,dead-code,specialize,dead-code 0
}

test_remarks_name_what_stays_dynamic_in_loops() {
  cat >mixed.tamago <<'END'
define main: args = begin
  let mutable total = 0;
  for n in 1 to: 100 begin total <- total + n end
  for x in [1, 2.5, args size] begin print(x * 2) end
  total;
end
END
  tacc --emit=ir mixed.tamago >plain.ir
  ta-opt --remarks plain.ir 2>remarks | cmp - <(ta-opt plain.ir)
  grep -q '^mixed.tamago:4:46: note: .* may be integer or float$' remarks
  prints 0 awk '/^mixed.tamago:3:/ { n++ } END { print n + 0 }' remarks
}

test_long_top_level_is_split_and_does_the_same() {
  {
    echo 'var total = System.args().length(); var kept = [total];'
    for n in {1..150}; do
      echo "for (var i = 0; i < total % 3; i = i + 1) { kept.push(i); }"
      echo "try { total = (total * 31 + kept.length() + $n) % 1009; if (total % 5 == 0) { nil.oops; } } catch (e) { total = total + 1; }"
    done
    echo 'System.print(total); System.print(kept.length());'
  } >long.tachyon
  (($(tacc --emit=opt long.tachyon | ta-dump | grep -c '^function ') > 4))
  prints "$(tacc --emit=ir long.tachyon | ta-emit >whole.cc && eval "g++ $(tacc --cflags) whole.cc $(tacc --libs)" && ./a.out)" \
    tacc run -O1 long.tachyon
}

test_methods_of_many_vectors_are_still_found() {
  for n in {1..300}; do echo "var v$n = [$n]; v$n.push(System.args().length()); System.print(v$n.length());"; done >many.tachyon
  tacc --emit=opt many.tachyon | ta-dump >text
  has text vector.push
  lacks text member.get
}

test_long_function_is_split_unless_it_recurs() {
  {
    printf '%s\n' 'func long(total : int) : int {' 'var kept : int = 0'
    for n in {1..200}; do
      echo "for (var i : int = 0 .. total % 3) { kept = kept + i }"
      echo "total = (total * 31 + kept + $n) % 1009"
    done
    printf '%s\n' 'return total }' 'func main(argv : string ptr, argc : int32) : int {' 'print(long(argc))' \
      'print(long(7))' 'return 0 }'
  } >long.tflex
  tacc --emit=ir long.tflex | ta-emit >whole.cc
  eval "g++ $(tacc --cflags) whole.cc $(tacc --libs)"
  (($(tacc -O1 --emit=opt long.tflex | ta-dump | grep -c '^function @long') > 2))
  prints "$(./a.out)" tacc run -O1 long.tflex
  tacc --emit=ir long.tflex | ta-opt --passes=split >with-locals.ir
  prints "$(./a.out)" tacc run -O0 with-locals.ir
  prints 1 grep -c '^function @long' <(tacc -O0 --emit=opt long.tflex | ta-dump)
  sed -i 's/^return total/if (total < 0) { return long(1) }\n&/' long.tflex
  prints 1 grep -c '^function @long' <(tacc --emit=ir long.tflex | ta-opt --passes=split | ta-dump)
}

test_where_inference_gives_up_other_values_keep_their_speed() {
  {
    echo 'var rows = []; var numbers = [1, 2]; var total = 0;'
    for ((i = 0; i < 4200; i++)); do echo "rows.add([rows]);"; done
    echo 'rows.at(5).last = lambda(self) 7;'
    echo 'for (var i = 0; i < 9; i = i + 1) { total = total + numbers.at(i % 2) + numbers.last(); numbers.add(2); }'
    echo 'for (var i = 0; i < 9; i = i + 1) { total = total + rows.at(i).length(); }'
    echo 'System.print(total + rows.at(5).last() + rows.at(6).last().length());'
  } >crowd.tachyon
  ta-lex crowd.tachyon | ta-parse | ta-check | ta-opt --remarks -o crowd.ir 2>remarks
  prints 4247 ta-run crowd.ir
  grep -E 'looked up|indirect|kind is tested' remarks >dynamic
  has dynamic crowd.tachyon:4204:
  lacks dynamic crowd.tachyon:4203:
}
