"""Follows draws and computes checksums, from docs/format.md and sharing no code with the library.

    follow.py FILE    check every entry of a file in the form of docs/vectors.json
"""

import json
import math
import struct
import sys

from read_state import decode, draw, encode, murmur, to_bytes


class Stream:
    def __init__(self, text):
        self.name, self.words = decode(text)
        self.taken = 0

    def next(self):
        self.taken += 1
        return draw(self.name, self.words, 1)[0]

    def float(self):
        a = self.next() >> 5
        return (a * 2**26 + (self.next() >> 6)) / 2**53

    def below(self, n):
        while True:
            high, low = divmod(self.next() * n, 2**32)
            if low >= 2**32 % n:
                return high

    def int(self, least, most):
        span = most - least
        if span < 2**32:
            return least + self.below(span + 1)
        while True:
            offset = self.below((span >> 32) + 1) * 2**32 + self.next()
            if offset <= span:
                return least + offset

    def shuffle(self, n):
        items = list(range(n))
        for i in range(n - 1):
            j = i + self.below(n - i)
            items[i], items[j] = items[j], items[i]
        return items


def digest(data):
    h = [0] * 4
    for start in range(0, max(len(data), 1), 4096):
        piece = data[start : start + 4096]
        h = murmur(to_bytes(h) + piece + bytes(-len(piece) % 16), 9)
    return h


def tagged(kind, count, payload=b""):
    return to_bytes([count, 0xFFFF0000 + kind]) + payload + bytes(-len(payload) % 8)


def number(x):
    return to_bytes([0, 0x7FF80000]) if math.isnan(x) else struct.pack("<d", x)


def string(text, kind=2):
    units = text.encode("utf-16-le", "surrogatepass")
    return tagged(kind, len(units) // 2, units)


def unordered(kind, messages):
    digests = [digest(data) for data in messages]
    return tagged(kind, len(digests), to_bytes([sum(h[i] for h in digests) % 2**32 for i in range(4)]))


# The struct codes of the types whose elements are integers.
INTEGERS = {
    "Int8Array": "b",
    "Uint8Array": "B",
    "Uint8ClampedArray": "B",
    "Int16Array": "h",
    "Uint16Array": "H",
    "Int32Array": "i",
    "Uint32Array": "I",
    "BigInt64Array": "q",
    "BigUint64Array": "Q",
    "ArrayBuffer": "B",
    "DataView": "B",
}


def special(name, content=None):
    """The message of a value that JSON lacks."""
    if name == "undefined":
        return tagged(1, 0)
    if name == "number":
        return number(float(content))
    if name == "bigint":
        return string(f"{int(content):x}", 3)
    if name == "range":
        return message(list(range(content)))
    if name == "Map":
        return unordered(6, [message(key) + message(value) for key, value in content])
    if name == "Set":
        return unordered(7, map(message, content))
    if name == "Date":
        return tagged(8, 0, message(content))
    if name == "state":
        algorithm, words = decode(content)
        return tagged(10, len(words), string(algorithm) + to_bytes(words))
    if name in INTEGERS:
        items = [int(item["$"][1]) if isinstance(item, dict) else item for item in content]
        return tagged(9, len(items), string(name) + struct.pack(f"<{len(items)}{INTEGERS[name]}", *items))
    return tagged(9, len(content), string(name) + b"".join(map(message, content)))


def message(value):
    if value is None or isinstance(value, bool):
        return tagged(1, {None: 1, False: 2, True: 3}[value])
    if isinstance(value, (int, float)):
        return number(value)
    if isinstance(value, str):
        return string(value)
    if isinstance(value, list):
        return tagged(4, len(value), b"".join(map(message, value)))
    if "$" in value:
        return special(*value["$"])
    keys = sorted(value, key=lambda key: key.encode("utf-16-be", "surrogatepass"))
    names = to_bytes(digest(b"".join(map(string, keys))))
    return tagged(5, len(keys), names + b"".join(message(value[key]) for key in keys))


def checksum(value):
    return to_bytes(digest(message(value)))[:8].hex()


def draws_agree(entry):
    stream = Stream(entry["state"])
    name, *arguments = entry["call"]
    values = [getattr(stream, name)(*arguments) for _ in entry["values"]]
    return (values, stream.taken, encode(stream.name, stream.words)) == (entry["values"], entry["words"], entry["after"])


def check(path):
    with open(path, encoding="utf-8") as file:
        vectors = json.load(file)
    results = [(f"draw {i}", draws_agree(entry)) for i, entry in enumerate(vectors["draws"])]
    for i, entry in enumerate(vectors["checksums"]):
        results.append((f"checksum {i}", checksum(entry["value"]) == entry["checksum"]))
    failed = [label for label, agrees in results if not agrees]
    print(f"{len(results) - len(failed)} of {len(results)} entries agree")
    return f"differ: {', '.join(failed)}" if failed else None


if __name__ == "__main__":
    sys.exit(check(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
