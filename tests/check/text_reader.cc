// A line is a declaration, a label or an instruction. Whatever can be named before its own line is numbered first.
#include "tests/check/text_reader.h"

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <map>
#include <span>

#include "lex/stream/failure.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::test {
namespace {

using namespace ir;

template <typename Number>
std::optional<Number> to_number(std::string_view digits, int base = 10) {
  Number number{};
  const auto [end, error] = std::from_chars(digits.begin(), digits.end(), number, base);
  return end == digits.end() && error == std::errc() ? std::optional(number) : std::nullopt;
}

// The words of one line, and a place among them.
class Line {
 public:
  Line(std::string_view text, size_t number) : number_(number) {
    while (!text.empty() && text.front() != ';') {
      const size_t size = word_size(text);
      if (text.front() != ' ') words_.push_back(text.substr(0, size));
      text.remove_prefix(size);
    }
  }

  std::span<const std::string_view> words() const { return words_; }
  std::string_view peek() const { return next_ < words_.size() ? words_[next_] : ""; }
  bool at_end() const { return peek().empty(); }

  std::string_view take() {
    if (at_end()) fail("it stops short");
    return words_[next_++];
  }

  bool accept(std::string_view word) {
    if (peek() != word) return false;
    ++next_;
    return true;
  }

  void expect(std::string_view word) {
    if (!accept(word)) fail(fmt::format("expected {}, not {}", quote(word), quote(peek())));
  }

  template <typename Number>
  Number number() {
    const std::string_view word = take();
    if (const auto number = to_number<Number>(word)) return *number;
    fail(fmt::format("{} is no whole number", quote(word)));
  }

  double floating() {
    const std::string word(take());
    char* end = nullptr;
    const double number = std::strtod(word.c_str(), &end);
    if (*end != '\0') fail(fmt::format("{} is no number", quote(word)));
    return number;
  }

  std::string string() {
    std::string_view rest = take();
    if (rest.front() != '"') fail(fmt::format("{} is no string", quote(rest)));
    std::string bytes;
    for (rest = rest.substr(1, rest.size() - 2); !rest.empty();) rest.remove_prefix(append_character(bytes, rest));
    return bytes;
  }

  template <typename Table>
  const auto* accept_row(const Table& table) {
    const auto row = std::find_if(table.begin(), table.end(), [&](const auto& each) { return accept(each.name); });
    return row == table.end() ? nullptr : &*row;
  }

  template <typename Table>
  const auto& row(const Table& table) {
    if (const auto* row = accept_row(table)) return *row;
    fail(fmt::format("{} is not known here", quote(peek())));
  }

  // Items between commas and parentheses, if a list comes next.
  template <typename ReadItem>
  void list(ReadItem read_item) {
    if (!accept("(") || accept(")")) return;
    do read_item();
    while (accept(","));
    expect(")");
  }

  [[noreturn]] void fail(std::string_view problem) const {
    throw Failure(fmt::format("line {}: {}", number_, problem));
  }

 private:
  size_t word_size(std::string_view text) const {
    if (text.front() == '"') {
      for (size_t i = 1; i < text.size(); i += text[i] == '\\' ? 2 : 1) {
        if (text[i] == '"') return i + 1;
      }
      fail("a string is not closed");
    }
    constexpr std::string_view separators = " ;(),:=|{}";
    size_t end = text.find_first_of(separators);
    while (end != std::string_view::npos && text.substr(end, 2) == "::") end = text.find_first_of(separators, end + 2);
    return std::clamp<size_t>(end, 1, text.size());
  }

  // Gives the size of its spelling.
  size_t append_character(std::string& bytes, std::string_view text) const {
    const auto hexadecimal = [&](std::string_view digits) {
      if (const auto code = to_number<uint32_t>(digits, 16)) return *code;
      fail("a string has a bad escape");
    };
    if (text.front() != '\\') {
      bytes += text.front();
      return 1;
    }
    switch (text[1]) {
      case 'x': bytes += static_cast<char>(hexadecimal(text.substr(2, 2))); return std::min<size_t>(4, text.size());
      case 'u': {
        const size_t end = text.find('}');
        append_utf8(bytes, hexadecimal(end == std::string_view::npos ? "" : text.substr(3, end - 3)));
        return end + 1;
      }
      case 'n': bytes += '\n'; return 2;
      case 'r': bytes += '\r'; return 2;
      case 't': bytes += '\t'; return 2;
      default: bytes += text[1]; return 2;
    }
  }

  size_t number_;
  std::vector<std::string_view> words_;
  size_t next_ = 0;
};

// Numbers things in the order of their declarations.
template <typename Key>
class Labels {
 public:
  void declare(std::string_view label) { ids_.try_emplace(label, count_++); }

  Key find(Line& line) const {
    const auto found = ids_.find(line.peek());
    if (found == ids_.end()) line.fail(fmt::format("{} is not declared", quote(line.peek())));
    line.take();
    return found->second;
  }

