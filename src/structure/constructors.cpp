#include "geometry/gather.h"
#include "structure/structure.h"

namespace spatial {
namespace {

// An empty value has no ordinate to lose, so it fits any frame.
void require_frame(const Given& geometry, const Frame& frame, std::string_view role, std::size_t position) {
  if (geometry.is_empty() || (geometry.has_z() == frame.has_z && geometry.has_m() == frame.has_m)) return;
  throw Error(Fault::invalid_argument,
              concat("mixed dimensions: ", role, ' ', position, " is ", geometry.frame().ordinate_names(),
                     " where the rest is ", frame.ordinate_names()),
              "ST_Force2D, ST_Force3D, ST_Force3DM and ST_Force4D make them agree.");
}

// Calls visit(piece, stretch) with the vertices that each point or line adds to a line through them all. The stretch of
// an empty one has none.
template <class Visitor>
void for_each_stretch(std::span<const Geometry> pieces, Visitor visit) {
  const XY* last = nullptr;
  const auto add = [&](const Geometry& piece, std::span<const XY> xy) {
    poll_interrupt();
    const auto begin = static_cast<Index>(xy.data() - piece.xy().data());
    const bool continues = xy.size() > 1 && last != nullptr && *last == xy.front();
    visit(piece, Path(piece, continues ? begin + 1 : begin, begin + static_cast<Index>(xy.size())));
    if (!xy.empty()) last = &xy.back();
  };
  for (const Geometry& piece : pieces) {
    if (piece.type() == Type::point) {
      add(piece, piece.xy());
      continue;
    }
    for (const Part atom : piece.atoms()) {
      if (dimension_of(atom.type()) < 2) add(piece, atom.xy());
    }
  }
}

}  // namespace

Value make_rectangle(const Frame& frame, XY corner, XY opposite) {
  const std::array<XY, 5> ring{corner, {corner.x, opposite.y}, opposite, {opposite.x, corner.y}, corner};
  return make_atom(frame, Type::polygon, ring);
}

std::optional<Value> make_line(std::span<const Geometry> pieces) {
  const Geometry* first = nullptr;
  bool has_z = false;
  bool has_m = false;
  std::size_t count = 0;
  for_each_stretch(pieces, [&](const Geometry& piece, const Path& stretch) {
    if (first == nullptr) first = &piece;
    has_z |= piece.has_z();
    has_m |= piece.has_m();
    count += stretch.size();
  });
  if (first == nullptr) return std::nullopt;
  FixedBuilder line(first->frame().with_ordinates(has_z, has_m), Type::line_string, count == 1 ? 2 : count);
  std::size_t next = 0;
  for_each_stretch(pieces, [&](const Geometry& /*piece*/, const Path& stretch) {
    line.set(next, stretch);
    if (count == 1) line.set(1, stretch);
    next += stretch.size();
  });
  return Value(line.finish());
}

Value make_polygon(const Geometry& shell, std::span<const Geometry> holes) {
  require_type(shell, Type::line_string, "the shell");
  if (holes.empty()) return make_atom(shell.frame(), Type::polygon, Path(shell, 0, shell.vertex_count()));
  std::size_t vertex_count = shell.vertex_count();
  for (const Geometry& hole : holes) vertex_count += hole.vertex_count();
  Builder builder(shell.frame());
  builder.reserve(vertex_count);
  builder.begin(Type::polygon);
  for (const Path ring : shell.paths()) builder.add(ring);
  for (std::size_t n = 0; n < holes.size(); ++n) {
    if (holes[n].type() != Type::line_string) require_type(holes[n], Type::line_string, concat("hole ", n + 1));
    if (holes[n].is_empty()) continue;
    if (shell.is_empty()) refuse("an empty shell cannot have holes");
    require_frame(holes[n], shell.frame(), "hole", n + 1);
    builder.end_path();
    builder.add(holes[n].path(0));
  }
  builder.end();
  return builder.finish();
}

GivenValue collect_as_given(std::span<const Given> members) {
  const auto model = std::find_if(members.begin(), members.end(), [](const Given& g) { return !g.is_empty(); });
  const Frame frame = (model != members.end() ? *model : members.front()).frame();
  for (std::size_t n = 0; n < members.size(); ++n) require_frame(members[n], frame, "member", n + 1);
  return gather_as_given(frame, roots_of(members), Wrapping::tightest);
}

Value collect(std::span<const Geometry> members) {
  return plain(collect_as_given(Vector<Given>(members.begin(), members.end())));
}

}  // namespace spatial
