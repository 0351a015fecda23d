// What is to be made of a program, besides an executable. A language that cannot make such a thing ignores `object`
// and refuses the others.
#pragma once

namespace ta::check {

struct Options {
  bool object = false;        // C can call its functions, and it needs no `main`.
  bool freestanding = false;  // An object that uses no library.
  bool test = false;          // It runs its tests, in place of its `main`.
};

}  // namespace ta::check