 private:
  std::map<std::string_view, Key> ids_;
  size_t count_ = 0;
};

class TextReader {
 public:
  Module read(std::span<Line> lines) {
    module_.runtime = "tachyon";
    for (const Line& line : lines) {
      if (line.words().size() < 2) continue;
      if (line.peek() == "function") functions_.declare(line.words()[1]);
      if (line.peek() == "global") globals_.declare(line.words()[1]);
    }
    for (auto line = lines.begin(); line != lines.end(); ++line) {
      if (line->accept("function")) {
        const auto end = std::find_if(line, lines.end(), [](const Line& each) { return each.peek() == "}"; });
        if (end == lines.end()) line->fail("the function is not closed");
        read_function(*line, {line + 1, end});
        (line = end)->take();
      } else {
        read_declaration(*line);
      }
    }
    for (const Line& line : lines) {
      if (!line.at_end()) line.fail(fmt::format("did not expect {}", quote(line.peek())));
    }
    for (Function& function : module_.functions) {
      for_each_instruction(function, [&](const Instruction& instruction) { infer_result(function, instruction); });
    }
    return std::move(module_);
  }

 private:
  // @twice.2 is the second thing that is named twice.
  static std::string_view name_in(std::string_view label) { return label.substr(1, label.find('.') - 1); }

  static Type read_type(Line& line) { return line.row(type_table).type; }
  StringId read_string(Line& line) { return module_.strings.intern(line.string()); }

  static Kinds read_kinds(Line& line) {
    Kinds kinds;
    do kinds |= {line.row(kind_table).kind};
    while (line.accept("|"));
    return kinds;
  }

  void read_declaration(Line& line) {
    if (line.accept("runtime")) {
      module_.runtime = line.take();
      if (const auto* row = line.accept_row(environments)) module_.environment = row->environment;
      module_.laid_out = line.accept("laid_out");
    } else if (line.accept("global")) {
      module_.globals.add(read_global(line));
    } else if (line.accept("export")) {
      const std::string symbol(line.take());
      line.expect("=");
      module_.exports.push_back({symbol, functions_.find(line)});
    } else if (line.accept("shape")) {
      shapes_.declare(line.take());
      Shape shape;
      line.list([&] { shape.keys.push_back(read_string(line)); });
      if (line.accept("named")) shape.name = read_string(line);
      while (!line.at_end()) shape.traits |= {line.row(trait_table).trait};
      module_.shapes.add(std::move(shape));
    } else if (line.peek() == "primitive" || line.peek() == "extern") {
      module_.primitives.add(read_primitive(line));
    }
  }

  Global read_global(Line& line) {
    Global global{{Type::Void, module_.strings.intern(name_in(line.take()))}};
    line.expect(":");
    global.type = read_type(line);
    if (!line.accept("=")) return global;
    const ImmediateKind kind = line.peek().starts_with('"')   ? ImmediateKind::String
                               : line.peek().starts_with('@') ? ImmediateKind::Global
                                                              : ImmediateKind::Integer;
    global.initial = read_immediate(line, kind);
    return global;
  }

  Primitive read_primitive(Line& line) {
    const bool is_external = line.take() == "extern";
    primitives_.declare(line.peek());
    Primitive primitive{.symbol = std::string(line.take())};
    // It takes a place in a source to mark a function as C's.
    if (is_external) primitive.external = {module_.sources.add({"externs", "", SourceRole::Input})};
    line.list([&] { primitive.parameters.push_back(read_type(line)); });
    line.expect("->");
    primitive.result = read_type(line);
    if (line.accept("of")) primitive.gives = read_kinds(line);
    while (!line.at_end()) primitive.effects |= {line.row(effect_table).effect};
    return primitive;
  }

  void read_function(Line& head, std::span<Line> body) {
    function_ = {.name = std::string(name_in(head.take()))};
    head.expect("->");
    function_.result = read_type(head);
    while (!head.accept("{")) {
      if (head.accept("borrows_site")) {
        function_.borrows_site = true;
      } else if (head.accept("method")) {
        function_.is_method = true;
      } else if (head.accept("captures")) {
        function_.captures = head.number<uint32_t>();
      } else if (head.accept("optional")) {
        function_.optional = head.number<uint32_t>();
      } else {
        module_.*head.row(roles).function = module_.functions.next_id();
      }
    }
    number_blocks_and_values(body);
    BlockId block;
    for (Line& line : body) {
      if (line.accept("local")) {
        locals_.declare(line.peek());
        function_.locals.add(read_variable(line));
      } else if (line.peek().starts_with('^')) {
        block = function_.blocks.add(read_label(line));
      } else {
        if (!block) line.fail("an instruction comes before any block");
        function_.blocks[block].instructions.push_back(read_instruction(line));
      }
    }
    module_.functions.add(std::move(function_));
  }

