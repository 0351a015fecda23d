#include "emit/run/repl/terminal.h"

#include <fcntl.h>
#include <langinfo.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <clocale>
#include <csignal>
#include <cwchar>
#include <fstream>

#include "lex/stream/environment.h"
#include "lex/stream/fmt.h"
#include "rt/core/interrupt.h"
#include "rt/core/io.h"
#include "rt/core/streams.h"

namespace ta::repl {
namespace {

namespace fs = std::filesystem;

constexpr int lines_of_history = 1000;

// Source is UTF-8 whatever the locale, and in any other libedit would drop what is not ASCII.
EditLine* start_editor(std::FILE* screen) {
  std::setlocale(LC_CTYPE, "");
  if (std::string_view(nl_langinfo(CODESET)) != "UTF-8") std::setlocale(LC_CTYPE, "C.UTF-8");
  return el_init("ta-repl", stdin, screen, stderr);
}

fs::path find_history_file(std::string_view name) {
  fs::path state = environment("XDG_STATE_HOME");
  if (!state.is_absolute()) state = fs::path(environment("HOME")) / ".local/state";
  return state.is_absolute() ? state / "tacc" / fmt::format("{}-history", name) : fs::path();
}

std::atomic<bool> was_continued = false;

// After Ctrl-Z the shell has set the terminal its own way, and written on it.
void notice_continuation() {
  struct sigaction action {};
  action.sa_handler = [](int) { was_continued = true; };
  action.sa_flags = SA_RESTART;
  sigaction(SIGCONT, &action, nullptr);
}

void take_terminal_back(EditLine* editor) {
  el_set(editor, EL_PREP_TERM, 0);
  el_set(editor, EL_PREP_TERM, 1);
  el_set(editor, EL_REFRESH);
}

// Returns false for Ctrl-C. The signals are let in only during the wait, so that one just before it is not missed.
bool await_key(EditLine* editor) {
  sigset_t awaited;
  sigset_t usual;
  sigemptyset(&awaited);
  sigaddset(&awaited, SIGINT);
  sigaddset(&awaited, SIGCONT);
  pthread_sigmask(SIG_BLOCK, &awaited, &usual);
  pollfd input{STDIN_FILENO, POLLIN, 0};
  do {
    if (was_continued.exchange(false)) take_terminal_back(editor);
  } while (!rt::interrupt_is_pending && ppoll(&input, 1, nullptr, &usual) < 0 && errno == EINTR);
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  return !rt::interrupt_is_pending;
}

// As libedit wants it: 1 for a character, 0 at the end and -1 to give up the line. Bytes that are not UTF-8 are
// dropped.
int read_character(EditLine* editor, wchar_t* character) {
  for (std::mbstate_t state{}; await_key(editor);) {
    char byte = 0;
    const ssize_t count = read(STDIN_FILENO, &byte, 1);
    if (count < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (count <= 0) return 0;
    const size_t length = std::mbrtowc(character, &byte, 1, &state);
    if (length <= 1) return 1;
    if (length == static_cast<size_t>(-1)) state = {};
  }
  return -1;
}

// It ends between two characters.
std::string common_start(const std::string& first, const std::string& last) {
  auto end = std::mismatch(first.begin(), first.end(), last.begin(), last.end()).first;
  while (end != first.begin() && end != first.end() && (static_cast<unsigned char>(*end) & 0xC0) == 0x80) --end;
  return {first.begin(), end};
}

}  // namespace

Terminal::Terminal(std::string_view name, Complete complete)
    : complete_(std::move(complete)),
      screen_(isatty(STDOUT_FILENO) == 1 ? stdout : stderr),
      history_file_(find_history_file(name)),
      history_(history_init(), history_end),
      editor_(start_editor(screen_), el_end) {
  if (!history_ || !editor_) throw std::bad_alloc();
  load_history();
  notice_continuation();
  EditLine* editor = editor_.get();
  el_set(editor, EL_CLIENTDATA, this);
  el_set(
      editor, EL_PROMPT, +[](EditLine* asking) { return of(asking).prompt_.data(); });
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_SIGNAL, 1);
  el_set(editor, EL_HIST, history, history_.get());
  el_set(editor, EL_GETCFN, read_character);
  el_set(
      editor, EL_ADDFN, "complete", "Complete a name", +[](EditLine* asking, int) { return of(asking).on_tab(); });
  el_set(editor, EL_BIND, "^I", "complete", nullptr);
  el_set(editor, EL_BIND, "^R", "em-inc-search-prev", nullptr);
  el_set(editor, EL_BIND, "^W", "ed-delete-prev-word", nullptr);
  el_set(editor, EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
  el_source(editor, nullptr);
}

Terminal& Terminal::of(EditLine* editor) {
  Terminal* terminal = nullptr;
  el_get(editor, EL_CLIENTDATA, &terminal);
  return *terminal;
}

std::optional<std::string> Terminal::read_line(std::string prompt) {
  prompt_ = std::move(prompt);
  if (screen_ == stdout) rt::finish_output_line();
  rt::flush_output();
  // The end of input that a program met was only a Ctrl-D.
  std::clearerr(stdin);
  el_resize(editor_.get());
  // Left to itself, libedit takes the terminal only after it has shown the prompt.
  el_set(editor_.get(), EL_PREP_TERM, 1);
  was_continued = false;
  int count = 0;
  const char* typed = el_gets(editor_.get(), &count);
  if (typed == nullptr || count <= 0) {
    rt::check_interrupt();
    end_line();
    return std::nullopt;
  }
  const std::string line(rt::without_line_end(typed));
  remember(line);
  return line + '\n';
}

void Terminal::end_line() {
  std::fputc('\n', screen_);
  std::fflush(screen_);
}

// The file is a plain line for each, and is only added to until it is twice too long, so that several REPLs can share
// it. A history that cannot be read or written is done without.
void Terminal::load_history() {
  HistEvent event{};
  history(history_.get(), &event, H_SETSIZE, lines_of_history);
  history(history_.get(), &event, H_SETUNIQUE, 1);
  std::error_code unused;
  fs::create_directories(history_file_.parent_path(), unused);
  if (!fs::is_regular_file(history_file_, unused)) return;

  std::vector<std::string> lines;
  std::ifstream file(history_file_);
  for (std::string line; std::getline(file, line);) lines.push_back(line);
  std::string kept;
  for (size_t i = lines.size() - std::min<size_t>(lines.size(), lines_of_history); i < lines.size(); ++i) {
    history(history_.get(), &event, H_ENTER, lines[i].c_str());
    kept += lines[i] + '\n';
  }
  if (lines.size() > size_t{2} * lines_of_history) std::ofstream(history_file_) << kept;
}

void Terminal::remember(const std::string& line) {
  HistEvent event{};
  if (line.find_first_not_of(" \t") == std::string::npos || history(history_.get(), &event, H_ENTER, line.c_str()) <= 0)
    return;
  const int file = open(history_file_.c_str(), O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC | O_NONBLOCK, 0600);
  if (file < 0) return;
  rt::write_all(file, line + '\n');
  close(file);
}

// Where no name has been started it indents, as it must for pasted code.
unsigned char Terminal::on_tab() {
  const LineInfo* info = el_line(editor_.get());
  const std::string_view line(info->buffer, info->cursor);
  const auto [typed, names] = complete_(line);
  if (typed == 0 && !line.ends_with('.')) return el_insertstr(editor_.get(), "  ") == 0 ? CC_REFRESH : CC_ERROR;
  if (names.empty()) return CC_REFRESH_BEEP;
  const std::string more = common_start(*names.begin(), *names.rbegin()).substr(typed);
  if (!more.empty()) el_insertstr(editor_.get(), more.c_str());
  if (!more.empty() || names.size() == 1) return CC_REFRESH;
  list(names);
  return CC_REDISPLAY;
}

void Terminal::list(const std::set<std::string>& names) {
  int screen_width = 0;
  el_get(editor_.get(), EL_GETTC, "co", &screen_width, nullptr);
  size_t width = 0;
  for (const std::string& name : names) width = std::max(width, name.size() + 2);
  const size_t columns = std::max<size_t>(static_cast<size_t>(std::max(screen_width - 1, 0)) / width, 1);
  std::string text;
  size_t count = 0;
  for (const std::string& name : names) text += fmt::format("{}{:{}}", count++ % columns == 0 ? "\n" : "", name, width);
  std::fputs(text.c_str(), screen_);
  end_line();
}

}  // namespace ta::repl
