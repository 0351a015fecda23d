// Records come in the order of the text form: a function, then each of its blocks followed by its instructions.
// Texts stand in place, and an immediate is the fields that are named for its parts.
#include "check/ir/stream.h"

#include "check/ir/legacy.h"
#include "check/ir/verifier.h"
#include "lex/stream/common_records.h"

namespace ta::ir {
namespace {

class ModuleWriter {
 public:
  ModuleWriter(Writer& writer, const Module& module) : writer_(writer), module_(module) {}

  void write() {
    writer_.record("module").field("runtime", module_.runtime).field_if(module_.laid_out, "laid_out", true);
    writer_.field("environment", info_of(module_.environment).name);
    for (const Role& role : roles) {
      writer_.field_if(static_cast<bool>(module_.*role.function), role.name, module_.*role.function);
    }
    write_sources(writer_, module_.sources);
    for (const Global& global : module_.globals) {
      write_variable("global", global);
      write_immediate(global.initial);
    }
    for (const Export& each : module_.exports) {
      writer_.record("export").field("symbol", each.symbol).field("function", each.function);
    }
    for (const Shape& shape : module_.shapes) {
      writer_.record("shape").field("keys").list(shape.keys.size());
      for (const StringId key : shape.keys) writer_.value(module_.strings[key]);
      if (shape.name) writer_.field("name", module_.strings[shape.name]);
      write_names("traits", shape.traits);
    }
    for (const Primitive& primitive : module_.primitives) {
      writer_.record("primitive").field("symbol", primitive.symbol).field("result", info_of(primitive.result).name);
      write_names("parameters", primitive.parameters);
      write_names("effects", primitive.effects);
      write_names("gives", primitive.gives);
      writer_.field_if(static_cast<bool>(primitive.external), "external", primitive.external);
    }
    for (const Inlining& inlining : module_.inlinings) {
      writer_.record("inlining").field("name", module_.strings[inlining.callee]).field("site", inlining.site);
      writer_.field("outer", inlining.outer);
    }
    for (const Function& function : module_.functions) write_function(function);
  }

 private:
  template <typename Members>
  void write_names(std::string_view field, const Members& members) {
    writer_.field(field).list(static_cast<size_t>(members.size()));
    for (const auto member : members) writer_.value(info_of(member).name);
  }

  void write_variable(std::string_view record, const Variable& variable) {
    writer_.record(record).field("type", info_of(variable.type).name);
    if (variable.name) writer_.field("name", module_.strings[variable.name]);
  }

  void write_function(const Function& function) {
    writer_.record("function")
        .field("name", function.name)
        .field("result", info_of(function.result).name)
        .field_if(static_cast<bool>(function.site), "site", function.site)
        .field_if(function.borrows_site, "borrows_site", true)
        .field_if(function.captures > 0, "captures", function.captures)
        .field_if(function.optional > 0, "optional", function.optional)
        .field_if(function.is_method, "method", true);
    writer_.field("values").list(function.values.size());
    for (const Variable& value : function.values) writer_.value(info_of(value.type).name);
    for (const ValueId id : function.values.ids()) {
      const StringId name = function.values[id].name;
      if (name) writer_.record("name").field("value", id).field("name", module_.strings[name]);
    }
    for (const Variable& local : function.locals) write_variable("local", local);
    for (const Block& block : function.blocks) {
      writer_.record("block").field_if(!block.parameters.empty(), "parameters", block.parameters);
      if (block.handler) {
        writer_.field("handler");
        write_edge(*block.handler);
      }
      for (const Instruction& instruction : block.instructions) write_instruction(instruction);
    }
  }

  void write_edge(const Edge& edge) {
    writer_.list(1 + edge.arguments.size()).value(edge.target);
    for (const ValueId argument : edge.arguments) writer_.value(argument);
  }

  void write_instruction(const Instruction& instruction) {
    writer_.record("op")
        .field("op", info_of(instruction.op).name)
        .field_if(static_cast<bool>(instruction.result), "result", instruction.result)
        .field_if(!instruction.operands.empty(), "operands", instruction.operands)
        .field_if(instruction.proven, "proven", true)
        .field_if(static_cast<bool>(instruction.site), "site", instruction.site)
        .field_if(static_cast<bool>(instruction.inlining), "inlining", instruction.inlining);
    write_immediate(instruction.immediate);
    if (instruction.edges.empty()) return;
    writer_.field("edges").list(instruction.edges.size());
    for (const Edge& edge : instruction.edges) write_edge(edge);
  }

