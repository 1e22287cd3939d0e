"""CRSs by name: the user's own local systems first, then the built-in keys."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Callable

from qgis.core import QgsCoordinateReferenceSystem

from ....core.errors import InputError, PulkovoError
from ....core.i18n import tr
from ....core.projection.key_names import assumption, key_named, keys_named, plain_name
from ....core.projection.keys import disagreement, same_system
from ....core.projection.regional import RegionalKey, keys_of
from ....core.system import CoordinateSystem
from ..gui_thread import is_gui_thread
from . import local_systems
from .lookup import local_wkt
from .resolving import crs_from_text, resolve, resolve_text

_DEFINITION = re.compile(r"\s*(\w+:|\+)|.*\[", re.DOTALL)


def _ignore(text: str) -> None:
    """For callers that have no log."""


def is_name(text: str) -> bool:
    """Whether a text names any local system of the user's or any built-in key."""
    return not _DEFINITION.match(text) and bool(keys_named(text) or _own(text))


def is_own_name(text: str) -> bool:
    """Whether a text names one of the user's CRSs."""
    return bool(_own(text))


def crs_named(text: str, warn: Callable[[str], None] = _ignore) -> QgsCoordinateReferenceSystem:
    """The CRS of a name, a code, WKT or a PROJ string.

    On the GUI thread a built-in key becomes a user CRS.
    """
    if _DEFINITION.match(text):
        return crs_from_text(text)
    own, keys = _own(text), keys_named(text)
    if assumption(text):
        warn(assumption(text))
    if not own:
        return crs_of_key(key_named(text))
    systems = [resolve_text(definition) for _, _, definition in own]
    built_in = [len(keys) == 1 and same_system(keys[0].system, one) for one in systems]
    # The copy of a built-in key that an earlier run has left must not hide the user's own.
    rivals = [index for index, same in enumerate(built_in) if not same] or [0]
    if not all(same_system(systems[rivals[0]], systems[index]) for index in rivals):
        names = "; ".join(f"{own[index][1]} (USER:{own[index][0]})" for index in rivals)
        problem = tr("Several of your local systems are called “{text}”: {names}. Give the code.")
        raise InputError(problem.format(text=text, names=names))
    number, name, _ = own[rivals[0]]
    if len(keys) == 1 and not built_in[rivals[0]]:
        warn(_own_wins(name, systems[rivals[0]], keys[0]))
    return QgsCoordinateReferenceSystem(f"USER:{number}")


def crs_of_key(key: RegionalKey, keep: bool = True) -> QgsCoordinateReferenceSystem:
    """The CRS of a built-in key. With `keep`, and on the GUI thread, it becomes a user CRS."""
    if key.epsg:
        return QgsCoordinateReferenceSystem(f"EPSG:{key.epsg}")
    for number, _, definition in _own(key.name):
        if same_system(key.system, resolve_text(definition)):
            return QgsCoordinateReferenceSystem(f"USER:{number}")
    if keep and is_gui_thread():
        # In a profile that cannot be written the key still works, without a number.
        with suppress(PulkovoError, OSError):
            return local_systems.add([key.local], under_own_name=True)[0].kept.crs
    return crs_from_text(local_wkt(key.system))


def built_in_key(crs: QgsCoordinateReferenceSystem) -> RegionalKey | None:
    """The built-in key that a CRS is, by its values; of twins, the one that it is named after."""
    keys = keys_of(resolve(crs))
    named = [key for key in keys if key in keys_named(crs.description())]
    return next(iter(named or keys), None)


def key_remarks(crs: QgsCoordinateReferenceSystem) -> tuple[str, str]:
    """For a CRS made from an unofficial built-in key, its standing and its doubt, if any."""
    key = None if crs.authid().startswith("EPSG:") else built_in_key(crs)
    if key is None or key.epsg:
        return "", ""
    doubt = tr("The key of {name} is in doubt. {reason}").format(name=key.title, reason=key.doubt)
    return key.standing, doubt if key.doubt else ""


def own_rival(key: RegionalKey) -> str:
    """A note if the user has another key under this one's name, which wins; otherwise empty."""
    with suppress(PulkovoError):
        for _, name, definition in _own(key.name):
            if not same_system(key.system, resolve_text(definition)):
                return _own_wins(name, resolve_text(definition), key)
    return ""


def _own(text: str) -> list[tuple[int, str, str]]:
    """The user CRSs of this name, or of another spelling of the same built-in name."""
    plain, keys = plain_name(text), keys_named(text)
    return [
        row
        for row in local_systems.user_rows()
        if (plain and plain_name(row[1]) == plain)
        or (len(keys) == 1 and keys_named(row[1]) == keys)
    ]


def _own_wins(name: str, system: CoordinateSystem, key: RegionalKey) -> str:
    text = tr("Your own local system “{name}” is used instead of the built-in key of that name.")
    metres = disagreement(system, key.system)
    if metres > 0.001:
        text += " " + tr("The two disagree by about {metres:.3f} m.")
    return text.format(name=name, metres=metres)
