// The methods of an SP-GiST operator class for a set of keys (box_search.h), which also says how many of its axes share
// a unit, as `square_axes`. A leaf is a row's box. An inner tuple has a Fork as its prefix, and a node for each branch
// that is in use, with that branch as its label.
#pragma once

#include "pg/bridge/function.h"
#include "pg/index/box_search.h"
#include "pg/index/fork.h"

extern "C" {
#include <access/spgist.h>
}

namespace spatial::pg {

template <class Keys>
class SpgistMethods {
 public:
  using Bounds = FloatBoxOf<Keys::axes>;

  static Datum compress(Datum value) {
    return PointerGetDatum(new (allocate(sizeof(Bounds))) Bounds(Keys::outline(value).box));
  }

  static void choose(const spgChooseIn* in, spgChooseOut* out) {
    const Prefix fork = prefix_in(in->prefixDatum);
    const Bounds box = box_in(in->leafDatum);
    if (!fork.holds(box)) {
      const Prefix wider = fork.above(box);
      return put_above(*in, wider, label_of(wider, fork.corner()), *out);
    }
    const Datum label = label_of(fork, box);
    const auto node = static_cast<int>(std::find(in->nodeLabels, in->nodeLabels + in->nNodes, label) - in->nodeLabels);
    if (node < in->nNodes) {
      out->resultType = spgMatchNode;
      out->result.matchNode = {.nodeN = node, .levelAdd = 1, .restDatum = in->leafDatum};
    } else if (in->allTheSame) {  // The server has spread one branch over all the nodes, and allows no other.
      put_above(*in, fork, in->nodeLabels[0], *out);
    } else {
      out->resultType = spgAddNode;
      out->result.addNode = {.nodeLabel = label, .nodeN = node};
    }
  }

  static void pick_split(const spgPickSplitIn* in, spgPickSplitOut* out) {
    Vector<Bounds> boxes(in->nTuples);
    std::transform(in->datums, in->datums + in->nTuples, boxes.begin(), box_in);
    const Prefix fork = Prefix::dividing(boxes);
    *out = {.hasPrefix = true,
            .prefixDatum = prefix_datum(fork),
            .nNodes = 0,
            .nodeLabels = allocate_array<Datum>(boxes.size()),
            .mapTuplesToNodes = allocate_array<int>(boxes.size()),
            .leafTupleDatums = in->datums};
    for (std::size_t n = 0; n < boxes.size(); ++n) {
      const Datum label = label_of(fork, boxes[n]);
      const auto node = std::find(out->nodeLabels, out->nodeLabels + out->nNodes, label) - out->nodeLabels;
      if (node == out->nNodes) out->nodeLabels[out->nNodes++] = label;
      out->mapTuplesToNodes[n] = static_cast<int>(node);
    }
  }

  static void inner_consistent(const spgInnerConsistentIn* in, spgInnerConsistentOut* out) {
    const Prefix fork = prefix_in(in->prefixDatum);
    const std::span<const Search> searches = searches_of(*in);
    out->nodeNumbers = allocate_array<int>(in->nNodes);
    out->traversalValues = allocate_array<void*>(in->nNodes);
    for (int node = 0; node < in->nNodes; ++node) {
      if (!all_admit(searches, fork.cover_of(DatumGetUInt16(in->nodeLabels[node])), KeyFit::cover)) continue;
      auto* handed_down = allocate_array<Search>(searches.size(), in->traversalMemoryContext);
      std::copy(searches.begin(), searches.end(), handed_down);
      out->traversalValues[out->nNodes] = handed_down;
      out->nodeNumbers[out->nNodes++] = node;
    }
  }

  static bool leaf_consistent(const spgLeafConsistentIn* in, spgLeafConsistentOut* out) {
    const std::span<const Search> searches = searches_of(*in);
    if (!all_admit(searches, box_in(in->leafDatum), KeyFit::exact)) return false;
    out->recheck = std::any_of(searches.begin(), searches.end(), [](const Search& search) { return search.is_lossy; });
    // An index-only scan for other columns, or for none, copies this one without reading it.
    if (in->returnData) out->leafValue = make_varlena({});
    return true;
  }

 private:
  using Prefix = Fork<Keys::axes, Keys::square_axes>;
  using Search = BoxSearch<Keys::axes>;

  template <class T>
  static T* allocate_array(std::size_t size, MemoryContext context = CurrentMemoryContext) {
    return reinterpret_cast<T*>(allocate(size * sizeof(T), context));
  }

  static Bounds box_in(Datum leaf) { return format::load<Bounds>(pointer_from<const std::byte>(leaf)); }
  static Prefix prefix_in(Datum prefix) {
    return format::load<Prefix>(reinterpret_cast<const std::byte*>(VARDATA_ANY(DatumGetPointer(prefix))));
  }
  static Datum prefix_datum(const Prefix& fork) { return make_varlena(std::as_bytes(std::span(&fork, 1))); }
  static Datum label_of(const Prefix& fork, const Bounds& box) { return UInt16GetDatum(fork.branch_of(box)); }

  // Moves the inner tuple down, to be the only node of a new one. The server then chooses again.
  static void put_above(const spgChooseIn& in, const Prefix& fork, Datum label, spgChooseOut& out) {
    out.resultType = spgSplitTuple;
    out.result.splitTuple = {.prefixHasPrefix = true,
                             .prefixPrefixDatum = prefix_datum(fork),
                             .prefixNNodes = 1,
                             .prefixNodeLabels = new (allocate(sizeof label)) Datum(label),
                             .childNodeN = 0,
                             .postfixHasPrefix = true,
                             .postfixPrefixDatum = in.prefixDatum};
  }

  // The root reads the queries, and each inner tuple hands what it has read to its nodes.
  static std::span<const Search> searches_of(const auto& in) {
    const auto count = static_cast<std::size_t>(in.nkeys);
    if (in.traversalValue != nullptr) return {static_cast<const Search*>(in.traversalValue), count};
    auto* searches = allocate_array<Search>(count);
    std::transform(in.scankeys, in.scankeys + count, searches,
                   [](const ScanKeyData& key) { return Keys::search(key.sk_strategy, key.sk_argument); });
    return {searches, count};
  }

  static bool all_admit(std::span<const Search> searches, const Bounds& key, KeyFit fit) {
    for (const Search& search : searches) {
      if (!search.admits(key, fit)) return false;
    }
    return true;
  }
};

}  // namespace spatial::pg

#define SPGIST_CLASS(prefix, Keys)                                               \
  SQL_FUNCTION(prefix##_compress, SpgistMethods<Keys>::compress)                 \
  SQL_FUNCTION(prefix##_choose, SpgistMethods<Keys>::choose)                     \
  SQL_FUNCTION(prefix##_picksplit, SpgistMethods<Keys>::pick_split)              \
  SQL_FUNCTION(prefix##_inner_consistent, SpgistMethods<Keys>::inner_consistent) \
  SQL_FUNCTION(prefix##_leaf_consistent, SpgistMethods<Keys>::leaf_consistent)
