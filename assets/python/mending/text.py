"""Formatting."""

import re as _re
from typing import Any

from classes import _enumerations
from errors import _lacks
from printing import _shown

_FIELD = r"%(?:\(([^)]*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?)"


def _formattable(value: Any) -> Any:
    """Monty would give a width to anything, such as a cell."""
    if isinstance(value, (int, float, str)) or type(value) in _enumerations:
        return value
    kind = type(value).__name__
    if kind in ("date", "datetime", "time"):
        return value
    raise TypeError(f"unsupported format string passed to {kind}.__format__")


def _builtin_format(value: Any, spec: str = "") -> str:
    value = _formattable(value) if spec else _shown(value)
    return f"{value:{spec}}"


def _method_center(text: Any, /, *others: Any, **named: Any) -> Any:
    """Where the margins cannot be equal, Monty always makes the right one the wider."""
    centred = text.center(*others, **named)
    if type(text) is str and len(text) % 2 == 0 and len(centred) % 2 == 1:
        return centred[-1] + centred[:-1]
    return centred


def _percent(template: str, values: Any) -> str:
    waiting = list(values)[::-1] if isinstance(values, tuple) else [values]

    def take() -> Any:
        if not waiting:
            raise TypeError("not enough arguments for format string")
        return waiting.pop()

    text, done = "", 0
    for field in _re.finditer(_FIELD, template):
        key, flags, width, digits, kind = field.groups()
        text, done = text + template[done : field.start()], field.end()
        if kind == "%":
            text += "%"
            continue
        width = take() if width == "*" else int(width or 0)
        digits = (
            None if digits is None else take() if digits == "*" else int(digits or 0)
        )
        value = take() if key is None else values[key]
        text += _field(
            value, flags + ("-" if width < 0 else ""), abs(width), digits, kind
        )
    if waiting and not isinstance(values, (dict, list, range)):
        raise TypeError("not all arguments converted during string formatting")
    return text + template[done:]


def _field(value: Any, flags: str, width: int, digits: Any, kind: str) -> str:
    if kind in ("s", "r", "c"):
        value = _shown(value)
        is_code = kind == "c" and isinstance(value, int)
        text = (
            chr(value)
            if is_code
            else (repr(value) if kind == "r" else str(value))[:digits]
        )
        return text.ljust(width) if "-" in flags else text.rjust(width)
    if kind == "" or kind not in "diuoxXeEfFgG":
        raise ValueError(f"unsupported format character {kind!r}")
    if not isinstance(value, (int, float)):
        raise TypeError(
            f"%{kind} format: a real number is required, not {type(value).__name__}"
        )
    if kind in "diuoxX":
        if digits is not None:
            _lacks("a precision for whole numbers in a % format")
        value, kind = (int(value), "d") if kind in "diu" else (value, kind)
    else:
        value, kind = float(value), f".{6 if digits is None else digits}{kind}"
    sign = "+" if "+" in flags else " " if " " in flags else ""
    fill = f"0{width}" if "0" in flags and "-" not in flags and width else ""
    text = _builtin_format(value, sign + ("#" if "#" in flags else "") + fill + kind)
    return text.ljust(width) if "-" in flags else text.rjust(width)
