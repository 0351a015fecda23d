// The walk that fills in `Names`. declarations.cc has its statements, and names.cc its expressions.
#pragma once

#include <functional>

#include "check/common/scopes.h"
#include "check/tamago/names.h"

namespace ta::check::tamago {

class Resolver {
 public:
  Resolver(const ast::Program& program, Diagnostics& diagnostics, Recorder& recorder, const Increment* increment)
      : program_(program),
        diagnostics_(diagnostics),
        recorder_(recorder),
        increment_(increment),
        scopes_(program, recorder) {}

  Names resolve() &&;

 private:
  // What the code at hand lies in, within its routine.
  struct Place {
    RoutineId routine;
    ast::NodeId loop = {};
    bool may_yield = false;
    bool may_perform = false;
    bool may_resume = false;
  };

  struct Use {
    EntityId entity;
    RoutineId user;
    ast::NodeId node;
    int position;  // Of the statement that it is part of.
  };

  // A block or a unit. How its names are captured is known only when all of it has been seen.
  struct Sequence {
    ast::NodeId node;
    int position = -1;
    std::vector<Use> uses = {};
  };
  using SequenceId = Id<Sequence>;

  struct Home {
    SequenceId sequence;  // None for what no statement declares.
    int position = 0;
  };

  // declarations.cc
  void file(SourceId source, SequenceId sequence);
  void import(ast::NodeId id);
  EntityId exported(SourceId source, const ast::Node& name);
  SequenceId declare_all(ast::NodeId block);
  void declare(ast::NodeId id, Home home);
  EntityId declare_tag(ast::NodeId id, Home home);
  void declare_interface(ast::NodeId id, Home home);
  EntityId add(Sort sort, ast::NodeId declaration, Home home);
  EntityId add_code(Sort sort, Form form, ast::NodeId declaration, ast::NodeId code, Home home);
  void statements(SequenceId sequence);
  void introduce_definition(ast::NodeId id);
  void statement(ast::NodeId id, Home home);
  void variable(const ast::Node& node, EntityId declared);
  void function(EntityId entity, ast::NodeId parameters);
  void tag(ast::NodeId id);
  void interface(ast::NodeId id);
  void record_shared_parameters(ast::NodeId shared, ast::NodeId own);
  void implementation(ast::NodeId id);
  EntityId interface_named(ast::NodeId path, ast::NodeId roles);
  void open(const ast::Node& node, Home home);
  void settle(SequenceId sequence);

  // names.cc
  RoutineId add_routine(Body body);
  void within(Place place, const std::function<void()>& walk);
  void enclose(ast::NodeId id, Form form, Place place);
  EntityId bind(ast::NodeId id);
  void bind_parameters(ast::NodeId parameters);
  void introduce(EntityId entity, ast::NodeId at) { scopes_.declare_once(program_[at], entity, diagnostics_); }
  void use(EntityId entity, ast::NodeId node = {});
  EntityId look_up(ast::NodeId id);
  EntityId part_named(EntityId whole, const ast::Node& name);
  void explain_undefined(const ast::Node& name, Diagnostic& error) const;
  EntityId path(ast::NodeId id);
  void expression(ast::NodeId id);
  void children(const ast::Node& node, size_t first = 0);
  void application(ast::NodeId id);
  void extension(const ast::Node& node);
  void assignment(const ast::Node& node);
  void loop(ast::NodeId id);
  void rebinding(const ast::Node& node);
  void cases(ast::NodeId id, size_t first);
  void match_case(const ast::Node& node);
  void pattern(ast::NodeId id, std::vector<ast::NodeId>& variables);
  void require(bool is_allowed, const ast::Node& node, std::string_view word, std::string_view construct);

  const ast::Program& program_;
  Diagnostics& diagnostics_;
  Recorder& recorder_;
  const Increment* increment_;
  Names names_;
  Scopes<EntityId> scopes_;
  Place place_;
  IdVector<SequenceId, Sequence> sequences_;
  IdVector<EntityId, Home> homes_;
};

}  // namespace ta::check::tamago
