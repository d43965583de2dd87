#include "pg/index/indexed_extent.h"

#include "globe/degree_box.h"
#include "pg/bridge/own_objects.h"
#include "pg/index/gist.h"

extern "C" {
#include <access/genam.h>
#include <access/gist_private.h>
#include <access/parallel.h>
#include <access/relation.h>
#include <access/xlog.h>
#include <catalog/pg_am.h>
#include <utils/rel.h>
}

namespace spatial::pg {
namespace {

using KeyReader = Outline<2> (*)(Datum key);

template <std::size_t Axes>
Outline<2> read_planar_key(Datum key) {
  const auto [box, is_finite] = outline_in<Axes>(key);
  return {with_axes<2>(box), is_finite};
}

Outline<2> read_globe_key(Datum key) { return {globe::degrees_around(outline_in<3>(key).box)}; }

KeyReader reader_for(Oid key_type, Oid sibling) {
  if (key_type == own_type("spatial_key_2d", sibling)) return read_planar_key<2>;
  if (key_type == own_type("spatial_key_nd", sibling)) return read_planar_key<4>;
  return key_type == own_type("spatial_key_globe", sibling) ? read_globe_key : nullptr;
}

bool has_readable_pages(Relation index) {
  if (index->rd_rel->relkind != RELKIND_INDEX) return false;
  if (RelationUsesLocalBuffers(index)) return index->rd_islocaltemp && !IsParallelWorker();
  return RelationIsPermanent(index) || !RecoveryInProgress();
}

bool is_endless(const FloatBox& box) {
  return !box.is_empty() && !(is_finite(widen(box).low) && is_finite(widen(box).high));
}

// Reads the root, and goes down only where an infinite row hides the extent of the others.
FloatBox read_extent(Relation index, int position, KeyReader read_key) {
  using ::Block;  // For the server's macros.
  FloatBox extent;
  for (List* blocks = list_make1_oid(GIST_ROOT_BLKNO); blocks != NIL;) {
    CHECK_FOR_INTERRUPTS();
    const Buffer buffer = ReadBuffer(index, llast_oid(blocks));
    blocks = list_delete_last(blocks);
    LockBuffer(buffer, GIST_SHARE);
    gistcheckpage(index, buffer);
    Page page = BufferGetPage(buffer);
    const OffsetNumber last = GistPageIsDeleted(page) ? 0 : PageGetMaxOffsetNumber(page);
    for (OffsetNumber offset = FirstOffsetNumber; offset <= last; ++offset) {
      auto* tuple = reinterpret_cast<IndexTuple>(PageGetItem(page, PageGetItemId(page, offset)));
      bool is_null = false;
      const Datum key = index_getattr(tuple, position + 1, RelationGetDescr(index), &is_null);
      if (is_null) continue;
      const auto [box, is_finite] = read_key(key);
      if (!GistPageIsLeaf(page) && is_endless(box)) {
        blocks = lappend_oid(blocks, ItemPointerGetBlockNumber(&tuple->t_tid));
      } else if (is_finite) {
        extent.add(box);
      }
    }
    UnlockReleaseBuffer(buffer);
  }
  return extent;
}

FloatBox extent_in(Relation index, AttrNumber column, Oid sibling) {
  const bool has_all_rows = index->rd_index->indisvalid && RelationGetIndexPredicate(index) == NIL;
  if (index->rd_rel->relam != GIST_AM_OID || !has_all_rows || !has_readable_pages(index)) return {};
  for (int position = 0; position < IndexRelationGetNumberOfKeyAttributes(index); ++position) {
    if (index->rd_index->indkey.values[position] != column) continue;
    const KeyReader read_key = reader_for(TupleDescAttr(RelationGetDescr(index), position)->atttypid, sibling);
    if (read_key != nullptr) return read_extent(index, position, read_key);
  }
  return {};
}

}  // namespace

FloatBox indexed_extent(Oid table, AttrNumber column, Oid sibling) {
  Relation relation = relation_open(table, NoLock);
  List* indexes = RelationGetIndexList(relation);
  FloatBox extent;
  for (int n = 0; n < list_length(indexes) && extent.is_empty(); ++n) {
    Relation index = index_open(list_nth_oid(indexes, n), AccessShareLock);
    extent = extent_in(index, column, sibling);
    index_close(index, AccessShareLock);
  }
  relation_close(relation, NoLock);
  return extent;
}

}  // namespace spatial::pg
