#include "check/tangent/model/spelling.h"

#include "check/tangent/model/phrases.h"

namespace ta::check::tangent {
namespace {

using Form = Type::Form;

std::string operand_name(const Type* type) {
  return type->is_method() || type->is(Form::Lazy) ? "(" + name_of(type) + ")" : name_of(type);
}

std::string class_name(const Type* type) {
  if (!type->name.empty()) return type->name;
  std::string name;
  for (const Part* part : type->parts) {
    if (!name.empty()) name += " with ";
    if (!part->common.empty()) {
      name += name_of(part->common[0]) + " intersect " + name_of(part->common[1]);
    } else {
      name += part->self != nullptr && !part->self->name.empty() ? part->self->name : part->is_enum ? "enum" : "class";
    }
  }
  return name;
}

}  // namespace

std::string name_of(const Type* type) {
  switch (type->form) {
    case Form::Void: return "void";
    case Form::Exists: return "exists";
    case Form::Any: return "any";
    case Form::Null: return "type of null";
    case Form::Bool: return "bool";
    case Form::Int: return "int";
    case Form::Long: return "long";
    case Form::Double: return "double";
    case Form::String: return "string";
    case Form::Catches: return "catch consumer";
    case Form::Class: return class_name(type);
    case Form::Prefix: return operand_name(type->first) + " -> " + name_of(type->second);
    case Form::Postfix: return operand_name(type->first) + " <-> " + name_of(type->second);
    case Form::Lazy: return "~> " + name_of(type->first);
    case Form::Kind:
    case Form::Constant: return "kind of " + operand_name(type->first);
    case Form::Declaration: return "vardecl " + operand_name(type->first);
  }
  return {};
}

std::string title_of(const Checker& checker, const Pattern& pattern) {
  std::span<const Word> words = pattern.words;
  while (words.size() > 1 && (!words.front() || words.front() == checker.dot)) words = words.subspan(1);
  while (words.size() > 1 && !words.back()) words = words.first(words.size() - 1);
  return spell(checker, words);
}

std::string spell(const Checker& checker, std::span<const Word> words, std::span<const std::string> holes) {
  const auto is_one_of = [&](Word word, std::string_view symbols) {
    return word && checker.text(word).size() == 1 && symbols.find(checker.text(word)[0]) != std::string_view::npos;
  };
  const bool is_generic = words.size() > 2 && words[0] && is_one_of(words[1], "<") && is_one_of(words.back(), ">");
  std::string text;
  size_t hole = 0;
  for (size_t i = 0; i < words.size(); ++i) {
    const Word word = words[i];
    const Word last = i == 0 ? Word::none() : words[i - 1];
    const bool joins = i == 0 || is_one_of(word, is_generic ? "<>," : ".,()[]") ||
                       is_one_of(last, is_generic ? "<" : ".([") ||
                       (word && last && checker.is_symbol(word) && checker.is_symbol(last));
    if (!joins) text += ' ';
    text += word ? checker.text(word) : hole < holes.size() ? holes[hole++] : "_";
  }
  return text;
}

std::string signature_of(Checker& checker, Phrase& phrase) {
  Phrase* model = phrase.form == Phrase::Form::Builtin ? nullptr : model_of(checker, phrase);
  if (model == nullptr) return spell(checker, phrase.pattern->words);
  std::vector<std::string> holes;
  for (const Parameter& parameter : model->parameters)
    holes.push_back(parameter.role == Parameter::Role::Receiver ? "(this)" : "(" + name_of(parameter.type) + ")");
  const std::string words = spell(checker, phrase.pattern->words, holes);
  if (phrase.form == Phrase::Form::TypeName) return words + " => a type";
  return words + (phrase.form == Phrase::Form::Method ? " => " : ": ") + name_of(model->result);
}

}  // namespace ta::check::tangent