  void write_immediate(const Immediate& immediate) {
    const Strings& strings = module_.strings;
    std::visit(Overloaded{
                   [](std::monostate) {},
                   [&](int64_t number) { writer_.field("integer", number); },
                   [&](double number) { writer_.field("float", number); },
                   [&](StringId text) { writer_.field("text", strings[text]); },
                   [&](Kinds kinds) { write_names("kinds", kinds); },
                   [&](const Check& check) {
                     write_names("kinds", check.kinds);
                     writer_.field("text", strings[check.message]);
                   },
                   [&](const Complaint& complaint) {
                     writer_.field("text", strings[complaint.message]);
                     writer_.field_if(complaint.kind != FailureKind::Other, "failure", info_of(complaint.kind).name);
                   },
                   [&](const Slot& slot) { writer_.field("text", strings[slot.key]).field("index", slot.index); },
                   [&](const Capture& at) { writer_.field("function", at.function).field("index", at.index); },
                   [&](FunctionId id) { writer_.field("function", id); },
                   [&](GlobalId id) { writer_.field("global", id); },
                   [&](LocalId id) { writer_.field("local", id); },
                   [&](ShapeId id) { writer_.field("shape", id); },
                   [&](PrimitiveId id) { writer_.field("primitive", id); },
               },
               immediate);
  }

  Writer& writer_;
  const Module& module_;
};

// Checks what it needs in order to read on, and leaves the rest to the verifier.
class ModuleReader {
 public:
  explicit ModuleReader(Reader& reader) : reader_(reader) {}

  Module read() {
    reader_.expect(StreamKind::Ir);
    while (const Record* record = reader_.next()) read_record(*record);
    if (const auto fault = find_fault(module_)) reader_.fail(*fault);
    give_failures_kinds(module_);
    return std::move(module_);
  }

 private:
  void read_record(const Record& record) {
    if (record.is("op")) {
      block().instructions.push_back(read_instruction(record));
    } else if (record.is("block")) {
      Block block{.parameters = record["parameters"].ids<ValueId, Values>()};
      if (!record["handler"].is_nil()) block.handler = read_edge(record["handler"]);
      function().blocks.add(std::move(block));
    } else if (record.is("name")) {
      function().values[record["value"].id<ValueId>(function().values.size())].name = intern(record["name"]);
    } else if (record.is("local")) {
      function().locals.add(read_variable(record));
    } else if (record.is("function")) {
      module_.functions.add(read_function(record));
    } else if (record.is("global")) {
      module_.globals.add(read_global(record));
    } else if (record.is("export")) {
      module_.exports.push_back({record["symbol"].string(), record["function"].id<FunctionId>()});
    } else if (record.is("shape")) {
      module_.shapes.add(read_shape(record));
    } else if (record.is("primitive")) {
      module_.primitives.add(read_primitive(record));
    } else if (record.is("inlining")) {
      module_.inlinings.add({intern(record["name"]), record["site"].optional_span(module_.sources),
                             record["outer"].optional_id<InliningId>(module_.inlinings.size())});
    } else if (record.is("module")) {
      module_.runtime = record["runtime"].text();
      if (!record["environment"].is_nil()) module_.environment = record["environment"].row_of(environments).environment;
      module_.laid_out = record["laid_out"].flag();
      for (const Role& role : roles) module_.*role.function = record[role.name].optional_id<FunctionId>();
    } else {
      read_source(record, module_.sources);
    }
  }

  Function& function() {
    if (module_.functions.empty()) reader_.fail("it comes before any function");
    return *std::prev(module_.functions.end());
  }

  Block& block() {
    if (function().blocks.empty()) reader_.fail("it comes before any block of its function");
    return *std::prev(function().blocks.end());
  }

  StringId intern(const Field& field) { return module_.strings.intern(field.text()); }
  static Type read_type(const Field& field) { return field.row_of(type_table).type; }
  static uint32_t read_count(const Field& field) { return field.is_nil() ? 0 : field.integer<uint32_t>(); }

  static Kinds read_kinds(const Field& field) {
    Kinds kinds;
    for (const Field item : field.list()) kinds |= {item.row_of(kind_table).kind};
    return kinds;
  }

  Variable read_variable(const Record& record) {
    return {read_type(record["type"]), record["name"].is_nil() ? StringId::none() : intern(record["name"])};
  }

