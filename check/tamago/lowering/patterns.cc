// A case's pattern becomes a row of tests on *parts* of the subject. The tree asks the first row's first test, and
// tells each side what the answer settles in the other rows, so that no test is made twice. A row that the answer
// leaves open goes to both sides, which can make a tree very large; where the budget does not allow for that, the
// first row is tried by itself. The user's own code is lowered only once: a tree ends with a case that has a guard,
// and a case whose pattern holds an expression has a tree to itself.
#include "check/tamago/lowering/patterns.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "check/tamago/lowering/conditions.h"
#include "check/tamago/lowering/intrinsics.h"
#include "check/tamago/lowering/roles.h"
#include "lex/stream/fmt.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ast::NodeId;
using ir::BlockId;
using ir::Op;
using ir::Type;
using ir::ValueId;
using ir::Values;

namespace {

class Matcher {
 public:
  // The subject is a value, or else the elements of a tuple that has not been made.
  Matcher(Code& code, ValueId subject, const Values& elements)
      : code_(code), builder_(code.builder), program_(code.program), names_(code.names), whole_(parts_.add({})) {
    if (subject) subject_[whole_] = subject;
    for (size_t i = 0; i < elements.size(); ++i) subject_[element_of(whole_, i)] = elements[i];
  }

  void match(std::span<const NodeId> cases, const std::function<void(NodeId)>& chosen) {
    std::vector<Arm> arms;
    for (const NodeId id : cases) arms.push_back(arm_of(id));
    for (size_t first = 0; first < arms.size();) {
      size_t end = first + 1;
      while (end < arms.size() && !arms[end - 1].runs_code && !program_[arms[end - 1].node].children[1] &&
             !arms[end].runs_code)
        ++end;
      const std::span<const Arm> run(&arms[first], end - first);
      const BlockId otherwise = builder_.add_block();
      std::vector<Row> rows;
      for (const Arm& arm : run) rows.push_back({&arm, arm.tests});
      budget_ = copied_tests_allowed;
      decide(std::move(rows), subject_, otherwise);
      for (const Arm& arm : run) enter(arm, otherwise, chosen);
      builder_.enter(otherwise);
      first = end;
    }
  }

 private:
  static constexpr size_t copied_tests_allowed = 256;

  struct Part;
  using PartId = Id<Part>;
  using Known = std::map<PartId, ValueId>;

  // An element or a label of its parent. The test of a dynamic label finds the part's value itself.
  struct Part {
    PartId parent;
    size_t index = 0;
    std::string_view label = {};
    auto operator<=>(const Part&) const = default;  // NOLINT(modernize-use-nullptr)
  };

  // Two different tests of the first three sorts never both hold.
  enum class Question : uint8_t { Literal, Tuple, Tag, Label, Record, Role, Pin, DynamicLabel };

  struct Test {
    PartId part;
    Question question;
    std::string text = {};
    EntityId entity = {};
    NodeId node = {};
    PartId found = {};

    bool is_same(const Test& other) const {
      return std::tie(part, question, text, entity) == std::tie(other.part, other.question, other.text, other.entity) &&
             (question < Question::Role || entity || node == other.node);
    }
    bool excludes(const Test& other) const {
      return part == other.part && question <= Question::Tag && other.question <= Question::Tag && !is_same(other);
    }
  };

  struct Arm {
    NodeId node;
    BlockId block;                 // It takes the variables' values.
    std::vector<Test> tests = {};  // A part's come after those that show that it exists.
    std::vector<std::pair<EntityId, PartId>> variables = {};
    bool runs_code = false;
  };

  struct Row {
    const Arm* arm;
    std::vector<Test> tests;
  };

  PartId part_for(const Part& part) {
    PartId& id = ids_[part];
    if (!id) id = parts_.add(part);
    return id;
  }
  PartId element_of(PartId tuple, size_t index) { return part_for({tuple, index}); }
  PartId label_of(PartId record, std::string_view label) { return part_for({record, 0, label}); }

  Arm arm_of(NodeId id) {
    Arm arm{id, builder_.add_block()};
    flatten(program_[id].children[0], whole_, arm);
    return arm;
  }

  // The same for two literals if they are equal.
  static std::string spelling_of(const Node& literal) {
    if (literal.kind == Kind::Number) return fmt::format("{:a}", ast::decimal_value(literal) + 0.0);
    if (literal.kind != Kind::Integer) return fmt::format("{} {}", name_of(literal.kind), literal.text);
    const size_t first = literal.text.find_first_not_of("-0");
    return first == std::string::npos ? "0" : (literal.text[0] == '-' ? "-" : "") + literal.text.substr(first);
  }

