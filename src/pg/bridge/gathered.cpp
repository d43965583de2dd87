#include "pg/bridge/gathered.h"

#include <cstring>
#include <utility>

#include "io/io.h"
#include "pg/bridge/aggregate.h"
#include "pg/bridge/function.h"

namespace spatial::pg {
namespace {

// A value follows each link.
struct alignas(double) Link {
  Link* next = nullptr;

  std::byte* value() { return reinterpret_cast<std::byte*>(this + 1); }
};

// Lives wholly in the aggregate's memory context, so that the server can count it and spill.
struct State {
  Link* first = nullptr;
  Link** end = &first;
  std::size_t count = 0;
  std::optional<double> parameter;

  template <class Visitor>
  void for_each_geometry(Visitor visit) const {
    for (Link* link = first; link != nullptr; link = link->next) visit(Given({link->value(), VARSIZE(link->value())}));
  }
};

struct SerialHead {
  std::uint64_t has_parameter = 0;
  double parameter = 0;
};

State* append(State* state, std::span<const std::byte> payload, std::optional<double> parameter,
              MemoryContext context) {
  poll_interrupt();
  if (state == nullptr) state = new (allocate(sizeof(State), context)) State;
  if (!state->parameter) state->parameter = parameter;
  const std::size_t size = VARHDRSZ + payload.size();
  Link* link = new (allocate(sizeof(Link) + size, context)) Link;
  SET_VARSIZE(link->value(), size);
  std::memcpy(link->value() + VARHDRSZ, payload.data(), payload.size());
  *std::exchange(state->end, &link->next) = link;
  ++state->count;
  return state;
}

std::span<const std::byte> payload_of(const Given& geometry) { return geometry.bytes().subspan(VARHDRSZ); }

std::optional<Datum> state_datum(State* state) {
  return state != nullptr ? std::optional(PointerGetDatum(state)) : std::nullopt;
}

std::optional<Datum> add(std::optional<State*> state, std::optional<Datum> geometry, std::optional<double> parameter,
                         FunctionCallInfo fcinfo) {
  if (!geometry) return state_datum(state.value_or(nullptr));
  return state_datum(
      append(state.value_or(nullptr), payload_of(LoadedGiven(*geometry).get()), parameter, aggregate_context(fcinfo)));
}

std::optional<Datum> add_bytes(std::optional<State*> state, std::optional<std::span<const std::byte>> wkb,
                               std::optional<double> parameter, FunctionCallInfo fcinfo) {
  if (!wkb) return state_datum(state.value_or(nullptr));
  return state_datum(
      append(state.value_or(nullptr), payload_of(read_wkb_as_given(*wkb)), parameter, aggregate_context(fcinfo)));
}

std::optional<Datum> combine(std::optional<State*> state, std::optional<const State*> other, FunctionCallInfo fcinfo) {
  State* combined = state.value_or(nullptr);
  if (!other) return state_datum(combined);
  (*other)->for_each_geometry([&](const Given& geometry) {
    combined = append(combined, payload_of(geometry), (*other)->parameter, aggregate_context(fcinfo));
  });
  return state_datum(combined);
}

Bytes serialize(const State* state) {
  Bytes bytes(sizeof(SerialHead));
  format::store(bytes.data(), SerialHead{state->parameter ? 1U : 0U, state->parameter.value_or(0)});
  state->for_each_geometry(
      [&](const Given& geometry) { bytes.insert(bytes.end(), geometry.bytes().begin(), geometry.bytes().end()); });
  return bytes;
}

std::optional<Datum> deserialize(std::span<const std::byte> bytes) {
  const auto head = format::load<SerialHead>(bytes.data());
  const auto parameter = head.has_parameter != 0 ? std::optional(head.parameter) : std::nullopt;
  State* state = nullptr;
  for (bytes = bytes.subspan(sizeof head); !bytes.empty();) {
    const auto length_word = format::load<varattrib_4b>(bytes.data());  // A bytea may lie at any alignment.
    const std::size_t size = VARSIZE(&length_word);
    state = append(state, bytes.first(size).subspan(VARHDRSZ), parameter, CurrentMemoryContext);
    bytes = bytes.subspan(size);
  }
  return state_datum(state);
}

}  // namespace

template <IsView View>
Argument<GatheredAs<View>>::Argument(FunctionCallInfo fcinfo, int n) {
  const auto* state = pointer_from<const State>(PG_GETARG_DATUM(n));
  parameter_ = state->parameter;
  geometries_.reserve(state->count);
  state->for_each_geometry([&](const Given& geometry) { geometries_.add(geometry); });
}

template class Argument<GatheredAs<Geometry>>;
template class Argument<GatheredAs<Given>>;

SQL_FUNCTION(spatial_gather_add, add)
SQL_FUNCTION(spatial_gather_add_bytes, add_bytes)
SQL_FUNCTION(spatial_gather_combine, combine)
SQL_FUNCTION(spatial_gather_serialize, serialize)
SQL_FUNCTION(spatial_gather_deserialize, deserialize)

}  // namespace spatial::pg
