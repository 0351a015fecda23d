// What every runtime header starts from.
//
// The headers that emitted code includes pull in no libc or libstdc++ header beyond <stdint.h> and <stddef.h>:
// parsing those would cost many times what compiling a small program does. Fast paths are inline here, and all
// else is in the prebuilt library.
#pragma once

#include <stddef.h>
#include <stdint.h>

// Fast paths have internal linkage because they are compiled differently with and without TA_SINGLE_THREADED.
#ifdef __OPTIMIZE__
#define TA_INLINE [[gnu::always_inline, maybe_unused]] static inline
#else
#define TA_INLINE [[maybe_unused]] static inline
#endif

#define TA_LIKELY(condition) __builtin_expect(static_cast<bool>(condition), 1)
#define TA_UNLIKELY(condition) __builtin_expect(static_cast<bool>(condition), 0)

// The runtime is always linked into an executable, where a thread's variable is one addressing mode away.
#define TA_THREAD_LOCAL __thread __attribute__((tls_model("local-exec")))

namespace ta::rt {

// The source position that a failure is reported at.
struct Site {
  const char* file;
  uint32_t line;
  uint32_t column;
  const char* function = "";     // The name of the one that it is in.
  const Site* caller = nullptr;  // Where that was called from, if it is always the same.
};

// Emitted code defines TA_SINGLE_THREADED when its program cannot start a thread.
#ifdef TA_SINGLE_THREADED
constexpr bool concurrent = false;
#else
constexpr bool concurrent = true;
#endif

// Reads a word that another thread may write. What that thread wrote before it is visible too.
template <typename T>
TA_INLINE T load(const T& place) {
  if constexpr (concurrent) {
    T value;
    __atomic_load(&place, &value, __ATOMIC_ACQUIRE);
    return value;
  } else {
    return place;
  }
}

// Writes a word that another thread may read.
template <typename T>
TA_INLINE void store(T& place, T value) {
  if constexpr (concurrent) {
    __atomic_store(&place, &value, __ATOMIC_RELEASE);
  } else {
    place = value;
  }
}

// Writes `wanted` if `place` still holds `expected`; otherwise leaves what it holds in `expected`.
template <typename T>
TA_INLINE bool exchange(T& place, T& expected, T wanted) {
  return __atomic_compare_exchange_n(&place, &expected, wanted, false, __ATOMIC_ACQ_REL, __ATOMIC_ACQUIRE);
}

}  // namespace ta::rt
