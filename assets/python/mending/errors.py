"""Exceptions: their reports to the host, and what a script reads in one that it has caught."""

import re as _re
from typing import Any

# Monty's wording, and CPython's.
_WORDINGS = {
    r"^(list|tuple)( indices must be integers), not '(\w+)'": r"\1\2 or slices, not \3",
    r"^str indices": "string indices",
    r"^unsupported .* \+: 'tuple' and '(\w+)'": r'can only concatenate tuple (not "\1") to tuple',
    r"^unsupported .* \*: '(?:str|list|tuple)' and ('\w+')": r"can't multiply sequence by non-int of type \1",
    r"^'(popitem.*)'$": r"\1",
}
_last_key: Any = ""


def _report(error: BaseException, line: int = 0) -> None:
    """The host ends the script if the exception comes from a gap in Monty."""
    message = error.args[0] if error.args else ""
    print(f"\ue001{line} {type(error).__name__} {message}", end="")


def _report_handled() -> None:
    print("\ue001", end="")


def _lacks(what: str) -> Any:
    raise NotImplementedError(f"Monty does not yet support {what}")


def _key(key: Any) -> Any:
    global _last_key
    _last_key = key
    return key


def _exception(kind: Any, *values: Any) -> Any:
    if kind is KeyError and len(values) == 1:
        return KeyError(str(_key(values[0])))
    if len(values) > 1 or values and not isinstance(values[0], str):
        _lacks("exceptions that hold anything but one text")
    return kind(*values)


class _Caught:
    """It stands in for an exception that holds something else in CPython."""

    def __init__(self, error: BaseException, value: Any) -> None:
        self._error = error
        self.args = (value,)

    def __str__(self) -> str:
        return (repr if isinstance(self._error, KeyError) else str)(self.args[0])

    def __repr__(self) -> str:
        name = type(self._error).__name__
        return f"{name}({self.args[0]!r})"


def _as_caught(error: BaseException) -> Any:
    if not error.args:
        return error
    value = error.args[0]
    if isinstance(error, KeyError) and value == str(_last_key):
        value = _last_key
    elif isinstance(error, (TypeError, KeyError)):
        for monty_s, cpython_s in _WORDINGS.items():
            value = _re.sub(monty_s, cpython_s, value)
    is_same = type(value) is str and value == error.args[0]
    return error if is_same else _Caught(error, value)


def _original(error: Any) -> Any:
    return error._error if type(error) is _Caught else error
