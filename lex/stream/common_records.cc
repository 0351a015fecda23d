#include "lex/stream/common_records.h"

#include <algorithm>

#include "lex/stream/text.h"

namespace ta {
namespace {

SourceRole read_role(Field field) {
  using enum SourceRole;
  for (const SourceRole role : {Prelude, Input, Imported, Foreign}) {
    if (field.text() == name_of(role)) return role;
  }
  field.fail_as_unknown();
}

}  // namespace

void write_sources(Writer& writer, const Sources& sources, std::optional<Language> usual) {
  for (const Source& source : sources) {
    writer.record("source").field("name", source.name()).field("role", name_of(source.role()));
    if (usual && source.has_language() && source.language() != usual) {
      writer.field("language", name_of(source.language()));
    }
    writer.field("text", source.text());
  }
}

bool read_source(const Record& record, Sources& sources, std::optional<Language> usual) {
  if (!record.is("source")) return false;
  const Field text = record["text"];
  if (!is_utf8(text.text())) text.fail("is not UTF-8");
  const Field own = record["language"];
  const std::optional<Language> language = usual && !own.is_nil() ? own.row_of(languages).language : usual;
  sources.add({record["name"].string(), text.string(), read_role(record["role"]), language});
  return true;
}

void expect_some_language(const Reader& reader, const Sources& sources) {
  if (std::ranges::none_of(sources, &Source::has_language)) reader.fail("there is no source in any language");
}

void write_language(Writer& writer, Language language) { writer.record("language").field("name", name_of(language)); }

Language read_language(Reader& reader) {
  const Record* record = reader.next();
  if (record == nullptr || !record->is("language")) reader.fail("the first record must give the language");
  return (*record)["name"].row_of(languages).language;
}

}  // namespace ta
