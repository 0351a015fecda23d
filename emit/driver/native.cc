#include "emit/driver/native.h"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <optional>
#include <set>
#include <stdexcept>

#include "emit/driver/flags.h"
#include "emit/driver/job_slots.h"
#include "emit/driver/listings.h"
#include "emit/driver/manifest.h"
#include "emit/driver/unlined_headers.h"
#include "lex/stream/diagnostics.h"
#include "lex/stream/failure.h"
#include "lex/stream/file.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::driver {
namespace {

// An error at a place in the code, and not a complaint about an option, the disk or memory.
bool is_error_in_code(std::string_view line) {
  const size_t at = line.find(": error: ");
  return at != std::string_view::npos && at > 0 && std::isdigit(static_cast<unsigned char>(line[at - 1])) != 0 &&
         line.substr(0, at).find(':') != std::string_view::npos;
}

// The symbol that a linker says it lacks, if the line says so. There are two ways of putting it.
std::optional<std::string_view> undefined_symbol(std::string_view line) {
  for (const std::string_view words : {"undefined symbol: ", "undefined reference to "}) {
    const size_t at = line.find(words);
    if (at == std::string_view::npos) continue;
    std::string_view symbol = line.substr(at + words.size());
    if (symbol.starts_with('`') || symbol.starts_with('\'')) symbol.remove_prefix(1);
    return symbol.substr(0, symbol.find('\''));
  }
  return std::nullopt;
}

bool is_undefined_symbol(std::string_view line) { return undefined_symbol(line).has_value(); }

struct Step {
  std::string_view verb;
  bool (*blames_code)(std::string_view line);
  bool has_users_code;
  bool shows_warnings;
};

void start_compiler(Workspace& workspace, const Words& arguments, size_t job) {
  Words command = cxx_command();
  append(command, arguments);
  try {
    workspace.start_job(command, job);
  } catch (const Failure& failure) {
    throw Failure(fmt::format("{}; tacc needs a C++20 compiler, as g++ or in CXX", failure.what()));
  }
}

LoggedOutcome run_compiler(Workspace& workspace, const Words& arguments) {
  start_compiler(workspace, arguments, 0);
  return workspace.wait_for_job();
}

std::optional<std::string> first_complaint(const Step& step, std::string_view messages) {
  for (const std::string& line : split(messages, "\n")) {
    if (step.blames_code(line)) return line;
  }
  return std::nullopt;
}

// In JSON, the lines that quote the source or lead up to a message are left out. A linker may give no severity.
void pass_on(std::string_view messages, DiagnosticStyle style, Workspace& workspace) {
  if (style.format == DiagnosticFormat::Text) return workspace.report(messages);
  constexpr std::pair<std::string_view, Severity> labels[] = {{": error: ", Severity::Error},
                                                              {": fatal error: ", Severity::Error},
                                                              {": fatal: ", Severity::Error},
                                                              {": warning: ", Severity::Warning},
                                                              {": note: ", Severity::Note}};
  for (const std::string& line : split(messages, "\n")) {
    if (line.starts_with(' ') || line.ends_with(':') || line.ends_with(',')) continue;
    const auto* label = std::find_if(std::begin(labels), std::end(labels),
                                     [&](const auto& each) { return line.find(each.first) != std::string::npos; });
    if (label == std::end(labels)) {
      workspace.report(render_message(style, Severity::Note, "", line));
      continue;
    }
    const std::string place = line.substr(0, line.find(label->first));
    workspace.report(render_message(style, label->second, std::count(place.begin(), place.end(), ':') >= 2 ? place : "",
                                    line.substr(place.size() + label->first.size())));
  }
}

void judge(const Step& step, const LoggedOutcome& outcome, DiagnosticStyle style, Workspace& workspace) {
  if (outcome.succeeded() && !step.shows_warnings) return;
  const std::optional<std::string> complaint = first_complaint(step, outcome.messages);
  if (!outcome.succeeded() && complaint && !step.has_users_code) {
    throw std::runtime_error(fmt::format("the emitted C++ does not {} ({}); please report it, with the output of "
                                         "'tacc --emit=cxx'",
                                         step.verb, printable(*complaint)));
  }
  pass_on(outcome.messages, style, workspace);
  if (outcome.succeeded()) return;
  if (complaint) throw SilentFailure();
  throw Failure(fmt::format("the C++ compiler {} failed to {}, with {}", quote(shell_line(cxx_command())), step.verb,
                            describe(outcome)));
}

// Reports each missing `extern` where it was declared. Throws if that leaves the linker with nothing more to say.
void explain_missing_symbols(std::string_view messages, const Manifest& manifest, DiagnosticStyle style) {
  std::set<std::string> missing;
  for (const std::string& line : split(messages, "\n")) {
    if (const auto symbol = undefined_symbol(line)) missing.emplace(*symbol);
  }
  if (missing.contains("main")) throw NoMain();
  if (missing.empty()) return;
  for (const External& external : manifest.externals) {
    if (missing.erase(external.symbol) == 0) continue;
    write_messages(render_message(style, Severity::Error, external.location,
                                  fmt::format("no library defines the extern function {}; name one that does with -l, "
                                              "or an object file before the program",
                                              quote(external.symbol))));
  }
  if (missing.empty()) throw SilentFailure();
}

Words compile_arguments(const Request& request, const Installation& installation, const Manifest& manifest) {
  Words arguments = compile_flags(installation, manifest.freestanding);
  append(arguments, optimization_flags(request.level));
  arguments.emplace_back("-pipe");

  // An object file may be linked by others, in their own way.
  if (request.goal == Form::Executable) arguments.emplace_back("-fno-pie");
  // It may also export a `memset`, whose loop must not become a call to itself.
  if (request.goal == Form::Object) arguments.emplace_back("-fno-builtin");
  return arguments;
}

Words header_search(const Request& request, const Words& foreign_sources) {
  Words arguments;
  if (foreign_sources.empty()) return arguments;
  for (const std::string& name : foreign_sources) append(arguments, {"-iquote", as_argument(folder_of(name))});
  for (const std::string& folder : request.import_folders) arguments.push_back("-I" + as_argument(folder));
  return arguments;
}

Words prepare_for_debugger(const Request& request, const Installation& installation, const Workspace& workspace) {
  Words arguments = {"-g", "-DTA_DEBUG", "-fdebug-prefix-map=" + workspace.path("") + "="};
  if (request.level != "-O0") return arguments;
  copy_unlined_headers(installation.include_root(), workspace.path("include"));
  // In a section of its own, a function without lines does not seem to go on from the last line of another.
  append(arguments, {"-I" + workspace.path("include"), "-ffunction-sections"});
  return arguments;
}

std::optional<Words> files_listed_in(const std::string& listing, Words (*read)(std::string_view),
                                     const Workspace& workspace) {
  if (!identify_file(listing)) return std::nullopt;
  Words files = read(read_product(listing));
  std::erase_if(files, [&](const std::string& file) { return workspace.holds(file); });
  return files;
}

struct Unit {
  Words arguments;
  bool has_users_code;
};

// The first failure is the only one that is heard of: it ends the build, and so the other compilers.
void compile_side_by_side(std::span<const Unit> units, const Request& request, Workspace& workspace) {
  JobSlots slots(request.jobs);
  for (size_t next = 0; next < units.size() || slots.taken() > 0;) {
    for (; next < units.size() && slots.take(); ++next) start_compiler(workspace, units[next].arguments, next);
    const std::string count = fmt::format(", {} of {} units done", next - slots.taken(), units.size());
    workspace.progress().set_activity("compiling" + (units.size() > 1 ? count : ""));
    const std::optional<EndedJob> ended =
        workspace.wait_for_job_or(next < units.size() ? slots.descriptor_to_await() : -1);
    if (!ended) continue;
    slots.give_back();
    const bool has_users_code = units[ended->number].has_users_code;
    judge({"compile", is_error_in_code, has_users_code, /*shows_warnings=*/has_users_code}, ended->outcome,
          request.style, workspace);
  }
}

// As ta-emit names the units: `first`, and then that with a number before its extension.
std::string unit_file(std::filesystem::path first, size_t unit, std::string_view extension) {
  return first.replace_extension(unit == 0 ? std::string(extension) : fmt::format(".{}{}", unit, extension));
}

Words object_files(const std::string& emitted, const Manifest& manifest) {
  Words files;
  for (size_t unit = 0; unit < manifest.units; ++unit) files.push_back(unit_file(emitted, unit, ".o"));
  return files;
}

// The product is the first unit's object file. That unit has the user's C++, and reads every header that another does.
Product compile(const Request& request, const Installation& installation, Workspace& workspace,
                const std::string& emitted, const Manifest& manifest, Listing listing) {
  const Words objects = object_files(emitted, manifest);
  const std::string headers = workspace.path("headers.d");
  const bool has_users_code = !manifest.foreign_sources.empty();
  const bool lists = listing == Listing::Everything || (listing == Listing::UsersHeaders && has_users_code);

  Words common = request.debug ? prepare_for_debugger(request, installation, workspace) : Words{};
  append(common, compile_arguments(request, installation, manifest));
  std::vector<Unit> units(manifest.units, {common, /*has_users_code=*/false});
  Unit& first = units.front();
  first.has_users_code = has_users_code;
  append(first.arguments, header_search(request, manifest.foreign_sources));
  if (lists)
    append(first.arguments, {listing == Listing::Everything ? "-MD" : "-MMD", "-MT", "program.o", "-MF", headers});
  for (size_t i = 0; i < units.size(); ++i)
    append(units[i].arguments, {"-c", unit_file(emitted, i, ".cc"), "-o", objects[i]});
  compile_side_by_side(units, request, workspace);

  Product object{objects.front(), manifest.foreign_sources};
  if (lists) object.headers = files_listed_in(headers, read_compiler_listing, workspace);
  return object;
}

// An older compiler or linker may refuse what we could do without: g++ 11 does not know mold. Asking it first would
// cost every build a process, so each choice is tried until one is not refused.
LoggedOutcome run_linker(Workspace& workspace, const Words& arguments, const Words& listing_options) {
  std::vector<Words> choices = linker_choices();
  for (Words& choice : choices) append(choice, listing_options);
  if (!listing_options.empty()) choices.emplace_back();
  LoggedOutcome outcome;
  for (Words& choice : choices) {
    append(choice, arguments);
    outcome = run_compiler(workspace, choice);
    const auto mentions = [&](std::string_view option) { return outcome.messages.find(option) != std::string::npos; };
    if (outcome.succeeded() || !(mentions("-fuse-ld=") || mentions("--dependency-file"))) break;
  }
  return outcome;
}

// `arguments` start as the program's object files, and `product` as what compiling those gave.
Product link(Words arguments, Product product, const Request& request, const Inputs& inputs,
             const Installation& installation, Workspace& workspace, const Manifest& manifest, Listing listing) {
  workspace.progress().set_activity("linking");
  for (const std::string& object : inputs.objects) arguments.push_back(as_argument(object));
  append(arguments, link_flags(request, installation));
  product.path = workspace.path("program");
  append(arguments, {"-o", product.path});

  const std::string linked = workspace.path("linked.d");
  const bool lists = listing == Listing::Everything;
  const LoggedOutcome outcome =
      run_linker(workspace, arguments, lists ? Words{"-Xlinker", "--dependency-file=" + linked} : Words{});
  if (!outcome.succeeded()) explain_missing_symbols(outcome.messages, manifest, request.style);
  const bool has_users_cxx = !inputs.objects.empty() || !manifest.foreign_sources.empty();
  judge({"link", is_undefined_symbol, has_users_cxx || !manifest.externals.empty(), /*shows_warnings=*/has_users_cxx},
        outcome, request.style, workspace);
  if (lists) product.linked = files_listed_in(linked, read_linker_listing, workspace);
  return product;
}

}  // namespace

Product build_native(const Request& request, const Inputs& inputs, const Installation& installation,
                     Workspace& workspace, const std::string& emitted, Listing listing) {
  if (inputs.program.empty()) return link({}, {}, request, inputs, installation, workspace, {}, listing);
  const Manifest manifest = read_manifest(read_product(emitted));
  if (request.freestanding && !manifest.freestanding) {
    throw Failure("this IR was not made with --freestanding; start again from the source");
  }
  Product object = compile(request, installation, workspace, emitted, manifest, listing);
  if (request.goal == Form::Object) return object;
  return link(object_files(emitted, manifest), std::move(object), request, inputs, installation, workspace, manifest,
              listing);
}

}  // namespace ta::driver
