// A container is a count, an entry for each child, and the children: utils/jsonb.h has the details. The forms of jsonb
// and numeric are those on disk, which every version of the server keeps.
#include "pg/bridge/jsonb_encoder.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>

#include "geometry/format.h"
#include "io/number.h"
#include "io/scanner.h"
#include "kernel/small_vector.h"
#include "pg/bridge/varlena.h"

extern "C" {
#include <utils/fmgrprotos.h>
#include <utils/jsonb.h>
}

namespace spatial::pg {
namespace {

using Buffer = SmallVector<std::byte, 512>;

// A numeric in its short form: a header, then digits in base 10,000 without zeros at either end.
void append_numeric(Buffer& out, bool is_negative, std::string_view whole, std::string_view fraction) {
  constexpr std::size_t group = 4;
  constexpr unsigned short_form = 0x8000;
  constexpr unsigned negative = 0x2000;
  constexpr unsigned scale_shift = 7;
  constexpr unsigned weight_mask = 0x7F;

  const std::size_t whole_groups = (whole.size() + group - 1) / group;
  std::array<char, 2 * io::max_number_length> text;
  text.fill('0');
  whole.copy(&text[whole_groups * group - whole.size()], whole.size());
  fraction.copy(&text[whole_groups * group], fraction.size());
  std::array<std::int16_t, text.size() / group> digits;
  std::size_t end = whole_groups + (fraction.size() + group - 1) / group;
  for (std::size_t n = 0; n < end; ++n) {
    const auto at = [&](std::size_t place) { return text[n * group + place] - '0'; };
    digits[n] = static_cast<std::int16_t>(at(0) * 1000 + at(1) * 100 + at(2) * 10 + at(3));
  }
  while (end > 0 && digits[end - 1] == 0) --end;
  std::size_t first = 0;
  while (first < end && digits[first] == 0) ++first;

  const std::size_t sign_and_weight = (is_negative ? negative : 0) | ((whole_groups - 1 - first) & weight_mask);
  const auto header =
      static_cast<std::uint16_t>(short_form | fraction.size() << scale_shift | (end > 0 ? sign_and_weight : 0));
  const auto kept = std::as_bytes(std::span(digits).subspan(first, end - first));
  const std::span<std::byte> numeric = out.extend(VARHDRSZ + sizeof header + kept.size());
  SET_VARSIZE(numeric.data(), numeric.size());
  format::store(&numeric[VARHDRSZ], header);
  std::copy(kept.begin(), kept.end(), numeric.last(kept.size()).begin());
}

// The count and the entries of one container.
class ContainerHead {
 public:
  void add(JEntry type, std::size_t size) {
    total_ += size;
    if (total_ > JENTRY_OFFLENMASK) fail(Fault::limit_exceeded, "the jsonb would be above the limit of 256 MB");
    const bool has_offset = (words_.size() - 1) % JB_OFFSET_STRIDE == 0;
    words_.push_back(type | static_cast<JEntry>(has_offset ? total_ | JENTRY_HAS_OFF : size));
  }

  // Puts it before the children, which end the buffer.
  void insert(Buffer& out, std::uint32_t kind) {
    words_[0] = kind | static_cast<std::uint32_t>((words_.size() - 1) / (kind == JB_FOBJECT ? 2 : 1));
    const auto head = std::as_bytes(std::span(words_));
    out.extend(head.size());
    std::byte* children = out.end() - head.size() - total_;
    std::copy_backward(children, children + total_, out.end());
    std::copy(head.begin(), head.end(), children);
  }

 private:
  SmallVector<std::uint32_t, 8> words_{0};
  std::size_t total_ = 0;
};

class Encoder {
 public:
  explicit Encoder(std::string_view json) : rest_(json) {}

  Datum encode() {
    write_value();
    return make_varlena(out_);
  }

 private:
  char take() {
    const char next = rest_.front();
    rest_.remove_prefix(1);
    return next;
  }
  std::string_view take(std::size_t count) {
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }
  bool accept(char symbol) { return rest_.starts_with(symbol) && take() == symbol; }
  std::string_view take_digits() {
    return take(static_cast<std::size_t>(std::find_if_not(rest_.begin(), rest_.end(), io::is_digit) - rest_.begin()));
  }
  std::string_view take_string() {
    const std::string_view quoted = take(rest_.find('"', 1) + 1);
    return quoted.substr(1, quoted.size() - 2);
  }

  // All but strings start at a multiple of 4, and their size includes the padding.
  void pad() {
    while (out_.size() % sizeof(JEntry) != 0) out_.push_back({});
  }

  // Returns its type.
  JEntry write_value() {
    poll_interrupt();
    if (rest_.starts_with('"')) {
      out_.append(std::as_bytes(std::span(take_string())));
      return JENTRY_ISSTRING;
    }
    pad();
    if (accept('[')) {
      write_array();
    } else if (accept('{')) {
      write_object();
    } else {
      write_number();
      return JENTRY_ISNUMERIC;
    }
    return JENTRY_ISCONTAINER;
  }

  void write_array() {
    ContainerHead head;
    for (; !accept(']'); accept(',')) {
      const std::size_t start = out_.size();
      const JEntry type = write_value();
      head.add(type, out_.size() - start);
    }
    head.insert(out_, JB_FARRAY);
  }

  // Its keys come first, the shortest first, and then its values in that order.
  [[gnu::noinline]] void write_object() {
    struct Member {
      std::string_view key;
      JEntry type;
      Bytes value;
    };
    const std::size_t start = out_.size();
    Vector<Member> members;
    for (; !accept('}'); accept(',')) {
      const std::string_view key = take_string();
      accept(':');
      const JEntry type = write_value();
      members.push_back({key, type, {out_.begin() + start, out_.end()}});
      out_.resize(start);
    }
    std::ranges::sort(members, {}, [](const Member& member) { return std::pair(member.key.size(), member.key); });
    ContainerHead head;
    for (const Member& member : members) {
      out_.append(std::as_bytes(std::span(member.key)));
      head.add(JENTRY_ISSTRING, member.key.size());
    }
    for (const Member& member : members) {
      const std::size_t before = out_.size();
      if (member.type != JENTRY_ISSTRING) pad();
      out_.append(member.value);
      head.add(member.type, out_.size() - before);
    }
    head.insert(out_, JB_FOBJECT);
  }

  void write_number() {
    const std::string_view start = rest_;
    const bool is_negative = accept('-');
    const std::string_view whole = take_digits();
    const std::string_view fraction = accept('.') ? take_digits() : std::string_view();
    if (!rest_.starts_with('e')) return append_numeric(out_, is_negative, whole, fraction);

    take(rest_.find_first_of(",]}"));
    const std::string text(start.substr(0, start.size() - rest_.size()));
    const std::unique_ptr<std::byte, Pfree> numeric(pointer_from<std::byte>(call_server([&] {
      return DirectFunctionCall3(numeric_in, CStringGetDatum(text.c_str()), ObjectIdGetDatum(InvalidOid),
                                 Int32GetDatum(-1));
    })));
    out_.append({numeric.get(), VARSIZE(numeric.get())});
  }

  std::string_view rest_;
  Buffer out_;
};

}  // namespace

Datum encode_jsonb(std::string_view json) { return Encoder(json).encode(); }

}  // namespace spatial::pg
