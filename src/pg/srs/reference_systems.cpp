#include "pg/srs/reference_systems.h"

#include <map>

#include "geometry/builder.h"
#include "kernel/error.h"
#include "pg/bridge/guard.h"
#include "pg/srs/table.h"

extern "C" {
#include <utils/inval.h>
}

namespace spatial::pg {
namespace {

// The register's own entry knows most about a shipped system. A user's row means what its text says, even if some
// version of PROJ gives its code to another system.
srs::System system_of(Oid table, std::int32_t srid) {
  const SrsRow row = read_srs_row(table, srid);
  const std::string code = row.auth_srid && !row.auth_name.empty() ? concat(row.auth_name, ':', *row.auth_srid) : "";
  const std::array<std::string_view, 3> register_first{code, row.srtext, row.proj4text};
  const std::array<std::string_view, 3> text_first{row.srtext, row.proj4text, code};
  const bool has_text = !row.srtext.empty() || !row.proj4text.empty();
  std::string first_cause;
  for (const std::string_view definition :
       is_shipped(table, srid) ? std::span(register_first) : std::span(text_first).first(has_text ? 2 : 3)) {
    try {
      if (!definition.empty()) return srs::System(definition);
    } catch (const Error& error) {
      if (error.fault() == Fault::limit_exceeded) throw;  // It says nothing about the definition.
      if (first_cause.empty()) first_cause = error.what();
    }
  }
  refuse("SRID ", srid, " has no usable definition in spatial_ref_sys", first_cause.empty() ? "" : ": ", first_cause);
}

class Cache {
 public:
  struct Listed {
    srs::System system;
    ReferenceSystem facts;
  };

  // What the cache gives stays valid until this is called again.
  static Cache& current() {
    // Never destroyed: at exit, PROJ's own static objects may be gone first.
    static Cache& cache = *new Cache;
    if (cache.is_stale_ || cache.size() > most_entries) cache.reset();
    return cache;
  }

  bool holds(std::int32_t srid) const { return listed_.contains(srid); }

  const Listed& listed(std::int32_t srid) {
    if (const auto found = listed_.find(srid); found != listed_.end()) return found->second;
    if (srid == unknown_srid) {
      throw Error(Fault::invalid_argument, "SRID 0 names no reference system",
                  "A geometry gets its SRID from ST_SetSRID or from its column's type.");
    }
    srs::System system = system_of(table(), srid);
    const ReferenceSystem facts{system.ellipsoid(), system.is_geographic()};
    return listed_.emplace(srid, Listed{std::move(system), facts}).first->second;
  }

  const std::optional<CrsName>& name_of(std::int32_t srid) {
    if (const auto found = names_.find(srid); found != names_.end()) return found->second;
    const std::optional<SrsRow> row = find_srs_row(table(), srid);
    std::optional<CrsName>& name = names_[srid];
    if (row && row->auth_srid && !row->auth_name.empty()) name = {row->auth_name, *row->auth_srid};
    return name;
  }

  std::optional<std::int32_t> srid_of(const CrsName& name) {
    const std::string key = name.short_form();
    if (const auto found = srids_.find(key); found != srids_.end()) return found->second;
    return srids_[key] = find_srid_by_code(table(), name.authority, name.code);
  }

  const srs::Transformation& transformation(SystemName from, SystemName to) {
    const srs::System& source = system(from);
    const srs::System& target = system(to);
    return transformations_.try_emplace({&source, &target}, source, target).first->second;
  }

 private:
  // Room for every UTM zone, there and back.
  static constexpr std::size_t most_entries = 500;

  Cache() {
    const auto on_change = [](Datum self, Oid changed) {
      Cache& cache = *pointer_from<Cache>(self);
      if (!OidIsValid(changed) || changed == cache.table_) cache.is_stale_ = true;
    };
    call_server([&] { CacheRegisterRelcacheCallback(on_change, PointerGetDatum(this)); });
  }

  Oid table() {
    if (!OidIsValid(table_)) table_ = find_srs_table();
    return table_;
  }

  std::size_t size() const {
    return names_.size() + srids_.size() + listed_.size() + defined_.size() + transformations_.size();
  }

  void reset() {
    transformations_.clear();
    listed_.clear();
    defined_.clear();
    names_.clear();
    srids_.clear();
    table_ = InvalidOid;
    is_stale_ = false;
  }

  const srs::System& system(SystemName name) {
    if (const auto* srid = std::get_if<std::int32_t>(&name)) return listed(*srid).system;
    const auto definition = std::get<std::string_view>(name);
    const auto found = defined_.find(definition);
    return found != defined_.end() ? found->second : defined_.emplace(definition, definition).first->second;
  }

  Oid table_ = InvalidOid;
  bool is_stale_ = false;
  std::map<std::int32_t, Listed> listed_;
  std::map<std::int32_t, std::optional<CrsName>> names_;
  std::map<std::string, std::optional<std::int32_t>> srids_;
  std::map<std::string, srs::System, std::less<>> defined_;
  std::map<std::pair<const srs::System*, const srs::System*>, srs::Transformation> transformations_;
};

}  // namespace

// Under pg_upgrade the table is still empty when the server folds the constants of generated columns and indexes. It
// only looks at their form and computes no row, so any answer will do.

const ReferenceSystem& find_reference_system(std::int32_t srid) {
  static const ReferenceSystem stand_in{.ellipsoid = srs::Ellipsoid{6'371'000, 0}, .is_geographic = true};
  return IsBinaryUpgrade ? stand_in : Cache::current().listed(srid).facts;
}

bool is_system_at_hand(std::int32_t srid) { return Cache::current().holds(srid); }

std::optional<CrsName> find_crs_name(std::int32_t srid) {
  return srid == unknown_srid || IsBinaryUpgrade ? std::nullopt : Cache::current().name_of(srid);
}

std::optional<std::int32_t> find_srid(const CrsName& name) {
  return IsBinaryUpgrade ? name.code : Cache::current().srid_of(name);
}

Value transform(const Geometry& geometry, SystemName from, SystemName to) {
  const std::int32_t srid = std::holds_alternative<std::int32_t>(to) ? std::get<std::int32_t>(to) : unknown_srid;
  if (IsBinaryUpgrade) return make_empty({.srid = checked_srid(srid)}, geometry.type());
  return Cache::current().transformation(from, to).apply(geometry, srid);
}

Value transform(const Geometry& geometry, std::int32_t srid) {
  if (srid != unknown_srid && srid == geometry.srid()) return Value::copy_of(geometry);
  return transform(geometry, geometry.srid(), srid);
}

}  // namespace spatial::pg
