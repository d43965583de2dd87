#include "pg/srs/reference_systems.h"

#include <array>
#include <map>

#include "geometry/loan.h"
#include "kernel/error.h"
#include "pg/bridge/guard.h"
#include "pg/srs/registered.h"
#include "pg/srs/restore.h"
#include "pg/srs/table.h"

extern "C" {
#include <utils/inval.h>
}

namespace spatial::pg {
namespace {

struct RecentTransformation {
  std::int32_t from = unknown_srid;
  std::int32_t to = unknown_srid;
  const srs::Transformation* transformation = nullptr;
};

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
    srs::System system = system_of(srid, read_row(srid), IsBinaryUpgrade ? Origin::shipped : origin_of(table(), srid));
    const ReferenceSystem facts{system.ellipsoid(), system.is_geographic_in_degrees()};
    return listed_.emplace(srid, Listed{std::move(system), facts}).first->second;
  }

  bool has_row(std::int32_t srid) { return find_row(srid).has_value(); }

  const SrsRow& read_row(std::int32_t srid) {
    const std::optional<SrsRow>& row = find_row(srid);
    if (!row) refuse("SRID ", srid, " is not in spatial_ref_sys");
    return *row;
  }

  std::optional<std::int32_t> srid_of(const CrsName& name) {
    const std::string key = name.short_form();
    if (const auto found = srids_.find(key); found != srids_.end()) return found->second;
    return srids_[key] = find_srid_by_code(table(), name.authority, name.code);
  }

  const srs::Transformation& transformation(SystemName from, SystemName to) {
    const srs::System& source = system(from);
    const srs::System& target = system(to);
    const srs::Transformation& found = transformations_.try_emplace({&source, &target}, source, target).first->second;
    const auto* from_srid = std::get_if<std::int32_t>(&from);
    const auto* to_srid = std::get_if<std::int32_t>(&to);
    if (from_srid != nullptr && to_srid != nullptr && !is_stale_) recent_ = {*from_srid, *to_srid, &found};
    return found;
  }

  // The last one used between SRIDs, if it is this one. A query mostly asks for the same on every row.
  static const srs::Transformation* recent(std::int32_t from, std::int32_t to) {
    return recent_.from == from && recent_.to == to ? recent_.transformation : nullptr;
  }

  const srs::Transformation& pipeline(std::string_view text, srs::Direction direction) {
    auto& known = pipelines_[static_cast<std::size_t>(direction)];
    const auto found = known.find(text);
    return found != known.end() ? found->second : known.try_emplace(std::string(text), text, direction).first->second;
  }

 private:
  // Room for every UTM zone, there and back.
  static constexpr std::size_t most_entries = 600;

  Cache() {
    const auto on_change = [](Datum self, Oid changed) {
      Cache& cache = *pointer_from<Cache>(self);
      if (OidIsValid(changed) && changed != cache.table_) return;
      cache.is_stale_ = true;
      recent_ = {};
    };
    call_server([&] { CacheRegisterRelcacheCallback(on_change, PointerGetDatum(this)); });
  }

  Oid table() {
    if (!OidIsValid(table_)) table_ = find_srs_table();
    return table_;
  }

  // Under pg_upgrade the table is empty, if it exists yet, so the built-in register takes its place.
  const std::optional<SrsRow>& find_row(std::int32_t srid) {
    if (const auto found = rows_.find(srid); found != rows_.end()) return found->second;
    return rows_[srid] = IsBinaryUpgrade ? find_registered_row(srid) : find_srs_row(table(), srid);
  }

  std::size_t size() const {
    return rows_.size() + srids_.size() + listed_.size() + defined_.size() + transformations_.size() +
           pipelines_[0].size() + pipelines_[1].size();
  }

  void reset() {
    recent_ = {};
    pipelines_ = {};
    transformations_.clear();
    listed_.clear();
    defined_.clear();
    rows_.clear();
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

  static inline RecentTransformation recent_;

  Oid table_ = InvalidOid;
  bool is_stale_ = false;
  std::map<std::int32_t, Listed> listed_;
  std::map<std::int32_t, std::optional<SrsRow>> rows_;
  std::map<std::string, std::optional<std::int32_t>> srids_;
  std::map<std::string, srs::System, std::less<>> defined_;
  std::map<std::pair<const srs::System*, const srs::System*>, srs::Transformation> transformations_;
  std::array<std::map<std::string, srs::Transformation, std::less<>>, 2> pipelines_;  // By direction.
};

}  // namespace

// What the register lacks under pg_upgrade gets a stand-in: restore.h says why.

const ReferenceSystem& find_reference_system(std::int32_t srid) {
  constexpr double earth_radius = 6'371'000;
  static const ReferenceSystem stand_in{.ellipsoid = srs::Ellipsoid{earth_radius, 0}, .is_geographic = true};
  if (IsBinaryUpgrade && !is_listed(srid)) return stand_in;
  const ReferenceSystem& system = Cache::current().listed(srid).facts;
  return IsBinaryUpgrade && !system.is_geographic ? stand_in : system;
}

bool is_system_at_hand(std::int32_t srid) { return Cache::current().holds(srid); }

SrsRow read_srs_row(std::int32_t srid) { return Cache::current().read_row(srid); }

bool is_listed(std::int32_t srid) { return srid != unknown_srid && Cache::current().has_row(srid); }

std::optional<CrsName> find_crs_name(std::int32_t srid) {
  if (srid == unknown_srid) return std::nullopt;
  if (IsBinaryUpgrade && !is_listed(srid)) return CrsName{"EPSG", srid};
  return Cache::current().read_row(srid).name();
}

std::optional<std::int32_t> find_srid(const CrsName& name) {
  return IsBinaryUpgrade ? name.code : Cache::current().srid_of(name);
}

GivenValue transform(const Given& geometry, SystemName from, SystemName to) {
  const std::int32_t srid = std::holds_alternative<std::int32_t>(to) ? std::get<std::int32_t>(to) : unknown_srid;
  try {
    return Cache::current().transformation(from, to).apply(geometry, srid);
  } catch (const Error&) {
    // A registered pair can fail too: its row may have been edited, or the geometry be a stand-in itself.
    if (!IsBinaryUpgrade) throw;
    return stand_in_for_transformed(geometry, checked_srid(srid));
  }
}

GivenValue transform(const Given& geometry, std::int32_t srid) {
  if (srid != unknown_srid && srid == geometry.srid()) return unchanged(geometry);
  const srs::Transformation* recent = IsBinaryUpgrade ? nullptr : Cache::recent(geometry.srid(), srid);
  return recent != nullptr ? recent->apply(geometry, srid) : transform(geometry, geometry.srid(), srid);
}

GivenValue transform(const Given& geometry, std::string_view pipeline, srs::Direction direction, std::int32_t srid) {
  return Cache::current().pipeline(pipeline, direction).apply(geometry, checked_srid(srid));
}

}  // namespace spatial::pg