  Global read_global(const Record& record) {
    Global global{read_variable(record)};
    if (!record["integer"].is_nil()) global.initial = record["integer"].integer<int64_t>();
    if (!record["text"].is_nil()) global.initial = intern(record["text"]);
    if (!record["global"].is_nil()) global.initial = record["global"].id<GlobalId>();
    return global;
  }

  Shape read_shape(const Record& record) {
    Shape shape;
    for (const Field key : record["keys"].list()) shape.keys.push_back(intern(key));
    if (!record["name"].is_nil()) shape.name = intern(record["name"]);
    if (record["traits"].is_nil()) shape.traits = traits_by_keys(module_, shape);
    for (const Field item : record["traits"].list()) shape.traits |= {item.row_of(trait_table).trait};
    return shape;
  }

  Primitive read_primitive(const Record& record) const {
    Primitive primitive{.symbol = record["symbol"].string(), .result = read_type(record["result"])};
    for (const Field item : record["parameters"].list()) primitive.parameters.push_back(read_type(item));
    for (const Field item : record["effects"].list()) primitive.effects |= {item.row_of(effect_table).effect};
    primitive.gives = read_kinds(record["gives"]);
    primitive.external = record["external"].optional_span(module_.sources);
    return primitive;
  }

  Function read_function(const Record& record) const {
    Function function{.name = record["name"].string(),
                      .site = record["site"].optional_span(module_.sources),
                      .result = read_type(record["result"]),
                      .borrows_site = record["borrows_site"].flag(),
                      .captures = read_count(record["captures"]),
                      .optional = read_count(record["optional"]),
                      .is_method = record["method"].flag()};
    for (const Field item : record["values"].list()) function.values.add({read_type(item)});
    return function;
  }

  static Edge read_edge(const Field& field) {
    const FieldList items = field.list();
    Edge edge{items[0].id<BlockId>()};
    for (size_t i = 1; i < items.size(); ++i) edge.arguments.push_back(items[i].id<ValueId>());
    return edge;
  }

  Immediate read_immediate(ImmediateKind kind, const Record& record) {
    switch (kind) {
      case ImmediateKind::Integer: return record["integer"].integer<int64_t>();
      case ImmediateKind::Float: return record["float"].number();
      case ImmediateKind::String:
      case ImmediateKind::Key: return intern(record["text"]);
      case ImmediateKind::Kinds: return read_kinds(record["kinds"]);
      case ImmediateKind::Check: return Check{read_kinds(record["kinds"]), intern(record["text"])};
      case ImmediateKind::Complaint:
        return Complaint{record["failure"].is_nil() ? FailureKind::Other : record["failure"].row_of(failure_table).kind,
                         intern(record["text"])};
      case ImmediateKind::Slot: return Slot{intern(record["text"]), record["index"].integer<uint32_t>()};
      case ImmediateKind::Capture:
        return Capture{record["function"].id<FunctionId>(), record["index"].integer<uint32_t>()};
      case ImmediateKind::Function: return record["function"].id<FunctionId>();
      case ImmediateKind::Global: return record["global"].id<GlobalId>();
      case ImmediateKind::Local: return record["local"].id<LocalId>();
      case ImmediateKind::Shape: return record["shape"].id<ShapeId>();
      default: return record["primitive"].id<PrimitiveId>();
    }
  }

  Instruction read_instruction(const Record& record) {
    const OpInfo* info = find_op(record["op"].text());
    if (info == nullptr) record["op"].fail_as_unknown();
    Instruction instruction{.op = info->op,
                            .proven = record["proven"].flag(),
                            .result = record["result"].optional_id<ValueId>(),
                            .site = record["site"].optional_span(module_.sources),
                            .inlining = record["inlining"].optional_id<InliningId>(module_.inlinings.size()),
                            .operands = record["operands"].ids<ValueId, Values>()};
    if (info->immediate != ImmediateKind::None) instruction.immediate = read_immediate(info->immediate, record);
    for (const Field edge : record["edges"].list()) instruction.edges.push_back(read_edge(edge));
    return instruction;
  }

  Reader& reader_;
  Module module_;
};

}  // namespace

void write_module(Writer& writer, const Module& module) { ModuleWriter(writer, module).write(); }

Module read_module(Reader& reader) { return ModuleReader(reader).read(); }

}  // namespace ta::ir
