#include "xml/links.h"

#include <algorithm>

#include "io/scanner.h"
#include "kernel/sort.h"

namespace spatial::xml {
namespace {

// In real data an edge serves two faces, and a corner about six. A small document may repeat itself more.
constexpr std::size_t most_repeats = 20;
constexpr std::size_t least_allowance = std::size_t{1} << 20;

// The target's own text, and the tags that it inherits from.
std::size_t cost_of(const Element& target) {
  std::size_t cost = target.end_byte - target.begin_byte;
  for (const Element* above = target.parent(); above != nullptr; above = above->parent()) {
    cost += above->start_tag_size;
  }
  return cost;
}

}  // namespace

Links::Links(const Document& document)
    : document_(document),
      allowance_(least_allowance + most_repeats * document.size()),
      is_open_(document.root().subtree().size()) {}

const Element* Links::target_of(const Element& element) {
  const std::optional<std::string_view> href = document_.attribute(element, "href");
  if (!href || element.has_children()) return nullptr;
  if (!href->starts_with('#')) {
    document_.refuse(element, concat("the link ", io::excerpt(*href), " leads out of the document"),
                     "Only links such as \"#id\" are followed. Put what it stands for in its place.",
                     Fault::unsupported);
  }
  const Element& target = find(element, href->substr(1));
  const std::size_t cost = cost_of(target);
  if (cost > allowance_) {
    document_.refuse(element, concat("the links expand to more than ", most_repeats, " times the document"), {},
                     Fault::limit_exceeded);
  }
  allowance_ -= cost;
  return &target;
}

const Element& Links::find(const Element& link, std::string_view id) {
  if (by_id_.empty()) {
    for (const Element& element : document_.root().subtree()) {
      poll_interrupt();
      const std::optional<std::string_view> own = document_.attribute(element, "id");
      if (const auto name = own ? own : document_.attribute(element, "gid")) by_id_.emplace_back(*name, &element);
    }
    sort(by_id_);
  }
  const auto found = std::ranges::equal_range(by_id_, id, {}, &Named::first);
  if (found.size() != 1) {
    document_.refuse(link, concat(found.empty() ? "no" : "more than one", " element has the id ", io::excerpt(id)));
  }
  return *found.front().second;
}

Links::Visit::Visit(Links& links, const Element& element)
    : links_(links), number_(static_cast<std::size_t>(&element - &links.document_.root())) {
  poll_interrupt();
  if (links.is_open_[number_])
    links.document_.refuse(element, concat("links lead from ", quoted(element), " back to itself"));
  if (links.depth_ == max_depth) {
    links.document_.refuse(element, concat("elements and links are nested more than ", max_depth, " deep"), {},
                           Fault::limit_exceeded);
  }
  links.is_open_[number_] = true;
  ++links.depth_;
}

Links::Visit::~Visit() {
  links_.is_open_[number_] = false;
  --links_.depth_;
}

}  // namespace spatial::xml
