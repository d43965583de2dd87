#include "io/corners.h"
#include "io/io.h"
#include "io/xml_writer.h"

namespace spatial {
namespace {

// The element for a type that has members, and the one that holds them.
struct Container {
  std::string_view name;
  std::string_view holder;
};

Container gml2_container(Type type) {
  switch (type) {
    case Type::multi_point: return {"MultiPoint", "pointMember"};
    case Type::multi_line_string: return {"MultiLineString", "lineStringMember"};
    case Type::collection: return {"MultiGeometry", "geometryMember"};
    default: return {"MultiPolygon", "polygonMember"};
  }
}

Container gml3_container(Type type) {
  switch (type) {
    case Type::multi_line_string:
    case Type::multi_curve: return {"MultiCurve", "curveMember"};
    case Type::multi_polygon:
    case Type::multi_surface: return {"MultiSurface", "surfaceMember"};
    case Type::polyhedral_surface: return {"PolyhedralSurface", "polygonPatches"};
    case Type::tin: return {"Tin", "trianglePatches"};
    default: return gml2_container(type);
  }
}

class GmlWriter {
 public:
  GmlWriter(const Given& geometry, const GmlOptions& options)
      : geometry_(geometry), options_(options), out_(geometry, options.decimals, options.prefix) {}

  std::optional<std::string> write() {
    const bool is_gml2 = options_.version == GmlOptions::Version::two;
    if (geometry_.is_empty()) {
      if (!options_.envelope_only) return std::nullopt;
      out_.empty_element(is_gml2 ? "Box" : "Envelope");
      return out_.finish();
    }
    if (!options_.srs_name.empty()) out_.add_attribute("srsName", options_.srs_name);
    if (is_gml2 && options_.envelope_only) {
      out_.element("Box", [&] { out_.coordinates(io::corners_of(geometry_)); });
    } else if (is_gml2) {
      write_gml2(geometry_.root());
    } else if (options_.envelope_only) {
      write_envelope();
    } else {
      if (!options_.id.empty()) out_.add_attribute(out_.qualified("id"), options_.id);
      write_gml3(geometry_.root());
    }
    return out_.finish();
  }

 private:
  void write_gml2(const Part& part) {
    if (is_atom(part.type())) {
      out_.gml2_atom(part);
      return;
    }
    const Container container = gml2_container(part.type());
    const auto write_member = [&](const Part& member) { out_.element(container.holder, [&] { write_gml2(member); }); };
    out_.element(container.name, [&] {
      if (part.type() == Type::collection) {
        io::for_each_non_empty(part.members(), write_member);
      } else {
        io::for_each_non_empty(part.atoms(), write_member);
      }
    });
  }

  void write_gml3(const Part& part) {
    switch (part.type()) {
      case Type::point: out_.element("Point", [&] { write_positions("pos", part.paths()[0]); }); break;
      case Type::line_string: write_line(part); break;
      case Type::circular_string:
      case Type::compound_curve: write_curve(part); break;
      case Type::curve_polygon: write_curve_polygon(part); break;
      case Type::polygon:
      case Type::triangle: write_area(type_name(part.type()), part); break;
      case Type::polyhedral_surface: write_patches("PolygonPatch", part); break;
      case Type::tin: write_patches("Triangle", part); break;
      default: write_members(part);
    }
  }

  void write_line(const Part& line) {
    if (options_.lines_as_curves) {
      write_curve(line);
    } else {
      out_.element("LineString", [&] { write_positions("posList", line.paths()[0]); });
    }
  }

  void write_curve(const Part& curve) {
    const auto write_piece = [&](const Part& piece) {
      out_.element(piece.type() == Type::circular_string ? "ArcString" : "LineStringSegment",
                   [&] { write_positions("posList", piece.paths()[0]); });
    };
    out_.element("Curve",
                 [&] { out_.element("segments", [&] { io::for_each_non_empty(curve.atoms(), write_piece); }); });
  }

  void write_ring(const Part& ring) {
    if (ring.type() == Type::line_string) {
      out_.element("LinearRing", [&] { write_positions("posList", ring.paths()[0]); });
    } else {
      out_.element("Ring", [&] { out_.element("curveMember", [&] { write_curve(ring); }); });
    }
  }

  void write_curve_polygon(const Part& polygon) {
    out_.element("Polygon", [&] {
      io::for_each_non_empty(polygon.members(), [&](const Part& ring) {
        out_.element(ring.begin_path() == polygon.begin_path() ? "exterior" : "interior", [&] { write_ring(ring); });
      });
    });
  }

  void write_area(std::string_view name, const Part& atom) {
    out_.polygon(atom, name, "exterior", "interior", [&](const Path& ring) { write_positions("posList", ring); });
  }

  void write_patches(std::string_view patch_name, const Part& surface) {
    const Container container = gml3_container(surface.type());
    const auto write_patch = [&](const Part& patch) { write_area(patch_name, patch); };
    out_.element(container.name, [&] {
      out_.element(container.holder, [&] { io::for_each_non_empty(surface.members(), write_patch); });
    });
  }

  void write_members(const Part& part) {
    const Container container = gml3_container(part.type());
    const auto write_member = [&](const Part& member) { out_.element(container.holder, [&] { write_gml3(member); }); };
    out_.element(container.name, [&] { io::for_each_non_empty(part.members(), write_member); });
  }

  void write_envelope() {
    const std::array<Vertex, 2> corners = io::corners_of(geometry_);
    add_dimension();
    out_.element("Envelope", [&] {
      out_.element("lowerCorner", [&] { write_position(corners[0]); });
      out_.element("upperCorner", [&] { write_position(corners[1]); });
    });
  }

  void write_positions(std::string_view name, const Path& path) {
    add_dimension();
    out_.element(name, [&] { out_.positions(path.vertices(), ' ', options_.latitude_first); });
  }

  void write_position(const Vertex& vertex) { out_.positions(std::array{vertex}, ' ', options_.latitude_first); }

  void add_dimension() {
    if (options_.with_dimension) out_.add_attribute("srsDimension", geometry_.has_z() ? "3" : "2");
  }

  const Given& geometry_;
  const GmlOptions& options_;
  io::XmlWriter out_;
};

}  // namespace

std::optional<std::string> write_gml(const Given& geometry, const GmlOptions& options) {
  const bool has_no_arcs = options.version == GmlOptions::Version::two && !options.envelope_only;
  if (has_no_arcs && !geometry.is_plain()) return write_gml(plain(geometry), options);
  return GmlWriter(geometry, options).write();
}

}  // namespace spatial
