"""Functions and methods of numbers that Monty lacks, or works out less exactly."""

import math as _math
from typing import Any

from arithmetic import _floordiv, _mod, _mul, _pow, _special
from errors import _lacks
from iterators import _listed


def _builtin_abs(value: Any) -> Any:
    method = _special(value, "__abs__")
    return abs(value) if method is None else method()


def _builtin_round(number: Any, ndigits: Any = None) -> Any:
    """Monty scales a float before it rounds, which is not exact."""
    if type(number) is not float or not isinstance(ndigits, int):
        return round(number, ndigits)
    if ndigits < 0 and 2**53 < abs(number) < _math.inf:
        _lacks(f"round({number}, {ndigits})")
    if 0 <= ndigits < 400:
        return float(f"{number:.{int(ndigits)}f}")
    return round(number, ndigits)


def _builtin_divmod(a: Any, b: Any, /) -> Any:
    if type(a) is float or type(b) is float:
        return _floordiv(a, b), _mod(a, b)
    return divmod(a, b)


def _builtin_pow(base: Any, exp: Any, mod: Any = None) -> Any:
    return _pow(base, exp) if mod is None else pow(base, exp, mod)


def _method_bit_length(number: Any) -> Any:
    return (
        len(bin(abs(number)).lstrip("0b"))
        if isinstance(number, int)
        else number.bit_length()
    )


def _method_is_integer(number: Any) -> Any:
    return number % 1 == 0 if type(number) is float else number.is_integer()


def _math_hypot(*sides: Any) -> float:
    """The squares are summed as whole numbers, so that only the root is rounded."""
    if all(type(side) is int and abs(side) < 2**24 for side in sides):
        return _math.sqrt(sum([side * side for side in sides]))
    if not all(_math.isfinite(side) for side in sides):
        return _math.inf if any(_math.isinf(side) for side in sides) else _math.nan
    parts = [_math.frexp(side) for side in sides if side]
    if not parts:
        return 0.0
    least = min([exponent for _, exponent in parts])
    square = sum(
        [(int(part * 2**53) << (power - least + 8)) ** 2 for part, power in parts]
    )
    # A root of 60 bits or more, of which the last says whether anything follows, rounds rightly.
    spare = (_method_bit_length(square) - 121) // 2
    root = 0
    for bit in range(61, -1, -1):
        if (root + (1 << bit)) ** 2 << (2 * spare) <= square:
            root += 1 << bit
    is_exact = root**2 << (2 * spare) == square
    return _math.ldexp(float(root if is_exact else root | 1), least - 61 + spare)


def _math_dist(one: Any, other: Any, /) -> float:
    if len(one) != len(other):
        raise ValueError("both points must have the same number of dimensions")
    return _math_hypot(*[a - b for a, b in zip(one, other)])


def _math_prod(numbers: Any, /, *, start: Any = 1) -> Any:
    for number in _listed(numbers):
        start = _mul(start, number)
    return start
