"""Formatting, and the report of an exception that a script is about to catch."""

import re as _re
from typing import Any

_FIELD = r"%(?:\(([^)]*)\))?([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[hlL]?(.?)"


def _caught(error: BaseException, line: int = 0) -> None:
    """The host ends the script if the exception comes from a gap in Monty."""
    print(f"\ue001{line} {type(error).__name__} {error}", end="")


def _lacks(what: str) -> Any:
    raise NotImplementedError(f"Monty does not yet support {what}")


def _exception(kind: Any, *values: Any) -> Any:
    if len(values) > 1 or values and not isinstance(values[0], str):
        _lacks("exceptions that hold anything but one text")
    return kind(*values)


def _builtin_format(value: Any, spec: str = "") -> str:
    return f"{value:{spec}}"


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
    if waiting and not isinstance(values, (dict, list)):
        raise TypeError("not all arguments converted during string formatting")
    return text + template[done:]


def _field(value: Any, flags: str, width: int, digits: Any, kind: str) -> str:
    if kind in ("s", "r", "c"):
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
