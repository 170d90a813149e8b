"""`print`, `str` and `repr`, which name classes and functions otherwise in Monty."""

import collections as _collections
from typing import Any

from arithmetic import _is_class, _is_function
from classes import _bases
from errors import _lacks


class _Verbatim:
    def __init__(self, text: str) -> None:
        self._text = text

    def __repr__(self) -> str:
        return self._text


def _shown(value: Any) -> Any:
    """Something that Monty shows as CPython shows the value."""
    if value is type:
        return _Verbatim("<class 'type'>")
    if value is _collections.Counter:
        return _Verbatim("<class 'collections.Counter'>")
    if _is_class(value) and (value in _bases or getattr(value, "_fields", None)):
        return _Verbatim(f"<class '__main__.{value.__name__}'>")
    return _Verbatim(repr(value).replace("'", "")) if _is_function(value) else value


def _builtin_repr(value: Any, /) -> str:
    return repr(_shown(value))


def _str(*given: Any, **named: Any) -> str:
    return str(*[_shown(value) for value in given], **named)


class _Stream:
    """What a script prints goes to one place, as it does in a full Python."""

    def write(self, text: str, /) -> int:
        if type(text) is not str:
            raise TypeError(f"write() argument must be str, not {type(text).__name__}")
        print(text, end="")
        return len(text)

    def flush(self) -> None:
        """Nothing is held back."""


_sys_stdout = _Stream()
_sys_stderr = _Stream()


def _builtin_print(
    *values: Any, sep: Any = " ", end: Any = "\n", file: Any = None, flush: Any = False
) -> None:
    if file is not None and type(file) is not _Stream:
        _lacks("print(file=…)")
    print(*[_shown(value) for value in values], sep=sep, end=end)


def _builtin_input(prompt: Any = "", /) -> Any:
    """The host refuses every file in a way that a script cannot catch."""
    return open("keyboard")
