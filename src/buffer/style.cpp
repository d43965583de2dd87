#include "buffer/buffer.h"
#include "kernel/options.h"

namespace spatial {

BufferStyle BufferStyle::parse(std::string_view text) {
  // It fits the field, and is more than any value has room for.
  constexpr double most_segments = 1e9;
  BufferStyle style;
  for (const Option& option : parse_options(text)) {
    if (option.is("quad_segs")) {
      style.quarter_segments = static_cast<std::int32_t>(std::clamp(option.number(), 1.0, most_segments));
    } else if (option.is("endcap")) {
      style.cap = option.choose<Cap>(
          {{"round", Cap::round}, {"flat", Cap::flat}, {"butt", Cap::flat}, {"square", Cap::square}});
    } else if (option.is("join")) {
      style.join = option.choose<Join>(
          {{"round", Join::round}, {"mitre", Join::mitre}, {"miter", Join::mitre}, {"bevel", Join::bevel}});
    } else if (option.is("mitre_limit") || option.is("miter_limit")) {
      style.mitre_limit = option.number();
    } else if (option.is("side")) {
      style.side = option.choose<Side>({{"both", Side::both}, {"left", Side::left}, {"right", Side::right}});
    } else {
      option.refuse_unknown("quad_segs, endcap, join, mitre_limit and side");
    }
  }
  return style;
}

}  // namespace spatial
