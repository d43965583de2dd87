#include "geometry/builder.h"
#include "io/io.h"
#include "io/scanner.h"
#include "kernel/text.h"

namespace spatial {
namespace {

constexpr const char* comma_hint =
    "Write decimals with a point, not a comma, and put a space between X and Y, as in POINT(1.5 2.5).";

// The first tag or position settles the ordinates of the whole value, and all later ones must agree.
class WktReader {
 public:
  explicit WktReader(std::string_view text) : in_(text, "WKT") {}

  GivenValue read() {
    builder_.set_frame({.srid = in_.accept_srid().value_or(unknown_srid)});
    read_named_part();
    in_.expect_end();
    return builder_.finish_as_given();
  }

 private:
  // Runs a step that knows nothing of the text, and blames its error on what starts at `offset`.
  template <class Step>
  auto blaming(std::size_t offset, Step step) {
    try {
      return step();
    } catch (const Error& error) {
      in_.move_to(offset);
      in_.refuse_for(error);
    }
  }

  void read_named_part() {
    const std::string_view word = in_.peek_word();
    const std::size_t start = in_.offset();
    TaggedName tagged = split_ordinate_tag(word);
    const bool is_ring = equals_ignoring_case(tagged.name, "LinearRing");
    const auto type = is_ring ? Type::line_string : blaming(start, [&] { return find_type(tagged.name); });
    if (!type) in_.refuse_unexpected("a geometry type, such as POINT,");
    in_.advance(word.size());
    if (const std::string_view tag = in_.peek_word(); tagged.name == word && split_ordinate_tag(tag).name.empty()) {
      tagged = split_ordinate_tag(tag);
      in_.advance(tag.size());
    }
    if (tagged.has_z || tagged.has_m) blaming(start, [&] { settle(tagged.has_z, tagged.has_m); });
    if (is_ring) {
      read_ring(start);
    } else {
      read_part(*type, start);
    }
  }

  // It becomes a LineString, but must be fit to be a polygon's ring.
  void read_ring(std::size_t start) {
    blaming(start, [&] { builder_.begin(Type::line_string); });
    if (accept_opening()) {
      Vector<Vertex> ring;
      do {
        poll_interrupt();
        ring.push_back(read_position());
      } while (in_.accept(','));
      expect_closing();
      blaming(start, [&] { make_atom(builder_.frame(), Type::polygon, ring); });
      builder_.add(std::span<const Vertex>(ring));
    }
    builder_.end();
  }

  void settle(bool has_z, bool has_m) {
    const Frame frame = builder_.frame().with_ordinates(has_z, has_m);
    if (ordinate_count_ != 0 && frame != builder_.frame()) {
      refuse("mixed dimensions: ", frame.ordinate_names(), " in a geometry that is ",
             builder_.frame().ordinate_names());
    }
    builder_.set_frame(frame);
    ordinate_count_ = static_cast<std::size_t>(frame.ordinate_count());
  }

  // What follows a part's name, if it has one.
  void read_part(Type type, std::size_t start) {
    blaming(start, [&] { builder_.begin(type); });
    if (is_atom(type) && dimension_of(type) < 2) {
      read_path(type);
    } else if (accept_opening()) {
      do {
        read_member(type);
      } while (in_.accept(','));
      expect_closing();
    }
    blaming(start, [&] { builder_.end(); });
  }

  void read_member(Type container) {
    const std::string_view word = in_.peek_word();
    const bool is_bare = in_.peek() == '(' || equals_ignoring_case(word, "EMPTY");
    if (is_atom(container)) {
      read_path(container);
    } else if (container == Type::collection || (is_mixed(container) && !is_bare)) {
      read_named_part();
    } else if (container == Type::multi_point && !is_bare) {
      builder_.add_atom(Type::point, read_position());
    } else {
      read_part(usual_member(container), in_.offset());
    }
  }

  [[gnu::flatten]] void read_path(Type type) {
    if (!accept_opening()) return;
    const std::size_t start = in_.offset() - 1;
    do {
      poll_interrupt();
      builder_.add(read_position());
      if (type != Type::point && ordinate_count_ == 2) read_plain_pairs();
    } while (type != Type::point && in_.accept(','));
    if (type == Type::point && in_.peek() == ',') in_.refuse_unexpected("\")\"", comma_hint);
    expect_closing();
    blaming(start, [&] { builder_.end_path(); });
  }