  void flatten(NodeId id, PartId part, Arm& arm) {
    const Node& node = program_[id];
    switch (node.kind) {
      case Kind::Wildcard: return;
      case Kind::AsPattern: flatten(node.children[0], part, arm); [[fallthrough]];
      case Kind::NamePattern: return void(arm.variables.emplace_back(names_.nodes[id].entity, part));
      case Kind::PinPattern:
        arm.runs_code = true;
        return arm.tests.push_back({.part = part, .question = Question::Pin, .node = node.children[0]});
      case Kind::IsPattern: add_role(node.children[1], part, arm); return flatten(node.children[0], part, arm);
      case Kind::TuplePattern:
        if (part != whole_ || subject_.contains(whole_))
          arm.tests.push_back({part, Question::Tuple, std::to_string(node.children.size()), {}, id});
        for (size_t i = 0; i < node.children.size(); ++i) flatten(node.children[i], element_of(part, i), arm);
        return;
      case Kind::ListPattern: {
        const PartId rest = flatten_front(node, part, arm);
        return arm.tests.push_back({rest, Question::Tag, {}, code_.context.built_in("@Empty")});
      }
      case Kind::PrependPattern:
        if (program_[node.children[0]].children.empty()) arm.tests.push_back({part, Question::Record, "@is-List"});
        return flatten(node.children[1], flatten_front(program_[node.children[0]], part, arm), arm);
      case Kind::RecordPattern: return flatten_record(node, part, arm);
      default: return arm.tests.push_back({part, Question::Literal, spelling_of(node), {}, id});
    }
  }

  // Gives the rest of the list.
  PartId flatten_front(const Node& list, PartId part, Arm& arm) {
    for (const NodeId element : list.children) {
      arm.tests.push_back({part, Question::Tag, {}, code_.context.built_in("@Pair")});
      flatten(element, label_of(part, "@head"), arm);
      part = label_of(part, "@tail");
    }
    return part;
  }

  void flatten_record(const Node& node, PartId part, Arm& arm) {
    std::span<const NodeId> declared;
    if (node.children[0]) {
      if (const EntityId tag = add_role(node.children[0], part, arm))
        declared = program_[names_[tag].declaration].children;
    } else if (node.children.size() == 1) {
      arm.tests.push_back({part, Question::Record, "@is-Record"});
    }
    for (const NodeId id : node.children_from(1)) {
      const Node& field = program_[id];
      if (field.kind == Kind::DynamicFieldPattern) {
        arm.runs_code = true;
        arm.tests.push_back(
            {.part = part, .question = Question::DynamicLabel, .node = field.children[0], .found = parts_.add({})});
        flatten(field.children[1], arm.tests.back().found, arm);
        continue;
      }
      if (std::none_of(declared.begin(), declared.end(),
                       [&](NodeId each) { return program_[each].text == field.text; }))
        arm.tests.push_back({part, Question::Label, field.text});
      flatten(field.children[0], label_of(part, field.text), arm);
    }
  }

  // Gives the role if it is known to be a tag.
  EntityId add_role(NodeId role, PartId part, Arm& arm) {
    const bool is_name = program_[role].kind == Kind::Name || program_[role].kind == Kind::Member;
    const EntityId entity = is_name ? names_.nodes[role].entity : EntityId::none();
    if (entity && names_[entity].sort == Sort::Tag) {
      arm.tests.push_back({part, Question::Tag, {}, entity});
      return entity;
    }
    const bool is_fixed = fixed_distance(code_, role).has_value();
    arm.runs_code = arm.runs_code || !is_fixed;
    arm.tests.push_back({part, Question::Role, {}, is_fixed ? entity : EntityId::none(), role});
    return {};
  }

  ValueId value_of(PartId id, Known& known) {
    if (const auto found = known.find(id); found != known.end()) return found->second;
    const Part& part = parts_[id];
    const ValueId parent = value_of(part.parent, known);
    if (!part.label.empty()) return known[id] = code_.known_member(parent, part.label);
    return known[id] = builder_.emit(Op::VectorGet, {builder_.unbox(parent, Type::Vector),
                                                     builder_.integer(static_cast<int64_t>(part.index))});
  }

  void ask(const Test& test, Known& known, BlockId yes, BlockId no) {
    const ValueId value = value_of(test.part, known);
    switch (test.question) {
      case Question::Literal:
      case Question::Pin: return builder_.branch(code_.test("@equal", {value, code_.boxed(test.node)}), yes, no);
      case Question::Tuple: {
        code_.require(builder_.emit(Op::Is, {value}, ir::Kinds{ir::Kind::Vector}), no);
        const ValueId length = builder_.emit(Op::VectorLength, {builder_.unbox(value, Type::Vector)});
        const ValueId wanted = builder_.integer(static_cast<int64_t>(program_[test.node].children.size()));
        return builder_.branch(builder_.emit(Op::Equal, {length, wanted}), yes, no);
      }
      case Question::Tag:
        return branch_on_tag(
            code_, test.entity, value, [&] { return code_.value_of(test.entity); }, yes, no);
      case Question::Label: return builder_.branch(code_.has_member(value, test.text), yes, no);
      case Question::Record: return builder_.branch(code_.test(test.text, {value}), yes, no);
      case Question::Role: return branch_on_role(code_, test.node, value, yes, no);
      case Question::DynamicLabel: {
        const ValueId label = code_.boxed(test.node);
        code_.require(code_.test("@has-label", {value, label}), no);
        known[test.found] = code_.call("@get-label", {value, label});
        return builder_.jump(yes);
      }
    }
  }

