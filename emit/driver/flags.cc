// The link flags are chosen for a quick build and a quick start: archives load faster than shared libraries, --static
// links too slowly to be the default, and mold or gold beats the default linker.
#include "emit/driver/flags.h"

#include <unistd.h>

#include <algorithm>

#include "lex/stream/environment.h"

namespace ta::driver {
namespace {

bool is_on_path(const std::string& program) {
  const Words folders = split(environment("PATH"), ":");
  return std::any_of(folders.begin(), folders.end(),
                     [&](const std::string& folder) { return access((folder + '/' + program).c_str(), X_OK) == 0; });
}

// One of them may be C++ too, and a process should have one copy of the C++ library.
bool may_load_libraries(const Request& request) {
  return !request.libraries.empty() || std::any_of(request.files.begin(), request.files.end(),
                                                   [](const std::string& file) { return file.ends_with(".so"); });
}

// What a kernel asks of its code. An interrupt handler may overwrite the bytes below the stack pointer and saves only
// the general registers; and there is no C library, unwinder or stack guard.
Words kernel_flags() {
  Words flags = {"-ffreestanding",
                 "-fno-exceptions",
                 "-fno-asynchronous-unwind-tables",
                 "-fno-unwind-tables",
                 "-fno-stack-protector",
                 "-mgeneral-regs-only",
                 "-fpie"};
#ifdef __x86_64__
  flags.emplace_back("-mno-red-zone");
#endif
  return flags;
}

}  // namespace

Words cxx_command() {
  const Words words = split(environment("CXX"), " \t\n");
  return words.empty() ? Words{"g++"} : words;
}

Words compile_flags(const Installation& installation, bool freestanding) {
  Words flags = split(TA_EMITTED_CODE_FLAGS, " ");
  if (freestanding) append(flags, kernel_flags());
  flags.push_back("-I" + installation.include_root());
  return flags;
}

Words optimization_flags(std::string_view level) {
  // Clang does this anyway. Unless it is asked, GCC vectorizes only a loop whose number of turns it knows.
  return level == "-O2" ? Words{"-O2", "-ftree-vectorize"} : Words{std::string(level)};
}

std::vector<Words> linker_choices() {
  for (const std::string& word : cxx_command()) {
    if (word.starts_with("-fuse-ld=")) return {Words{}};
  }
  std::vector<Words> choices;
  // Left to itself, mold would leave a child behind to finish.
  if (is_on_path("ld.mold")) choices.push_back({"-fuse-ld=mold", "-Wl,--no-fork"});
  if (is_on_path("ld.gold")) choices.push_back({"-fuse-ld=gold"});
  choices.emplace_back();
  return choices;
}

Words link_flags(const Request& request, const Installation& installation) {
  Words flags = {request.link_statically ? "-static" : "-no-pie", "-Wl,--as-needed,--gc-sections"};
  if (TA_HAS_STATIC_CXX_LIBRARY && !may_load_libraries(request)) append(flags, {"-static-libstdc++", "-static-libgcc"});
  for (const std::string& folder : request.library_folders) flags.push_back("-L" + as_argument(folder));
  for (const std::string& library : request.libraries) flags.push_back("-l" + library);
  if (request.debug) flags.emplace_back("-Wl,--undefined=ta_show");
  flags.push_back(installation.runtime_library());
  append(flags, split(TA_RUNTIME_NEEDS, " "));
  flags.emplace_back("-pthread");
  return flags;
}

std::string as_argument(const std::string& path) { return path.starts_with('/') ? path : "./" + path; }

}  // namespace ta::driver
