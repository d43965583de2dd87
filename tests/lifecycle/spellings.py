"""Every way to write a call of the extension's functions and operators, and what the server takes each to mean.

The server picks among overloads by the types of the arguments, so a new overload can capture an old call or make it
ambiguous. Nothing is run here: the choice is read from the parse tree.
"""
import itertools
import re
from collections import namedtuple

from psycopg import pq

LITERAL, PARAMETER = "NULL", "$"

# What users give in place of each type, besides an untyped literal or parameter.
STAND_INS = {
    "geometry": ["text", "bytea", "box2d", "box3d"],
    "geography": ["geometry", "text", "bytea"],
    "box2d": ["geometry", "box3d"],
    "box3d": ["geometry", "box2d"],
    "double precision": ["integer", "numeric"],
    "integer": ["smallint"],
    "text": ["character varying"],
    "character varying": ["text"],
}
SHAPES = {"geometry", "geography", "box2d", "box3d"}

MEMBER = "JOIN pg_depend ON (classid, objid, deptype) = (o.tableoid, o.oid, 'e')" \
         " JOIN pg_extension e ON e.oid = refobjid AND extname = 'spatial'"
FUNCTIONS = f"""
    SELECT proname, prokind = 'w', proargtypes::regtype[]::text[], pronargdefaults, proargnames[:pronargs]
    FROM pg_proc o {MEMBER} WHERE 'internal'::regtype <> ALL (proargtypes)"""
OPERATORS = f"SELECT oprname, ARRAY[oprleft, oprright]::regtype[]::text[] FROM pg_operator o {MEMBER}"

Function = namedtuple("Function", "name types result")


def forms(type):
    if type in ("anyelement", "record"):
        type = "pg_class"
    return [f"NULL::{name}" for name in [type, *STAND_INS.get(type, [])]] + [LITERAL, PARAMETER]


def numbered(arguments):
    numbers = itertools.count(1)
    return tuple(f"${next(numbers)}" if argument == PARAMETER else argument for argument in arguments)


def argument_lists(types):
    """The shapes take every combination of forms. The rest vary one at a time, and all together."""
    exact = [forms(type)[0] for type in types]
    others = [n for n, type in enumerate(types) if type not in SHAPES]
    changes = [{}] + [{n: form} for n in others for form in forms(types[n])]
    changes += [{n: forms(types[n])[pick] for n in others} for pick in (1, -2, -1)]
    return {numbered(arguments) for change in changes for arguments in itertools.product(
        *(forms(type) if type in SHAPES else [change.get(n, exact[n])] for n, type in enumerate(types)))}


def calls(db):
    found = set()
    for name, is_window, types, defaults, names in db.rows(FUNCTIONS):
        for count in range(len(types) - defaults, len(types) + 1):
            lists = argument_lists(types[:count])
            if count and names and all(names):
                lists |= {(*given[:-1], f'"{names[count - 1]}" => {given[-1]}') for given in lists}
            found |= {f'"{name}"({", ".join(given)}){" OVER ()" * is_window}' for given in lists}
    for name, types in db.rows(OPERATORS):
        found |= {f"{left} {name} {right}" for left, right in argument_lists(types)}
    return sorted(found)


def meanings(db, calls):
    """For each call, the functions in its tree, the outermost first and then the casts. Or the error's message."""
    functions = {str(oid): Function(name, tuple(types), result) for oid, name, types, result in db.rows(
        "SELECT oid, proname, proargtypes::regtype[]::text[], prorettype::regtype::text FROM pg_proc")}
    trees = []
    with db.server.connect(db.name) as session:
        session.run("SET search_path = public, gis; SET log_min_messages = fatal; SET client_min_messages = log")
        session.run("SET debug_pretty_print = off; SET debug_print_parse = on")
        session.connection.add_notice_handler(lambda notice: trees.append(notice.message_detail))

        def meaning(call):
            trees.clear()
            result = session.connection.pgconn.prepare(b"", f"SELECT {call}".encode())
            if result.status != pq.ExecStatus.COMMAND_OK:
                return result.error_field(pq.DiagnosticField.MESSAGE_PRIMARY).decode()
            return [functions[oid] for oid in re.findall(r":(?:funcid|opfuncid|aggfnoid|winfnoid)\s(\d+)", trees[0])]

        return {call: meaning(call) for call in calls}


def is_companion(new, old):
    """Whether `new` is `old` with some of its shapes taken as text, bytes or boxes: how an old call is saved."""
    return (new.name, new.result, len(new.types)) == (old.name, old.result, len(old.types)) and new != old and all(
        type == was or was in SHAPES and type in STAND_INS["geometry"] for type, was in zip(new.types, old.types))


def takes_over_overlaps(call, new, old):
    """&& on a geography and a geometry has an operator of its own, which finds all that the cast did. Its companions
    for bytea share its function's name, since overloading the released functions would make their calls ambiguous."""
    if " && " not in call or new.name != "spatial_overlaps":
        return False
    is_mixed = call in ("NULL::geography && NULL::geometry", "NULL::geometry && NULL::geography")
    return is_mixed or is_companion(new._replace(name=old.name), old)


def resolved(db):
    """The calls that have a meaning today."""
    return {call: meaning for call, meaning in meanings(db, calls(db)).items() if isinstance(meaning, list)}


def broken(db, promised):
    """A line for each call in `promised`, as resolved() gave them, that has lost its meaning."""
    known = {function for meaning in promised.values() for function in meaning}

    def is_kept(call, now, before):
        return now == before or isinstance(now, list) and now[0] not in known and (
            is_companion(now[0], before[0]) or takes_over_overlaps(call, now[0], before[0]))

    return [f"{call}: {now}" for call, now in meanings(db, promised).items() if not is_kept(call, now, promised[call])]
