"""`hash`, which gives other numbers in Monty. Those of texts are random in CPython too."""

import math as _math
from typing import Any

from classes import _bases

_MODULUS = 2**61 - 1
_WORD = 2**64
# For whom a script's own `__hash__` is running: "script", or "table" for a dict or a set.
_asker: Any = None


def _asked_by(asker: str, method: Any, *values: Any) -> Any:
    global _asker
    outer, _asker = _asker, _asker or asker
    try:
        return method(*values)
    finally:
        _asker = outer


def _for_tables(method: Any) -> Any:
    """An object that is equal to a tuple must be found where Monty has put that tuple."""
    return lambda self: _asked_by("table", method, self)


def _signed(word: int, instead_of_minus_one: int) -> int:
    number = (word + _WORD // 2) % _WORD - _WORD // 2
    return instead_of_minus_one if number == -1 else number


def _builtin_hash(value: Any, /) -> int:
    if _asker == "table":
        return hash(value)
    if type(value) in _bases and getattr(value, "__hash__", None) is not None:
        number: int = _asked_by("script", value.__hash__)
        fits = -_WORD // 2 <= number < _WORD // 2
        return _signed(int(number), -2) if fits else _builtin_hash(number)
    if isinstance(value, int) or type(value) is float and not _math.isnan(value):
        return _signed(_hash_of_size(abs(value)) * (-1 if value < 0 else 1), -2)
    if isinstance(value, tuple):
        return _hash_of_sequence([_builtin_hash(item) for item in value])
    if type(value) is frozenset:
        return _hash_of_set([_builtin_hash(item) for item in value])
    return hash(value)


def _hash_of_size(size: Any) -> int:
    if type(size) is not float:
        return int(size) % _MODULUS
    if _math.isinf(size):
        return 314159
    part, power = _math.frexp(size)
    return (int(part * 2**53) << (power - 53) % 61) % _MODULUS


def _hash_of_sequence(hashes: Any) -> int:
    """The xxHash of tuples."""
    seed = mixed = 2870177450012600261
    for one in hashes:
        mixed = (mixed + one * 14029467366897019727) % _WORD
        mixed = (mixed * 2**31 + mixed // 2**33) * 11400714785074694791 % _WORD
    return _signed(mixed + (len(hashes) ^ seed ^ 3527539), 1546275796)


def _hash_of_set(hashes: Any) -> int:
    mixed = (len(hashes) + 1) * 1927868237
    for one in hashes:
        word = one % _WORD
        mixed = mixed ^ (word ^ 89869747 ^ word * 2**16) * 3644798167 % _WORD
    mixed = mixed ^ mixed // 2**11 ^ mixed // 2**25
    return _signed(mixed * 69069 + 907133923, 590923713)
