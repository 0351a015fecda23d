// The standard streams, used as they are: one that is non-blocking is waited for, and one that is closed stays so.
//
// Input and output go through C's buffers, so that foreign code's stay in order with them.
#pragma once

#include <cstdio>
#include <optional>
#include <string>
#include <string_view>

namespace ta::rt {

// Keeps the files that the program opens from taking the place of a closed stream.
void prepare_standard_streams();

// These say whether they could. If not, `errno` says why.

bool write_all(int descriptor, std::string_view bytes);

// Writes the text, and a line end if asked, in one piece, whatever other threads write.
bool put_output(std::string_view text, bool ends_line);
// Ends the last line that was put, unless it has its end.
bool finish_output_line();
bool flush_output();

// Writes after all that has been put to standard output, which may be the same file.
bool write_in_order(int descriptor, std::string_view bytes);

// Adds the bytes of standard input up to the next LF, or to the end. The caller has locked the stream.
bool take_input_line(std::string& bytes);

// The descriptor that a path such as /dev/stderr stands for, or a link to one. To open it would start a stream anew.
std::optional<int> descriptor_named(std::string path);

class StreamLock {
 public:
  explicit StreamLock(std::FILE* stream) : stream_(stream) { flockfile(stream_); }
  StreamLock(const StreamLock&) = delete;
  StreamLock& operator=(const StreamLock&) = delete;
  ~StreamLock() { funlockfile(stream_); }

 private:
  std::FILE* stream_;
};

}  // namespace ta::rt