  // Reads on for as long as the positions are written the usual way, as in ",1 2, 3 4".
  void read_plain_pairs() {
    std::string_view rest = in_.rest();
    while (rest.starts_with(',')) {
      poll_interrupt();
      std::string_view ahead = rest;
      ahead.remove_prefix(rest.starts_with(", ") ? 2 : 1);
      const io::ShortDecimal x = io::read_short_decimal(ahead);
      if (x.length == 0 || ahead[x.length] != ' ') break;
      ahead.remove_prefix(x.length + 1);
      const io::ShortDecimal y = io::read_short_decimal(ahead);
      if (y.length == 0 || (ahead[y.length] != ',' && ahead[y.length] != ')')) break;
      ahead.remove_prefix(y.length);
      builder_.add(XY{x.value, y.value});
      rest = ahead;
    }
    in_.advance(in_.rest().size() - rest.size());
  }

  // False for EMPTY.
  bool accept_opening() {
    if (in_.accept('(')) return true;
    if (!in_.accept_word("EMPTY")) in_.refuse_unexpected("\"(\" or EMPTY");
    return false;
  }

  void expect_closing() {
    if (!in_.accept(')')) in_.refuse_unexpected("\",\" or \")\"");
  }

  Vertex read_position() {
    in_.skip_space();
    const std::size_t start = in_.offset();
    std::array<double, 4> ordinates{};
    std::size_t count = 0;
    do {
      if (count >= 2 && to_upper(in_.peek()) == 'N' && in_.accept_word("NULL")) [[unlikely]] {
        return read_rest_after_null(ordinates, count, start);
      }
      ordinates[count++] = in_.read_number();
    } while (in_.skip_space() && count < ordinates.size() && !at_delimiter());
    if (!at_delimiter()) in_.refuse_unexpected(count < ordinates.size() ? "a space, \",\" or \")\"" : "\",\" or \")\"");
    if (count != ordinate_count_ || lacks_heights_) settle_by_position(count, start);
    return {{ordinates[0], ordinates[1]}, ordinates[2], ordinates[builder_.frame().has_z ? 3 : 2]};
  }

  // SQL Server writes "1 2 NULL 4" for a measure without a height, and also takes NULL for the measure.
  [[gnu::noinline]] Vertex read_rest_after_null(const std::array<double, 4>& ordinates, std::size_t count,
                                                std::size_t start) {
    const bool has_z = count == 3;
    const bool has_m = !has_z && in_.skip_space() && !at_delimiter() && !in_.accept_word("NULL");
    const Vertex vertex{{ordinates[0], ordinates[1]}, ordinates[2], has_m ? in_.read_number() : 0};
    in_.skip_space();
    if (!at_delimiter()) in_.refuse_unexpected("\",\" or \")\"");
    blaming(start, [&] { settle(has_z, has_m); });
    lacks_heights_ = lacks_heights_ || has_m;
    return vertex;
  }

  bool at_delimiter() const { return in_.peek() == ',' || in_.peek() == ')' || in_.at_end(); }

  [[gnu::noinline]] void settle_by_position(std::size_t count, std::size_t start) {
    if (count == 1) in_.refuse_unexpected("a Y coordinate", in_.at_end() ? "" : comma_hint);
    if (lacks_heights_) {
      in_.move_to(start);
      in_.refuse_here("mixed dimensions: a position lacks the NULL that others have for Z");
    }
    if (ordinate_count_ != 0) {
      in_.move_to(start);
      in_.refuse_here(concat("mixed dimensions: a position has ", count, " ordinates in a geometry that is ",
                             builder_.frame().ordinate_names()));
    }
    settle(count > 2, count > 3);
  }

  io::Scanner in_;
  Builder builder_{Frame{}};
  std::size_t ordinate_count_ = 0;  // 0 until it is settled.
  bool lacks_heights_ = false;      // Whether some position has had NULL before its measure.
};

}  // namespace

TaggedName split_ordinate_tag(std::string_view word) {
  const auto strip = [&](char letter) {
    const bool present = !word.empty() && to_upper(word.back()) == letter;
    if (present) word.remove_suffix(1);
    return present;
  };
  const bool has_m = strip('M');
  const bool has_z = strip('Z');
  return {word, has_z, has_m};
}

GivenValue read_wkt_as_given(std::string_view text) { return WktReader(text).read(); }

}  // namespace spatial
