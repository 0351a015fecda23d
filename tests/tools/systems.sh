# shellcheck shell=bash
# TangoFlex among C code: objects, libraries, and freestanding code.

examples=${BASH_SOURCE[0]%/*}/../../man/examples
ulimit -c 0

test_makefile_example() {
  cp "$examples"/checksum/{Makefile,main.c,crc32.tflex} .
  exits 0 make
  printf 123456789 >digits
  prints cbf43926 ./checksum <digits
  make -q
}

test_vga_example() {
  for ((bits = 9; bits <= 32; bits++)); do echo "$bits address lines reach $((1 << bits)) bytes"; done >screen
  echo 'ready [1f]' >>screen
  for compiler in g++ clang++; do
    for level in -O0 -O2; do
      CXX=$compiler prints '' tacc $level -c --freestanding "$examples/vga/vga.tflex"
      prints '' nm -u vga.o
      prints '' gcc -pie -fpie -o pc "$examples/vga/harness.c" vga.o
      prints "$(<screen)" ./pc
    done
  done
}

test_narrow_types_cross_to_c_and_back() {
  cat >narrow.tflex <<'END'
extern func c_less(a : int8, b : uint16) : int8
func twice(a : int8) : int8 { return a * 2 }
func next(a : uint8) : uint8 { return a + 1 }
func sum(a : int8, b : uint8, c : int16, d : uint16, e : int32, f : uint32, g : int8, h : uint16) : int64 {
    return (int64)a + (int64)b + (int64)c + (int64)d + (int64)e + (int64)f + (int64)g + (int64)h
}
func through_c(a : int8) : int64 { return (int64)c_less(a - 1, 65535) }
func tail(text : string, length : uint16 ptr) : string { length[0] = 7; return (string)((uint8 ptr)text + 1) }
END
  cat >main.c <<'END'
#include <stdint.h>
#include <stdio.h>
int8_t twice(int8_t);
uint8_t next(uint8_t);
int64_t sum(int8_t, uint8_t, int16_t, uint16_t, int32_t, uint32_t, int8_t, uint16_t);
int64_t through_c(int8_t);
const char* tail(const char*, uint16_t*);
int8_t c_less(int8_t a, uint16_t b) { return (int8_t)(a - b); }
int main(void) {
  uint16_t lengths[] = {1, 2};
  printf("%d %d %ld ", twice(100), next(255), sum(-1, 255, -1, 65535, -1, 4294967295U, -128, 65535));
  printf("%ld %s ", through_c(-128), tail("abc", lengths));
  printf("%d %d\n", lengths[0], lengths[1]);
}
END
  for compiler in g++ clang++; do
    for level in -O0 -O2; do
      CXX=$compiler prints '' tacc $level -c narrow.tflex
      gcc -O2 main.c narrow.o
      prints '-56 0 4295098489 -128 bc 7 2' ./a.out
    done
  done
}

test_objects_call_each_other() {
  printf '%s\n' 'var base : int = 40' 'func add(n : int) : int { print("adding"); return base + n }' >add.tflex
  printf '%s\n' 'extern func add(n : int) : int' 'var base : int = 1' \
    'func main(argv : string ptr, argc : int32) : int { print(argv[base]); return add(argc) }' >main.tflex
  refuses 1 main tacc add.tflex
  tacc -c add.tflex
  tacc -c main.tflex
  gcc -o by-gcc main.o add.o
  tacc -o by-tacc main.tflex add.o
  for program in ./by-gcc ./by-tacc; do
    exits 42 $program word
    [[ $(<out) == $'word\nadding' ]]
  done
  refuses 1 "no 'main'" tacc add.o
  tacc -c --emit=ir -o add.ir add.tflex
  refuses 1 "no 'main'" tacc add.ir
}

test_object_leaves_its_hosts_stack_limit() {
  printf '%s\n' 'func one() : int { return 1 }' 'var first : int = one()' 'func get() : int { return first }' >part.tflex
  printf '%s\n' '#include <stdio.h>' '#include <sys/resource.h>' 'int get(void);' \
    'int main(void) { struct rlimit l; getrlimit(RLIMIT_STACK, &l); printf("%d %lu", get(), l.rlim_cur); }' >host.c
  tacc -O0 -c part.tflex
  gcc host.c part.o
  ulimit -S -s 4096
  prints '1 4194304' ./a.out
}

test_object_may_define_memset() {
  cat >fill.tflex <<'END'
func memset(bytes : uint8 ptr, value : int, count : int64) : uint8 ptr {
    for (var i : int64 = 0 .. count - 1) { bytes[i] = (uint8)value }
    return bytes
}
func main() : int { var word : int = 0; memset((uint8 ptr)&word, 1, 3); print(word); return 0 }
END
  tacc -c fill.tflex
  objdump -r fill.o >relocations
  lacks relocations memset
  prints 65793 tacc run fill.o
}

test_libraries() {
  mkdir lib
  echo 'int triple(int n) { return 3 * n; }' >triple.c
  gcc -c triple.c
  ar rcs lib/libstatic.a triple.o
  gcc -shared -fpic -o lib/libshared.so triple.c
  printf '%s\n' 'extern func triple(n : int) : int' 'func main() : int { print(triple(14)); return 0 }' >main.tflex
  prints 42 tacc run -L lib -l static main.tflex
  LD_LIBRARY_PATH=lib prints 42 tacc run -Llib -lshared main.tflex
}

test_libm_needs_no_option() {
  printf '%s\n' 'extern func fegetround() : int' 'func main() : int { print(fegetround()); return 0 }' >main.tflex
  prints 0 tacc run main.tflex
  prints 0 tacc run --static main.tflex
}

test_missing_extern_is_reported_where_it_is_declared() {
  printf '%s\n' 'extern func unused() : int' 'extern func abs(n : int) : int' 'extern func absent() : int' \
    'func main() : int { return abs(absent()) + absent() }' >'a "ü".tflex'
  for linker in bfd gold mold; do
    CXX="g++ -fuse-ld=$linker" refuses 1 "'absent'" tacc -o program 'a "ü".tflex'
    [[ $(<err) == 'a "ü".tflex:3:13: error: '*-l* && $(wc -l <err) == 1 ]]
    absent program
  done
}

test_hosted_program_links_only_the_c_library() {
  echo 'func main() : int { print("hello"); return 0 }' >hello.tflex
  tacc hello.tflex
  prints hello ./hello
  nm -C hello >symbols
  lacks symbols GC_
  lacks symbols __cxa_throw
  [[ $(readelf -d hello | grep NEEDED) == *'[libc.so.6]' && $(readelf -d hello | grep -c NEEDED) == 1 ]]
}

test_endless_loop_stays_endless() {
  cat >spin.tflex <<'END'
extern func alarm(seconds : uint32) : uint32
func main(argc : int32, argv : string ptr) : int {
    alarm(1)
    while (argc != 0) { argc = argc + 2 }
    return 0
}
END
  for compiler in g++ clang++; do CXX=$compiler exits $((128 + $(kill -l ALRM))) tacc run spin.tflex; done
}

test_freestanding_code_is_fit_for_a_kernel() {
  cat >kernel.tflex <<'END'
extern func fill(place : int64 ptr) : void
func clear(p : uint8 ptr, n : int64) : void { for (var i : int64 = 0 .. n - 1) { p[i] = 0 } }
func copy(from : int64 ptr) : void { for (var i : int = 0 .. 999) { from[i] = from[i + 1000] } }
func length(s : string) : int64 { var n : int64 = 0; while (s[n] != 0) { n = n + 1 }; return n }
func leaf(i : int) : int { var word : int = 0x01020304; return (int)((uint8 ptr)&word)[i] }
func guarded() : int64 { var place : int64 = 0; fill(&place); return place }
END
  for compiler in g++ clang++; do
    for level in -O0 -O2; do
      CXX="$compiler -fstack-protector-all" prints '' tacc $level -c --freestanding kernel.tflex
      prints fill nm -u --format=just-symbols kernel.o
      objdump -hd kernel.o >code
      for unfit in eh_frame init_array xmm; do lacks code $unfit; done
      if grep -E -- '-0x[0-9a-f]+\(%rsp' code; then fail 'this uses the red zone'; fi
    done
  done
}

test_freestanding_by_hand_and_from_saved_ir() {
  tacc --freestanding --emit=cxx -o vga.cc "$examples/vga/vga.tflex"
  tacc --freestanding --cflags | xargs g++ -O2 -Wall -Wextra -Werror -c -o by-hand.o vga.cc
  tacc --freestanding --emit=ir -o vga.ir "$examples/vga/vga.tflex"
  tacc -c vga.ir
  for object in by-hand.o vga.o; do
    prints '' nm -u $object
    objdump -h $object >sections
    lacks sections eh_frame
  done
  tacc -c --emit=ir -o hosted.ir "$examples/vga/vga.tflex"
  refuses 1 --freestanding tacc -c --freestanding hosted.ir
}

test_freestanding_failure_is_a_trap() {
  cat >kernel.tflex <<'END'
func divide(n : int) : int { return 42 / n }
func count(stride : int) : int { var n : int = 0; for (var i : int = 1 .. 84 step stride) { n = n + 1 }; return n }
END
  for level in -O0 -O2; do
    tacc $level -c --freestanding kernel.tflex
    prints '' nm -u kernel.o
    for call in 'divide(argc - 1)' 'count(2 * argc - 2)'; do
      echo "int divide(int), count(int); int main(int argc, char** argv) { return $call; }" | gcc kernel.o -x c -
      exits 42 ./a.out argument
      exits $((128 + $(kill -l ILL))) ./a.out
    done
  done
}

test_freestanding_refusals() {
  echo 'func start() : void { print("hello") }' >prints.tflex
  refuses 1 "'print'" tacc -c --freestanding prints.tflex
  has err prints.tflex:1:23:
  absent prints.o
  echo 'func print(text : string) : void {}' >>prints.tflex
  prints '' tacc -c --freestanding prints.tflex

  printf '%s\n' 'func one() : int { return 1 }' 'var first : int = one()' >global.tflex
  refuses 1 constant tacc -c --freestanding global.tflex
  has err global.tflex:2:

  refuses 2 -c tacc --freestanding prints.tflex
  refuses 2 --freestanding tacc run --freestanding prints.tflex
  exits 1 tacc -c --freestanding hello.tachyon
  absent hello.o
}
