"""Give short names to the functions that a module imports from its bindings.

wasm-bindgen ends each of some 600 names with a hash, which cannot be packed, and writes
it into both files. Usage: shorten_imports.py MODULE.wasm BINDINGS.js
"""

import re
import sys
from pathlib import Path

HEADER_BYTES = 8
IMPORT_SECTION = 2
FUNCTION_KIND = 0
GENERATED_NAME = re.compile(rb"__wbg_\w+_[0-9a-f]{16}")


def read_number(data: bytes, at: int) -> tuple[int, int]:
    """An unsigned LEB128 number, and where it ends."""
    if data[at] < 0x80:
        return data[at], at + 1
    rest, end = read_number(data, at + 1)
    return rest << 7 | data[at] & 0x7F, end


def number(value: int) -> bytes:
    low = value & 0x7F
    return bytes([low]) if value == low else bytes([low | 0x80]) + number(value >> 7)


def read_sized(data: bytes, at: int) -> tuple[bytes, int]:
    """A name or a section, which both begin with their length, and where it ends."""
    length, start = read_number(data, at)
    return data[start : start + length], start + length


def sized(contents: bytes) -> bytes:
    return number(len(contents)) + contents


def shortened(section: bytes) -> tuple[bytes, dict[bytes, bytes]]:
    """The import section with short names, and the new name for each old one."""
    count, at = read_number(section, 0)
    result = number(count)
    names: dict[bytes, bytes] = {}
    for _ in range(count):
        source, at = read_sized(section, at)
        name, at = read_sized(section, at)
        if section[at] != FUNCTION_KIND:
            sys.exit(f"the import {name.decode()} is no function")
        _, end = read_number(section, at + 1)
        if GENERATED_NAME.fullmatch(name):
            name = names.setdefault(name, b"f%d" % len(names))
        result += sized(source) + sized(name) + section[at:end]
        at = end
    return result, names


def main(module_path: Path, bindings_path: Path) -> None:
    module = module_path.read_bytes()
    at = HEADER_BYTES
    while module[at] != IMPORT_SECTION:
        _, at = read_sized(module, at + 1)
    section, end = read_sized(module, at + 1)
    section, names = shortened(section)
    module_path.write_bytes(module[: at + 1] + sized(section) + module[end:])
    bindings = bindings_path.read_bytes()
    bindings_path.write_bytes(
        GENERATED_NAME.sub(lambda found: names.get(found[0], found[0]), bindings)
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
