#include "pg/bridge/json.h"

#include <charconv>

#include "pg/bridge/snapshot.h"

extern "C" {
#include <catalog/pg_type.h>
#include <mb/pg_wchar.h>
#include <nodes/makefuncs.h>
#include <utils/builtins.h>
#include <utils/fmgroids.h>
#include <utils/json.h>
#include <utils/jsonb.h>
#include <utils/jsonfuncs.h>
}

namespace spatial::pg {
namespace {

std::string_view print_integer(std::int64_t number) {
  constexpr std::size_t longest = 20;
  auto* digits = reinterpret_cast<char*>(allocate(longest));
  return {digits, std::to_chars(digits, digits + longest, number).ptr};
}

// From here on, all in this namespace runs inside call_server().

const char* print_text(Datum value) {
  StringInfoData quoted;
  initStringInfo(&quoted);
  escape_json(&quoted, TextDatumGetCString(value));
  return quoted.data;
}

// The server's own conversions between jsonb and text cannot be cancelled, and take seconds on a large geometry.

void print_scalar(StringInfo text, const JsonbValue& scalar) {
  if (scalar.type == jbvString) {
    escape_json(text, pnstrdup(scalar.val.string.val, static_cast<Size>(scalar.val.string.len)));
  } else if (scalar.type == jbvNumeric) {
    char* digits = DatumGetCString(DirectFunctionCall1(numeric_out, NumericGetDatum(scalar.val.numeric)));
    appendStringInfoString(text, digits);
    pfree(digits);
  } else if (scalar.type == jbvBool) {
    appendStringInfoString(text, scalar.val.boolean ? "true" : "false");
  } else {
    appendStringInfoString(text, "null");
  }
}

const char* print_jsonb(Jsonb* jsonb) {
  if (JB_ROOT_IS_SCALAR(jsonb)) return JsonbToCString(nullptr, &jsonb->root, 0);
  StringInfo text = makeStringInfo();
  JsonbIterator* tokens = JsonbIteratorInit(&jsonb->root);
  JsonbValue value;
  bool follows_value = false;
  for (JsonbIteratorToken token{}; (token = JsonbIteratorNext(&tokens, &value, false)) != WJB_DONE;) {
    CHECK_FOR_INTERRUPTS();
    const bool is_end = token == WJB_END_ARRAY || token == WJB_END_OBJECT;
    if (follows_value && !is_end) appendStringInfoString(text, ", ");
    switch (token) {
      case WJB_BEGIN_ARRAY: appendStringInfoChar(text, '['); break;
      case WJB_END_ARRAY: appendStringInfoChar(text, ']'); break;
      case WJB_BEGIN_OBJECT: appendStringInfoChar(text, '{'); break;
      case WJB_END_OBJECT: appendStringInfoChar(text, '}'); break;
      default: print_scalar(text, value);
    }
    if (token == WJB_KEY) appendStringInfoString(text, ": ");
    follows_value = is_end || token == WJB_ELEM || token == WJB_VALUE;
  }
  return text->data;
}

JsonbValue scalar_of(char* token, JsonTokenType type) {
  JsonbValue scalar{};
  scalar.type = jbvNull;
  if (type == JSON_TOKEN_STRING) {
    scalar.type = jbvString;
    scalar.val.string = {static_cast<int>(strlen(token)), token};
  } else if (type == JSON_TOKEN_NUMBER) {
    scalar.type = jbvNumeric;
    scalar.val.numeric = DatumGetNumeric(
        DirectFunctionCall3(numeric_in, CStringGetDatum(token), ObjectIdGetDatum(InvalidOid), Int32GetDatum(-1)));
  } else if (type != JSON_TOKEN_NULL) {
    scalar.type = jbvBool;
    scalar.val.boolean = type == JSON_TOKEN_TRUE;
  }
  return scalar;
}

struct JsonbTree {
  JsonbParseState* open = nullptr;
  JsonbValue* root = nullptr;

  static JsonbTree& at(void* state) { return *static_cast<JsonbTree*>(state); }

  void push(JsonbIteratorToken token, JsonbValue value = {}) {
    CHECK_FOR_INTERRUPTS();
    root = pushJsonbValue(&open, token, token < WJB_BEGIN_ARRAY ? &value : nullptr);
  }
};

Jsonb* parse_jsonb(char* json, int length) {
  JsonbTree tree;
  JsonSemAction actions{};
  actions.semstate = &tree;
  actions.object_start = json_action([](void* state) { JsonbTree::at(state).push(WJB_BEGIN_OBJECT); });
  actions.object_end = json_action([](void* state) { JsonbTree::at(state).push(WJB_END_OBJECT); });
  actions.array_start = json_action([](void* state) { JsonbTree::at(state).push(WJB_BEGIN_ARRAY); });
  actions.array_end = json_action([](void* state) { JsonbTree::at(state).push(WJB_END_ARRAY); });
  actions.object_field_start = json_action([](void* state, char* name, bool /*is_null*/) {
    JsonbTree::at(state).push(WJB_KEY, scalar_of(name, JSON_TOKEN_STRING));
  });
  actions.scalar = json_action([](void* state, char* token, JsonTokenType type) {
    JsonbTree& built = JsonbTree::at(state);
    built.push(built.open->contVal.type == jbvArray ? WJB_ELEM : WJB_VALUE, scalar_of(token, type));
  });
  pg_parse_json_or_ereport(make_json_lexer(json, length, GetDatabaseEncoding()), &actions);
  return JsonbValueToJsonb(tree.root);
}

}  // namespace

std::string_view jsonb_text(Datum jsonb) {
  return to_utf8(call_server([&] { return print_jsonb(DatumGetJsonbP(jsonb)); }));
}

Datum to_datum(const JsonbObject& object) {
  const std::string_view text = from_utf8(object.text);
  return PointerGetDatum(
      call_server([&] { return parse_jsonb(const_cast<char*>(text.data()), static_cast<int>(text.size())); }));
}

std::string_view json_of(NullableDatum value, Oid type) {
  if (value.isnull) return "null";
  if (type == BOOLOID) return DatumGetBool(value.value) ? "true" : "false";
  if (type == INT4OID) return print_integer(DatumGetInt32(value.value));
  if (type == INT8OID) return print_integer(DatumGetInt64(value.value));
  if (type == TEXTOID || type == VARCHAROID) return to_utf8(call_server([&] { return print_text(value.value); }));
  return to_utf8(call_server_with_snapshot([&] {
    // to_json() learns its argument's type from the expression that calls it.
    List* arguments = lappend(NIL, makeNullConst(type, -1, InvalidOid));
    FuncExpr* call = makeFuncExpr(F_TO_JSON, JSONOID, arguments, InvalidOid, InvalidOid, COERCE_EXPLICIT_CALL);
    FmgrInfo function;
    fmgr_info(F_TO_JSON, &function);
    fmgr_info_set_expr(reinterpret_cast<Node*>(call), &function);
    return TextDatumGetCString(FunctionCall1(&function, value.value));
  }));
}

}  // namespace spatial::pg
