// What TangoFlex's runtime uses of the C library on 64-bit Linux, without its headers. The functions are bound by the
// assembler's names, and the ones chosen are those that an object file is least likely to define for itself.
#pragma once

#include "rt/core/base.h"

namespace ta::rt::libc {

#ifdef __GLIBC__
constexpr bool is_glibc = true;
#else
constexpr bool is_glibc = false;
#endif

// How glibc's FILE starts. That cannot change, since its own inline functions are compiled into programs.
struct File {
  int flags;
  const char* reading[3];
  const char* first_unwritten;
};
constexpr int has_failed_flag = 0x20;

struct Bytes {  // iovec
  const char* first;
  size_t size;
};

struct Awaited {  // pollfd
  int descriptor;
  short wanted;
  short found;
};

struct Limit {  // rlimit
  uint64_t soft;
  uint64_t hard;
};

constexpr int interrupted = 4;           // EINTR
constexpr int would_block = 11;          // EAGAIN
constexpr int get_flags = 3;             // F_GETFL
constexpr int non_blocking = 04000;      // O_NONBLOCK
constexpr int close_on_exec = 02000000;  // O_CLOEXEC
constexpr int path_only = 010000000;     // O_PATH
constexpr short writable = 4;            // POLLOUT
constexpr int stack_resource = 3;        // RLIMIT_STACK

extern File* output asm("stdout");
void lock(File* file) noexcept asm("flockfile");
void unlock(File* file) noexcept asm("funlockfile");
size_t put(const char* bytes, size_t size, size_t count, File* file) noexcept asm("fwrite_unlocked");
int put(int byte, File* file) noexcept asm("fputc_unlocked");
int flush(File* file) noexcept asm("fflush_unlocked");
int has_failed(File* file) noexcept asm("ferror_unlocked");
int descriptor_of(File* file) noexcept asm("fileno_unlocked");
int is_line_buffered(File* file) noexcept asm("__flbf");
size_t buffer_size(File* file) noexcept asm("__fbufsize");
size_t unwritten_size(File* file) noexcept asm("__fpending");
void discard_unwritten(File* file) noexcept asm("__fpurge");

int* last_error() noexcept asm("__errno_location");
int open(int folder, const char* path, int flags, ...) noexcept asm("openat");
int control(int descriptor, int command, ...) noexcept asm("fcntl");
ptrdiff_t write(int descriptor, const Bytes* parts, int count) noexcept asm("writev");
int wait(Awaited* awaited, size_t count, const void* timeout, const void* signals) noexcept asm("ppoll");

int at_exit(void (*function)()) noexcept asm("atexit");
[[noreturn]] void quit(int status) noexcept asm("_Exit");
int get_limit(int resource, Limit* limit) noexcept asm("getrlimit");
int set_limit(int resource, const Limit* limit) noexcept asm("setrlimit");

}  // namespace ta::rt::libc
