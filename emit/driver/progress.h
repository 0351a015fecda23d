// One line on stderr that says what a long build is doing. It must be erased before anything else is written.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>

namespace ta::driver {

class Progress {
 public:
  // Whether stderr is a terminal on which nothing else is likely to be writing.
  static bool has_terminal();

  // It shows nothing until it is enabled, nor in the first seconds after it is made.
  void enable() { is_enabled_ = true; }
  bool is_enabled() const { return is_enabled_; }

  void set_activity(std::string activity) { activity_ = std::move(activity); }

  // Brings the line up to date, and says in how many milliseconds to do so again: -1 for never.
  int refresh();
  void erase();

 private:
  using Clock = std::chrono::steady_clock;

  Clock::time_point start_ = Clock::now();
  bool is_enabled_ = false;
  std::string activity_;
  std::string shown_;
};

}  // namespace ta::driver
