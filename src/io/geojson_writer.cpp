#include "io/corners.h"
#include "io/io.h"
#include "io/text_writer.h"

namespace spatial {
namespace {

// The nearest type that GeoJSON has.
Type geojson_type(Type type) {
  switch (type) {
    case Type::triangle: return Type::polygon;
    case Type::polyhedral_surface:
    case Type::multi_surface: return Type::multi_polygon;
    case Type::tin: return Type::collection;
    default: return type;
  }
}

class GeoJsonWriter {
 public:
  GeoJsonWriter(const Given& geometry, const GeoJsonOptions& options)
      : geometry_(geometry), options_(options), out_(geometry, options.decimals) {}

  std::string write() {
    open_object(geometry_.type());
    if (!options_.crs.empty()) {
      out_.write(R"("crs":{"type":"name","properties":{"name":)", quote_json(options_.crs), "}},");
    }
    if (options_.with_box && !geometry_.is_empty()) write_box();
    close_object(geometry_.root());
    return out_.finish();
  }

 private:
  void open_object(Type type) { out_.write(R"({"type":")", type_name(geojson_type(type)), "\","); }

  void close_object(const Part& part) {
    if (geojson_type(part.type()) == Type::collection) {
      out_.write("\"geometries\":");
      write_array(part.members(), [&](const Part& member) {
        open_object(member.type());
        close_object(member);
      });
    } else {
      out_.write("\"coordinates\":");
      write_coordinates(part);
    }
    out_.write('}');
  }

  void write_coordinates(const Part& part) {
    if (part.is_empty()) {
      out_.write("[]");
    } else if (part.type() == Type::point) {
      write_positions(part.paths()[0]);
    } else if (part.type() == Type::line_string) {
      write_path(part.paths()[0]);
    } else if (is_atom(part.type())) {
      write_array(part.paths(), [&](const Path& ring) { write_path(ring); });
    } else {
      out_.write('[');
      out_.join_non_empty(part.atoms(), ',', [&](const Part& atom) { write_coordinates(atom); });
      out_.write(']');
    }
  }

  void write_path(const Path& path) {
    out_.write('[');
    write_positions(path);
    out_.write(']');
  }

  void write_positions(const Path& path) {
    out_.write('[');
    out_.write_positions(path.size(), {io::xyz_count(geometry_), ',', "],["},
                         [&](Index n) { return io::xyz_of(path.vertex(n)); });
    out_.write(']');
  }

  void write_box() {
    Vector<double> bounds;
    for (const Vertex& corner : io::corners_of(geometry_)) {
      bounds.insert(bounds.end(), {corner.xy.x, corner.xy.y});
      if (geometry_.has_z()) bounds.push_back(corner.z);
    }
    out_.write("\"bbox\":");
    write_array(bounds, [&](double bound) { write_bound(bound); });
    out_.write(',');
  }

  // The digits of the coordinate that it comes from, padded with zeros as PostGIS pads them.
  void write_bound(double bound) {
    constexpr int most_padding = 15;
    std::array<char, io::max_number_length> buffer{};
    const std::string_view digits(buffer.data(), io::write_number(buffer.data(), bound, options_.decimals));
    out_.write(digits);
    const std::size_t point = digits.find('.');
    const int written = point == std::string_view::npos ? 0 : static_cast<int>(digits.size() - point - 1);
    const int wanted = std::min(options_.decimals.value_or(0), most_padding);
    if (written >= wanted || digits.find('e') != std::string_view::npos) return;
    out_.write(written == 0 ? "." : "", std::string(static_cast<std::size_t>(wanted - written), '0'));
  }

  void write_array(const auto& items, const auto& write_item) {
    out_.write('[');
    out_.join(items, ',', write_item);
    out_.write(']');
  }

  const Given& geometry_;
  const GeoJsonOptions& options_;
  io::TextWriter out_;
};

void require_json_numbers(const Given& geometry) {
  const auto is_finite_height = [](double z) { return std::isfinite(z); };
  if (geometry.is_finite() && std::all_of(geometry.z().begin(), geometry.z().end(), is_finite_height)) return;
  Index n = 0;
  while (is_finite(geometry.xy()[n]) && is_finite_height(geometry.vertex(n).z)) ++n;
  refuse("GeoJSON cannot hold the NaN or infinity at vertex ", n + 1);
}

bool holds_curved_type(const Part& part) {
  poll_interrupt();
  for (const Part member : part.members()) {
    if (holds_curved_type(member)) return true;
  }
  return is_curved(part.type());
}

}  // namespace

std::string write_geojson(const Given& geometry, const GeoJsonOptions& options) {
  if (!geometry.is_plain() && holds_curved_type(geometry.root())) return write_geojson(plain(geometry), options);
  require_json_numbers(geometry);
  return GeoJsonWriter(geometry, options).write();
}

std::string quote_json(std::string_view text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (static_cast<unsigned char>(c) < ' ') {
      quoted += concat("\\u00", c / 16, "0123456789abcdef"[c % 16]);
      continue;
    }
    if (c == '"' || c == '\\') quoted += '\\';
    quoted += c;
  }
  quoted += '"';
  return quoted;
}

}  // namespace spatial