  // How many tests would be on both sides of this one.
  static size_t copies_made_by(const Test& test, const std::vector<Row>& rows) {
    size_t count = 0;
    for (const Row& row : rows) {
      const auto is_settled = [&](const Test& other) { return test.is_same(other) || test.excludes(other); };
      if (std::none_of(row.tests.begin(), row.tests.end(), is_settled)) count += row.tests.size();
    }
    return count;
  }

  void decide(std::vector<Row> rows, Known known, BlockId otherwise) {
    while (!rows.empty()) {
      const BlockId no = builder_.add_block();
      const bool is_alone = rows.size() == 1 || rows[0].tests.empty() || rows[1].tests.empty();
      const size_t copies = is_alone ? 0 : copies_made_by(rows[0].tests[0], rows);
      if (is_alone || copies > budget_) {
        try_row(rows[0], known, no);
        rows.erase(rows.begin(), rows[0].tests.empty() ? rows.end() : rows.begin() + 1);
      } else {
        budget_ -= copies;
        const Test test = rows[0].tests[0];
        const BlockId yes = builder_.add_block();
        ask(test, known, yes, no);
        builder_.enter(yes);
        decide(divide(rows, test), known, otherwise);
      }
      builder_.enter(no);
    }
    builder_.jump(otherwise);
  }

  // Gives the rows as they are if the test holds, and leaves those that remain if it does not.
  static std::vector<Row> divide(std::vector<Row>& rows, const Test& test) {
    const auto is_same = [&](const Test& other) { return test.is_same(other); };
    std::vector<Row> if_true;
    for (const Row& row : rows) {
      if (std::none_of(row.tests.begin(), row.tests.end(), [&](const Test& other) { return test.excludes(other); }))
        std::erase_if(if_true.emplace_back(row).tests, is_same);
    }
    std::erase_if(rows, [&](const Row& row) { return std::any_of(row.tests.begin(), row.tests.end(), is_same); });
    return if_true;
  }

  void try_row(const Row& row, Known known, BlockId otherwise) {
    for (const Test& test : row.tests) {
      const BlockId yes = builder_.add_block();
      ask(test, known, yes, otherwise);
      builder_.enter(yes);
    }
    Values values;
    for (const auto& variable : row.arm->variables) values.push_back(value_of(variable.second, known));
    builder_.jump(row.arm->block, std::move(values));
  }

  void enter(const Arm& arm, BlockId otherwise, const std::function<void(NodeId)>& chosen) {
    builder_.enter(arm.block);
    for (const auto& variable : arm.variables)
      code_.initialise(variable.first, builder_.add_parameter(arm.block, Type::Any));
    if (const NodeId guard = program_[arm.node].children[1]) {
      const BlockId holds = builder_.add_block();
      branch_on(code_, guard, "when", holds, otherwise);
      builder_.enter(holds);
    }
    chosen(arm.node);
  }

  Code& code_;
  ir::Builder& builder_;
  const ast::Program& program_;
  const Names& names_;
  IdVector<PartId, Part> parts_;
  std::map<Part, PartId> ids_;
  PartId whole_;
  Known subject_;
  size_t budget_ = 0;
};

}  // namespace

void match_cases(Code& code, std::span<const NodeId> cases, ValueId subject, const Values& elements,
                 const std::function<void(NodeId)>& chosen) {
  Matcher(code, subject, elements).match(cases, chosen);
}

// A tuple that is made only to be taken apart is not made.
ValueId match(Code& code, const Node& node) {
  const Node& subject = code.program[node.children[0]];
  const std::span<const NodeId> cases = node.children_from(1);
  const bool is_spread =
      subject.kind == Kind::Tuple && std::all_of(cases.begin(), cases.end(), [&](NodeId each) {
        const Node& pattern = code.program[code.program[each].children[0]];
        return pattern.kind == Kind::Wildcard ||
               (pattern.kind == Kind::TuplePattern && pattern.children.size() == subject.children.size());
      });
  const Values elements = is_spread ? code.all_boxed(subject.children) : Values();
  const ValueId whole = is_spread ? ValueId::none() : code.boxed(node.children[0]);
  ir::Join join(code.at(node), Type::Any);
  match_cases(code, cases, whole, elements,
              [&](NodeId each) { join.arrive(code.boxed(code.program[each].children[2])); });
  code.at(node);
  fail_about(code, "no case matches {0}", is_spread ? code.tuple(elements) : whole);
  return join.enter();
}

}  // namespace ta::check::tamago
