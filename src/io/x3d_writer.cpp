#include <array>
#include <charconv>
#include <utility>

#include "io/text_writer.h"
#include "io/x3d.h"

namespace spatial {
namespace {

// The spaces within tags are those that PostGIS writes, so that the texts compare equal.
class X3dWriter {
 public:
  X3dWriter(const Geometry& geometry, const X3dOptions& options)
      : options_(options), has_z_(geometry.has_z()), out_(geometry, options.decimals) {}

  std::string write(const Part& root) {
    if (root.type() == Type::triangle) {
      write_points(root);
    } else if (!root.is_empty()) {
      write_part(root);
    }
    return out_.finish();
  }

 private:
  void write_part(const Part& part) {
    switch (part.type()) {
      case Type::point: return write_points(part);
      case Type::multi_point: return write_point_set(part);
      case Type::line_string:
        out_.write("<LineSet  vertexCount='");
        write_index(part.paths()[0].size());
        return finish_node("LineSet", part, "' />");
      case Type::multi_line_string:
        out_.write("<IndexedLineSet  coordIndex='");
        write_indexes(part, " -1 ");
        return finish_node("IndexedLineSet", part, " ' />");
      case Type::triangle:
      case Type::tin:
        out_.write("<IndexedTriangleSet  index='");
        write_indexes(part, " ");
        return finish_node("IndexedTriangleSet", part, "'/>");
      case Type::polyhedral_surface:
        out_.write("<IndexedFaceSet convex='false'  coordIndex='");
        write_indexes(part, " -1 ");
        return finish_node("IndexedFaceSet", part, "' />");
      case Type::polygon:
      case Type::multi_polygon:
        out_.write("<IndexedFaceSet  convex='false' coordIndex='");
        write_indexes(part, " -1 ");
        return finish_node("IndexedFaceSet", part, " ' />");
      default:
        io::for_each_non_empty(part.members(), [&](const Part& member) {
          out_.write("<Shape>");
          write_part(member);
          out_.write("</Shape>");
        });
    }
  }

  void write_point_set(const Part& points) {
    if (has_z_) {
      out_.write("<PointSet >");
      write_coordinates(points, " ' />");
      out_.write("</PointSet>");
    } else {
      out_.write("<Polypoint2D  point='");
      write_points(points);
      out_.write(" ' />");
    }
  }

  // From within the last attribute of its start tag.
  void finish_node(std::string_view name, const Part& part, std::string_view coordinates_ending) {
    out_.write("'>");
    write_coordinates(part, coordinates_ending);
    out_.write("</", name, '>');
  }

  void write_coordinates(const Part& part, std::string_view ending) {
    if (options_.as_geo_coordinates) {
      out_.write(R"(<GeoCoordinate geoSystem='"GD" "WE" ")", options_.y_first ? "latitude" : "longitude",
                 R"(_first"' point=')");
    } else {
      out_.write("<Coordinate point='");
    }
    write_points(part);
    out_.write(ending);
  }

  // Where paths are lists of indexes, one that returns to its start needs no last point.
  static Index points_needed(const Part& part, const Path& path) {
    const Vertex first = path.vertex(0);
    const Vertex last = path.vertex(path.size() - 1);
    const bool is_loop = part.type() == Type::multi_line_string && first.xy == last.xy && first.z == last.z;
    return path.size() - (is_loop || dimension_of(part.type()) == 2 ? 1 : 0);
  }

  void write_points(const Part& part) {
    out_.join(part.paths(), ' ', [&](const Path& path) {
      out_.write_positions(points_needed(part, path), {has_z_ ? 3U : 2U, ' ', " "}, [&](Index n) {
        return options_.y_first ? io::yxz_of(path.vertex(n)) : io::xyz_of(path.vertex(n));
      });
    });
  }

  // A face closes by itself, and a line by naming its first point again.
  void write_indexes(const Part& part, std::string_view between_paths) {
    Index first = 0;
    for (const Path path : part.paths()) {
      if (first > 0) out_.write(between_paths);
      const Index count = points_needed(part, path);
      const Index listed = dimension_of(part.type()) == 2 ? count : path.size();
      out_.join(Sequence(0, listed, [&](Index n) { return n < count ? first + n : first; }), ' ',
                [&](Index n) { write_index(n); });
      first += count;
    }
  }

  void write_index(Index number) {
    std::array<char, io::max_number_length> digits;
    out_.write(std::string_view(digits.data(), std::to_chars(digits.begin(), digits.end(), number).ptr));
  }

  const X3dOptions& options_;
  bool has_z_;
  io::TextWriter out_;
};

}  // namespace

std::string write_x3d(const Geometry& geometry, const X3dOptions& options) {
  return X3dWriter(geometry, options).write(geometry.root());
}

}  // namespace spatial
