// Literals, records and calls.

#include <algorithm>

#include "check/common/literals.h"
#include "check/tamago/body.h"
#include "lex/stream/fmt.h"
#include "lex/stream/text.h"

namespace ta::check::tamago {

using ast::Kind;
using ast::Node;
using ir::Op;
using ir::Type;
using ir::ValueId;
using ir::Values;

ir::Builder& BodyLowering::at(const Node& node) {
  const bool is_own = !builder_.function().borrows_site && !program_.in_prelude(node.span);
  builder_.site = is_own ? node.anchor : Span{};
  return builder_;
}

ValueId BodyLowering::expression(NodeId id) {
  const Node& node = program_[id];
  const Resolution& resolution = names_.nodes[id];
  at(node);
  if (node.kind == Kind::Tuple || node.kind == Kind::Object) {
    if (const ValueId value = large_literal(id)) return value;
  }
  // What `call` is given is lowered first, and moves the site.
  const auto call_here = [&](std::string_view name) {
    const Values operands = all_boxed(node.children);
    at(node);
    return call(name, operands);
  };
  switch (node.kind) {
    case Kind::Nil: return builder_.nil();
    case Kind::True:
    case Kind::False: return builder_.boolean(node.kind == Kind::True);
    case Kind::Number: return builder_.floating(ast::decimal_value(node));
    case Kind::Integer: return integer(node);
    case Kind::String: return builder_.string(node.text);
    case Kind::Parenthesized: return expression(node.children[0]);
    case Kind::Tuple:
      return vector_literal(builder_, node.children.size(), [&](size_t i) { return expression(node.children[i]); });
    case Kind::List: return list(id, {});
    case Kind::Prepend: return list(node.children[0], node.children[1]);
    case Kind::Object: return record(node, {});
    case Kind::Extend: return record(node, node.children[0]);
    case Kind::DynamicMember: return call_here("@get-label");
    case Kind::Member:
      if (!resolution.entity) {
        if (node.text == "itself") return call_here("@itself");
        const ValueId object = boxed(node.children[0]);
        return at(node).emit(Op::MemberGet, {object}, builder_.intern(node.text));
      }
      [[fallthrough]];
    case Kind::Name:
    case Kind::Hole: check_has_run(id); return value_of(resolution.entity);
    case Kind::Lambda: return closure(resolution.routine);
    case Kind::Apply:
    case Kind::Call:
    case Kind::Is: return resolution.routine ? closure(resolution.routine) : application(id);
    case Kind::Block: return sequence(id);
    case Kind::If: return conditional(node);
    case Kind::Match: return match(node);
    case Kind::Process: return process(id);
    case Kind::Yield: return yield(boxed(node.children[0]));
    case Kind::YieldAll: return yield_all(call_here("@delegate"));
    case Kind::Do: return make("@Computation", {builder_.string("<computation>"), closure(resolution.routine)});
    case Kind::Perform: return call_here("@perform");
    case Kind::Handle: return handle(id);
    case Kind::AssertEqual: return call_here("@assert-equal");

    case Kind::Assert: assertion(node); break;
    case Kind::ToDo: builder_.fail("this is still 'to-do'"); break;
    case Kind::Unreachable:
      node.children[0] ? void(call_here("@reached")) : builder_.fail("this was meant to be unreachable");
      break;
    case Kind::Loop:
    case Kind::Repeat: repeat(id); break;
    case Kind::ForEach: is_built_in(node.children[0], "_ to: _") ? count(id) : for_each(id); break;
    case Kind::Break:
    case Kind::Continue: leave_loop(node); break;
    case Kind::Resume: leave(expression(node.children[0])); break;
    case Kind::Return: {
      const ValueId value = boxed(node.children[0]);
      at(node);
      leave_case(value);
      break;
    }
    case Kind::Assign: {
      const ValueId value = boxed(node.children[1]);
      check_has_run(node.children[0]);
      frame_.assign(names_.named_by(node.children[0])->binding, value);
      break;
    }
    default: break;
  }
  return builder_.nil();
}

Values BodyLowering::all_boxed(std::span<const NodeId> nodes) {
  Values values;
  for (const NodeId node : nodes) values.push_back(boxed(node));
  return values;
}

ValueId BodyLowering::integer(const Node& node) {
  const bool is_negative = node.text.starts_with('-');
  const ValueId magnitude = unbounded_literal(builder_, std::string_view(node.text).substr(is_negative ? 1 : 0), 10);
  return is_negative ? builder_.emit(Op::Negate, {magnitude}) : magnitude;
}

ValueId BodyLowering::tuple(const Values& elements) {
  return vector_literal(builder_, elements.size(), [&](size_t i) { return elements[i]; });
}

// A short list's pairs are each made by an instruction of their own, which inference can tell from the others.
ValueId BodyLowering::list(NodeId front, NodeId tail) {
  constexpr size_t longest_plain = 4;
  const auto lower_tail = [&] {
    if (!tail) return call("@empty", {});
    const ValueId value = boxed(tail);
    at(program_[tail]);
    return call("@tail", {value});
  };
  if (const ValueId large = large_literal(front)) return tail ? call("@appended", {large, lower_tail()}) : large;
  const std::vector<NodeId>& nodes = program_[front].children;
  if (nodes.size() > longest_plain) {
    const ValueId elements = vector_literal(builder_, nodes.size(), [&](size_t i) { return expression(nodes[i]); });
    return call("@prepended", {elements, lower_tail()});
  }
  const Values elements = all_boxed(nodes);
  ValueId rest = lower_tail();
  for (size_t i = elements.size(); i-- > 0;) rest = make("@Pair", {elements[i], rest});
  return rest;
}

ValueId BodyLowering::record(const Node& node, NodeId base) {
  const bool is_tag = base && names_.named_by(base) != nullptr && names_.named_by(base)->sort == Sort::Tag;
  const ValueId original = base && !is_tag ? boxed(base) : ValueId::none();
  std::vector<std::string_view> labels;
  Values values;
  std::vector<Values> dynamic_fields;
  for (const NodeId id : node.children_from(base ? 1 : 0)) {
    const Node& field = program_[id];
    if (field.kind == Kind::DynamicField) {
      dynamic_fields.push_back(all_boxed(field.children));
    } else {
      labels.push_back(field.text);
      values.push_back(boxed(field.children[0]));
    }
  }

  at(node);
  ValueId result;
  if (is_tag) {
    result = tagged_record(base, labels, values);
  } else if (!base) {
    result = make(context_.anonymous_shape(labels), values);
  } else {
    ir::Join join(builder_, Type::Any);
    builder_.divert_if(has_member(original, "@distance"), [&] {
      join.arrive(call("@construct", {original, make(context_.anonymous_shape(labels), values)}));
    });
    values.insert(values.begin(), original);
    // A list, a symbol or a process is held as a record. It refuses any label, and must not be copied either.
    join.arrive(labels.empty() ? call("@record", {original})
                               : builder_.box(builder_.emit(Op::RecordWith, values, context_.anonymous_shape(labels))));
    result = join.enter();
  }
  for (const Values& field : dynamic_fields) result = call("@with-label", {result, field[0], field[1]});
  return result;
}

ValueId BodyLowering::tagged_record(NodeId tag, const std::vector<std::string_view>& labels, const Values& values) {
  const EntityId entity = names_.nodes[tag].entity;
  const std::vector<NodeId>& fields = program_[names_[entity].declaration].children;
  for (const std::string_view label : labels) {
    if (std::none_of(fields.begin(), fields.end(), [&](NodeId field) { return program_[field].text == label; }))
      builder_.fail(fmt::format("{} has no field {}", quote(context_.title_of(entity)), quote(label)));
  }
  Values members;
  for (const NodeId field : fields) {
    const auto given = std::find(labels.begin(), labels.end(), program_[field].text);
    if (given != labels.end()) {
      members.push_back(values[static_cast<size_t>(given - labels.begin())]);
    } else if (const EntityId fallback = names_.nodes[field].entity) {
      members.push_back(apply(fallback, {}));
    } else {
      builder_.fail(
          fmt::format("{} needs the field {}", quote(context_.title_of(entity)), quote(program_[field].text)));
      members.push_back(builder_.nil());
    }
  }
  if (!names_[entity].is_top_level) members.push_back(value_of(entity));
  return make(context_.shape_of(entity), members);
}

ValueId BodyLowering::application(NodeId id) {
  const Node& node = program_[id];
  if (node.kind == Kind::Is) {
    const ValueId value = boxed(node.children[0]);
    return builder_.truth_of([&](BlockId yes, BlockId no) { branch_on_role(node.children[1], value, yes, no); });
  }
  if (const Entity* function = names_.named_by(id); function != nullptr &&
                                                    context_.is_built_in(function->declaration) &&
                                                    (node.text == "_ and _" || node.text == "_ or _")) {
    return builder_.truth_of([&](BlockId yes, BlockId no) { branch_on_logic(node, yes, no); });
  }

  const NodeId callee = node.kind == Kind::Call ? node.children[0] : id;
  const Entity* known = names_.named_by(callee);
  const bool is_intrinsic = known == nullptr && program_[callee].kind == Kind::Name;
  const bool is_named = known != nullptr && (known->sort == Sort::Function || known->sort == Sort::Method);
  Values operands;
  if (!is_named && !is_intrinsic) operands.push_back(callee == id ? value_of(names_.nodes[id].entity) : boxed(callee));
  for (const NodeId argument : node.children_from(callee == id ? 0 : 1))
    operands.push_back(is_intrinsic ? expression(argument) : boxed(argument));
  at(node);
  if (is_intrinsic) return intrinsic(std::string_view(program_[callee].text).substr(1), operands);
  return is_named ? apply(names_.nodes[callee].entity, operands) : builder_.emit(Op::CallValue, operands);
}

ValueId BodyLowering::apply(EntityId function, const Values& arguments) {
  const RoutineId routine = names_[function].routine;
  const bool is_direct =
      routine && context_.is_direct(routine) && names_.bodies[routine].parameters.size() == arguments.size();
  Values operands;
  if (!is_direct) operands.push_back(value_of(function));
  for (const ValueId argument : arguments) operands.push_back(builder_.box(argument));
  return is_direct ? builder_.emit(Op::Call, operands, context_.function_of(routine))
                   : builder_.emit(Op::CallValue, operands);
}

ValueId BodyLowering::make(ir::ShapeId shape, Values members) {
  for (ValueId& member : members) member = builder_.box(member);
  return builder_.box(builder_.emit(Op::RecordNew, std::move(members), shape));
}

ValueId BodyLowering::known_member(ValueId object, std::string_view key) {
  return builder_.proven(builder_.emit(Op::MemberGet, {object}, builder_.intern(key)));
}

ValueId BodyLowering::has_member(ValueId object, std::string_view key) {
  return builder_.emit(Op::MemberHas, {object}, builder_.intern(key));
}

void BodyLowering::set_member(ValueId object, std::string_view key, ValueId value) {
  builder_.emit(Op::MemberSet, {object, builder_.box(value)}, builder_.intern(key));
}

}  // namespace ta::check::tamago
