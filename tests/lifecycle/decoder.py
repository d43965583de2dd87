"""The stored format as docs/format.md gives it, sharing nothing with the extension. Little-endian only."""
import math
import struct
from collections import namedtuple
from fractions import Fraction

import xxhash

PLAIN_TYPES = {1: "POINT", 2: "LINESTRING", 3: "POLYGON", 4: "MULTIPOINT", 5: "MULTILINESTRING", 6: "MULTIPOLYGON",
               7: "GEOMETRYCOLLECTION", 12: "MULTISURFACE", 13: "POLYHEDRALSURFACE", 14: "TRIANGLE", 15: "TIN"}
CURVED_TYPES = {8: "CIRCULARSTRING", 9: "COMPOUNDCURVE", 10: "CURVEPOLYGON", 11: "MULTICURVE"}
TYPES = PLAIN_TYPES | CURVED_TYPES
ATOM_TYPES = {4: 1, 5: 2, 6: 3, 13: 3, 15: 14}
MIXED = (7, 9, 10, 11, 12)

Member = namedtuple("Member", "type dimensions zero first_atom atoms first_member members")


class Reader:
    def __init__(self, data):
        self.data = data
        self.offset = 0

    def take(self, layout):
        fields = struct.unpack_from("<" + layout, self.data, self.offset)
        self.offset += struct.calcsize("<" + layout)
        return fields

    def pad(self):
        assert not any(self.take(f"{-self.offset % 8}B"))

    def starts(self, is_stored, items, total):
        if not is_stored:
            return [n * total // max(items, 1) for n in range(items + 1)]
        starts = self.take(f"{items + 1}I")
        assert len({end - start for start, end in zip(starts, starts[1:])}) > 1 and starts[-1] == total
        return starts


def float_bits(number):
    return struct.unpack("<I", struct.pack("<f", number))[0]


def nearest_float(number):
    try:
        return struct.unpack("<f", struct.pack("<f", number))[0]
    except OverflowError:
        return math.copysign(math.inf, number)


def float_before(number):
    if number == -math.inf:
        return number
    bits = float_bits(number) - 1 if number > 0 else float_bits(-abs(number)) + 1
    return struct.unpack("<f", struct.pack("<I", bits))[0]


def float_below(number):
    nearest = nearest_float(number)
    return nearest if nearest <= number else float_before(nearest)


def empty_box(axes):
    return (math.inf,) * axes + (-math.inf,) * axes


def box_around(points, axes=2):
    columns = [[point[axis] for point in points if not math.isnan(point[axis])] for axis in range(axes)]
    if not all(columns):
        return empty_box(axes)
    return (*(float_below(min(column)) for column in columns), *(-float_below(-max(column)) for column in columns))


def extremes(a, b, c):
    """Where the arc through three points is level or upright."""
    if not all(math.isfinite(number) for point in (a, b, c) for number in point[:2]):
        return []
    (ux, uy), (vx, vy) = ([Fraction(point[axis]) - Fraction(a[axis]) for axis in (0, 1)] for point in (b, c))
    side = vx * uy - vy * ux
    if side:
        uu, vv = ux * ux + uy * uy, vx * vx + vy * vy
        x, y = (uy * vv - vy * uu) / (2 * side), (vx * uu - ux * vv) / (2 * side)
    elif vx == vy == 0:
        x, y = ux / 2, uy / 2
    else:
        return []
    radius = Fraction(math.hypot(x, y))
    tips = [(x + radius, y), (x - radius, y), (x, y + radius), (x, y - radius)]
    return [(a[0] + float(p), a[1] + float(q)) for p, q in tips if (vx * q - vy * p) * side >= 0]


def is_path_malformed(type, path):
    is_open = repr(path[0][:2]) != repr(path[-1][:2]) and path[0][:2] != path[-1][:2]
    return {1: False, 2: len(path) < 2, 3: len(path) < 4 or is_open, 8: len(path) < 3 or len(path) % 2 == 0,
            14: len(path) != 4 or is_open}[type]


def union(boxes):
    bounds = list(zip(*boxes))
    return (*map(min, bounds[:len(bounds) // 2]), *map(max, bounds[len(bounds) // 2:]))


def unit_vector(vertex):
    longitude, latitude = map(math.radians, vertex[:2])
    return math.cos(latitude) * math.cos(longitude), math.cos(latitude) * math.sin(longitude), math.sin(latitude)


def holds(box, vertices):
    return all(box[axis] < point[axis] < box[3 + axis] for point in map(unit_vector, vertices) for axis in range(3))


def hilbert_distance(x, y):
    distance = 0
    for bit in reversed(range(32)):
        right, up = x >> bit & 1, y >> bit & 1
        distance = distance << 2 | 3 * right ^ up
        if not up:
            x, y = (~y, ~x) if right else (y, x)
    return distance


def ordered(bits, width):
    sign = 1 << width - 1
    return bits ^ (2 * sign - 1 if bits & sign else sign)


def number_text(number):
    return {"nan": "NaN", "inf": "Infinity", "-inf": "-Infinity"}.get(repr(number), repr(number).removesuffix(".0"))


class Value:
    """Reads a value, given without its length word, and checks all that the format says of it."""

    def __init__(self, stored):
        reader = Reader(bytes(4) + stored)
        _, tag = reader.take("2I")
        self.version, self.is_malformed = tag >> 29, False
        self.srid, self.type = tag & 0xFFFFF, tag >> 20 & 0xF
        self.has_z, self.has_m, self.is_geodetic, is_empty, not_finite = (tag >> bit & 1 for bit in range(24, 29))
        self.axes = 2 + self.is_geodetic
        if self.type == 1:
            self.read_point(reader, is_empty)
        else:
            self.read_sections(reader)
        assert reader.offset == len(reader.data)
        is_curved = any(part.type in CURVED_TYPES for part in [self, *self.members])
        assert self.version == (2 if is_curved or self.is_malformed else 1)
        assert is_empty == (not self.vertices)
        self.is_finite = all(math.isfinite(number) for vertex in self.vertices for number in vertex[:2])
        assert not_finite != self.is_finite

    def read_point(self, reader, is_empty):
        self.content = reader.data[reader.offset:]
        self.vertices = [] if is_empty else [reader.take(f"{2 + self.has_z + self.has_m}d")]
        self.paths = [] if is_empty else [self.vertices]
        self.atoms = [self.paths]
        self.members = []
        self.box = box_around(self.vertices)

    def read_sections(self, reader):
        self.box = reader.take(f"{2 * self.axes}f")
        vertices, paths, atoms, flagged = reader.take("4I")
        if vertices > 64:
            content_hash, leaves, zero = reader.take("Q2I")
            leaf_boxes = self.read_tree(reader, leaves)
            plan = [reader.take("2I") for _ in range(leaves + 1)] if paths > 1 else None
            order = reader.take(f"{paths}I") if paths > 1 else [0]
            reader.pad()
        self.content = reader.data[reader.offset:]
        path_starts = reader.starts(flagged >> 30 & 1, paths, vertices)
        atom_starts = reader.starts(flagged >> 31, atoms, paths)
        self.members = [Member(*reader.take("2BH4I")) for _ in range(flagged & 0x1FFFFFFF)]
        self.is_malformed = flagged >> 29 & 1
        self.atom_types = reader.take(f"{atoms if self.type in MIXED else 0}B")
        reader.pad()
        xy = [reader.take("2d") for _ in range(vertices)]
        others = [reader.take(f"{vertices}d") for _ in range(self.has_z + self.has_m)]
        self.vertices = [(*position, *rest) for position, *rest in zip(xy, *others)]
        self.paths = [self.vertices[start:end] for start, end in zip(path_starts, path_starts[1:])]
        self.atoms = [self.paths[start:end] for start, end in zip(atom_starts, atom_starts[1:])]

        assert bool(self.members) == (self.type in MIXED)
        types = self.atom_types or [ATOM_TYPES.get(self.type, self.type)] * atoms
        typed_paths = [(type, path) for type, atom in zip(types, self.atoms) for path in atom]
        assert self.is_malformed == (any(is_path_malformed(*typed) for typed in typed_paths)
                                     or any(map(self.has_loose_ends, self.members)))
        self.check_paths(self.box, typed_paths)
        if vertices > 64:
            assert content_hash == xxhash.xxh3_64_intdigest(self.content) and zero == 0
            assert sorted(order) == list(range(paths))
            plan = plan or [(0, 20 * n) for n in range(leaves)] + [(1, 0)]
            self.check_leaves(leaf_boxes, plan, [typed_paths[n] for n in order])

    def read_tree(self, reader, leaves):
        """The boxes of level 0."""
        levels, parents, count = [], None, leaves
        while count > 1:
            groups = [list(zip(*(reader.take(f"{min(8, count - first)}f") for _ in range(2 * self.axes))))
                      for first in range(0, count, 8)]
            levels.append(sum(groups, []))
            assert parents in (None, levels[-1])
            parents, count = list(map(union, groups)), len(groups)
        assert union([self.box, *parents]) == self.box
        return levels[0]

    def members_of(self, part):
        return self.members[part.first_member:part.first_member + part.members]

    def paths_of(self, part):
        return sum(self.atoms[part.first_atom:part.first_atom + part.atoms], [])

    def has_loose_ends(self, part):
        if part.type == 9:
            pieces = self.paths_of(part)
            return any(before[-1][:2] != after[0][:2] for before, after in zip(pieces, pieces[1:]))
        rings = [(ring.type, sum(self.paths_of(ring), [])) for ring in self.members_of(part) if part.type == 10]
        return any(ring[0][:2] != ring[-1][:2] or len(ring) < (4 if type == 2 else 3) for type, ring in rings if ring)

    def check_paths(self, box, typed_paths):
        """An extreme is rounded twice, so its bound may be the next float."""
        vertices = [vertex for _, path in typed_paths for vertex in path]
        tips = [tip for type, path in typed_paths if type == 8
                for n in range(0, len(path) - 2, 2) for tip in extremes(*path[n:n + 3])]
        if not tips:
            self.check_box(box, vertices)
            return
        for bounds in zip(box, box_around(vertices + tips)):
            assert math.isclose(*bounds, rel_tol=2**-22, abs_tol=1e-12)
        assert union([box, box_around(vertices)]) == box

    def check_box(self, box, vertices):
        if self.is_geodetic and vertices:
            assert holds(box, vertices)
        else:
            assert box == box_around(vertices, self.axes)

    def check_leaves(self, boxes, plan, slots):
        assert plan[0] == (0, 0) and plan[-1] == (len(slots), 0)
        for box, (slot, skip), (next_slot, next_skip) in zip(boxes, plan, plan[1:]):
            held = [(type, path[skip:]) for type, path in slots[slot:max(next_slot, slot + 1)]]
            size = sum(len(path) for _, path in held)
            if next_slot == slot:
                assert next_skip == skip + 20
            else:
                assert next_skip == 0 and size <= (21 if next_slot == slot + 1 else 20)
            self.check_paths(box, [(type, path[:21]) for type, path in held])

    def text(self):
        """As EWKT, with numbers as Python writes them."""
        whole = self.members[-1] if self.members else Member(self.type, 0, 0, 0, len(self.atoms), 0, 0)
        return (f"SRID={self.srid};" if self.srid else "") + self.part_text(whole)

    def dimension_bits(self, part):
        if part.type in (7, 12):
            return set().union(*map(self.dimension_bits, self.members_of(part)))
        return {{1: 1, 4: 1, 2: 2, 5: 2, 8: 2, 9: 2, 11: 2}.get(part.type, 4)} if self.paths_of(part) else set()

    def part_text(self, part):
        atoms = self.atoms[part.first_atom:part.first_atom + part.atoms]
        if self.members:
            types = self.atom_types[part.first_atom:part.first_atom + part.atoms]
            assert part.dimensions == sum(self.dimension_bits(part))
            assert part.zero == 0 and (part.type in MIXED or set(types) <= {ATOM_TYPES.get(part.type, part.type)})
        if part.type in MIXED:
            members = self.members_of(part)
            assert sum(member.atoms for member in members) == part.atoms
            body = listed(map(self.part_text, members))
        else:
            assert part.first_member == part.members == 0
            bodies = [atom_text(ATOM_TYPES.get(part.type, part.type), atom) for atom in atoms]
            body = listed(bodies) if part.type in ATOM_TYPES else bodies[0]
        return " ".join(filter(None, [TYPES[part.type], "Z" * self.has_z + "M" * self.has_m, body]))

    def outline(self):
        kind = 4 * self.type + 2 * self.has_z + self.has_m
        return self.srid, kind, len(self.vertices), len(self.paths), len(self.atoms), len(self.content)

    def hash(self, seed):
        of_outline = xxhash.xxh3_64_intdigest(struct.pack("<6I", *self.outline()), seed)
        return xxhash.xxh3_64_intdigest(self.content, of_outline)

    def place(self):
        """Sorts as a btree does."""
        box = box_around(self.vertices[:1]) if self.is_geodetic else self.box
        centre = [nearest_float(nearest_float(box[axis] / 2) + nearest_float(box[2 + axis] / 2)) for axis in (0, 1)]
        cells = [ordered(float_bits(0 if math.isnan(number) or number == 0 else number), 32) for number in centre]
        first = struct.unpack("<2Q", struct.pack("<2d", *self.vertices[0][:2])) if self.vertices else ()
        distance = 0 if box == empty_box(2) else hilbert_distance(*cells)
        return distance, [ordered(bits, 64) for bits in first], self.outline(), self.content

    def planar_key(self, axes, marks_non_finite):
        if self.box == empty_box(2):
            return empty_box(axes)
        low, high = list(self.box[:2]), list(self.box[2:])
        for is_present, column in [(self.has_z, 2), (self.has_m, -1)][:axes - 2]:
            bounds = box_around([[vertex[column]] for vertex in self.vertices if is_present], 1)
            low.append(-math.inf if bounds == empty_box(1) else bounds[0])
            high.append(math.inf if bounds == empty_box(1) else bounds[1])
        if marks_non_finite and not self.is_finite:
            low[1], high[1] = -float_before(-high[1]), float_before(low[1])
        return (*low, *high)


def listed(items):
    return f"({text})" if (text := ",".join(items)) else "EMPTY"


def atom_text(type, paths):
    texts = [listed(" ".join(map(number_text, vertex)) for vertex in path) for path in paths]
    return texts[0] if type in (1, 2, 8) and paths else listed(texts)


def modifier_text(typmod):
    srid, type = typmod >> 8, TYPES.get(typmod >> 2 & 0x3F, "GEOMETRY")
    return type + "Z" * (typmod >> 1 & 1) + "M" * (typmod & 1) + (f",{srid}" if srid else "")


def plain_text(type, stored):
    """The text of a box2d, box3d or spheroid. A box3d's follows its SRID, if it has one."""
    if type == "spheroid":
        *numbers, name = struct.unpack("<2d64s", stored)
        return 'SPHEROID("{}",{},{})'.format(name.rstrip(b"\0").decode(), *map(number_text, numbers))
    if type == "box2d":
        return "BOX({} {},{} {})".format(*map(number_text, struct.unpack("<4d", stored)))
    *bounds, srid, zero = struct.unpack("<6d2i", stored)
    assert zero == 0
    return (f"SRID={srid};" if srid else "") + "BOX3D({0} {1} {4},{2} {3} {5})".format(*map(number_text, bounds))