  // A value that has a number keeps it, and those with words come after.
  void number_blocks_and_values(std::span<const Line> body) {
    blocks_ = {};
    locals_ = {};
    values_.clear();
    size_t count = 0;
    for (const Line& line : body) {
      if (line.peek().starts_with('^')) blocks_.declare(line.peek());
      for (const std::string_view word : line.words()) {
        const auto number = word.starts_with('%') ? to_number<uint16_t>(word.substr(1)) : std::nullopt;
        if (!number) continue;
        values_[word] = ValueId(*number);
        count = std::max(count, size_t{*number} + 1);
      }
    }
    function_.values.resize(count, {Type::Void});
  }

  ValueId read_value(Line& line) {
    if (!line.peek().starts_with('%')) line.fail(fmt::format("{} is no value", quote(line.peek())));
    ValueId& value = values_[line.take()];
    if (!value) value = function_.values.add({Type::Void});
    return value;
  }

  // LABEL [NAME] [: TYPE]
  Variable read_variable(Line& line) {
    std::string_view name = line.take().substr(1);
    if (line.peek() != ":" && line.peek() != "=") {
      name = line.take();
    } else if (to_number<uint32_t>(name)) {
      name = "";
    }
    return {line.accept(":") ? read_type(line) : Type::Void, name.empty() ? StringId() : module_.strings.intern(name)};
  }

  ValueId read_definition(Line& line) {
    Line ahead = line;
    const ValueId value = read_value(ahead);
    function_.values[value] = read_variable(line);
    return value;
  }

  Edge read_edge(Line& line) {
    Edge edge{blocks_.find(line)};
    line.list([&] { edge.arguments.push_back(read_value(line)); });
    return edge;
  }

  Block read_label(Line& line) {
    Block block;
    line.take();
    line.list([&] { block.parameters.push_back(read_definition(line)); });
    if (line.accept("handler")) block.handler = read_edge(line);
    line.expect(":");
    return block;
  }

  Immediate read_immediate(Line& line, ImmediateKind kind) {
    switch (kind) {
      case ImmediateKind::None: return {};
      case ImmediateKind::Integer: return line.number<int64_t>();
      case ImmediateKind::Float: return line.floating();
      case ImmediateKind::String:
      case ImmediateKind::Key: return read_string(line);
      case ImmediateKind::Kinds: return read_kinds(line);
      case ImmediateKind::Check: return Check{read_kinds(line), read_string(line)};
      case ImmediateKind::Complaint:
        return Complaint{line.peek().starts_with('"') ? FailureKind::Other : line.row(failure_table).kind,
                         read_string(line)};
      case ImmediateKind::Slot: return Slot{read_string(line), line.number<uint32_t>()};
      case ImmediateKind::Capture: return Capture{functions_.find(line), line.number<uint32_t>()};
      case ImmediateKind::Function: return functions_.find(line);
      case ImmediateKind::Global: return globals_.find(line);
      case ImmediateKind::Local: return locals_.find(line);
      case ImmediateKind::Shape: return shapes_.find(line);
      case ImmediateKind::Primitive: return primitives_.find(line);
    }
    return {};
  }

  Instruction read_instruction(Line& line) {
    Instruction instruction{};
    if (line.peek().starts_with('%')) {
      instruction.result = read_definition(line);
      line.expect("=");
    }
    instruction.proven = line.accept("proven");
    const OpInfo& info = line.row(op_table());
    instruction.op = info.op;
    instruction.immediate = read_immediate(line, info.immediate);
    for (bool is_first = info.immediate == ImmediateKind::None; !line.at_end(); is_first = false) {
      if (!is_first) line.expect(",");
      line.peek().starts_with('^') ? instruction.edges.push_back(read_edge(line))
                                   : instruction.operands.push_back(read_value(line));
    }
    return instruction;
  }

  void infer_result(Function& function, const Instruction& instruction) const {
    if (!instruction.result) return;
    Type& type = function.values[instruction.result].type;
    if (type != Type::Void) return;
    const TypeRule& rule = info_of(instruction.op).result;
    if (rule.form == TypeRule::Form::Declared) {
      type = declared_signature(module_, function, instruction).result;
    } else if (rule.form == TypeRule::Form::Same && !instruction.operands.empty()) {
      type = function.type_of(instruction.operands[0]);
    } else if (rule.types.size() == 1) {
      type = *rule.types.begin();
    }
  }

  Module module_;
  Labels<FunctionId> functions_;
  Labels<GlobalId> globals_;
  Labels<ShapeId> shapes_;
  Labels<PrimitiveId> primitives_;

  // Of the function that is being read.
  Function function_;
  Labels<BlockId> blocks_;
  Labels<LocalId> locals_;
  std::map<std::string_view, ValueId> values_;
};

}  // namespace

Module read_text(std::string_view text) {
  std::vector<Line> lines;
  for (size_t number = 1; !text.empty(); ++number) {
    const std::string_view first = text.substr(0, text.find('\n'));
    if (Line line(first, number); !line.at_end()) lines.push_back(std::move(line));
    text.remove_prefix(std::min(first.size() + 1, text.size()));
  }
  return TextReader().read(lines);
}

}  // namespace ta::test
