"""Reads samedice states, following docs/format.md and sharing no code with the library.

    read_state.py TEXT            print the next eight words of an encoded state
    read_state.py --check FILE    check every entry of test/format/v1.json
"""

import base64
import json
import struct
import sys
import zlib

MASK = 0xFFFFFFFF
TOP = 0x80000000


def rotl(x, n, width=32):
    n %= width
    return (x << n | x >> width - n) % (1 << width)


def join(words):
    return sum(word << 32 * i for i, word in enumerate(reversed(words)))


def cut(x, count):
    return [x >> 32 * i & MASK for i in reversed(range(count))]


# A step changes the list of state words in place and returns the output.


def xoshiro128plusplus(w):
    output = rotl(w[0] + w[3] & MASK, 7) + w[0] & MASK
    t = w[1] << 9 & MASK
    for a, b in (2, 0), (3, 1), (1, 2), (0, 3):
        w[a] ^= w[b]
    w[2:] = w[2] ^ t, rotl(w[3], 11)
    return output


def mt19937(w):
    y = w[397] ^ (w[0] | w[1] & ~TOP) >> 1 ^ w[1] % 2 * 0x9908B0DF
    w[:] = [w[1] & TOP, *w[2:], y]
    y ^= y >> 11
    y ^= y << 7 & 0x9D2C5680
    y ^= y << 15 & 0xEFC60000
    return y ^ y >> 18


def well19937c(w):
    z0 = w[0] | w[1] & ~TOP
    z1 = (w[623] ^ w[623] << 25 ^ w[553] ^ w[553] >> 27) & MASK
    z2 = w[444] >> 9 ^ w[174] ^ w[174] >> 1
    w[623] = z1 ^ z2
    y = (z0 ^ z1 << 9 ^ z2 << 21 ^ w[623] >> 21) & MASK
    w[:] = [w[1] & TOP, *w[2:], y]
    y ^= y << 7 & 0xE46E1700
    return y ^ y << 15 & 0x9B868000


def mwc8222(w):
    high, low = cut(809430660 * w[0] + w[256], 2)
    w[:] = [*w[1:256], low, high]
    return low


def jkiss127(w):
    w[0] = 314527869 * w[0] + 1234567 & MASK
    w[1] ^= w[1] << 5 & MASK
    w[1] ^= w[1] >> 7
    w[1] ^= w[1] << 22 & MASK
    w[3], w[2] = cut(4294584393 * w[2] + w[3], 2)
    return sum(w[:3]) & MASK


def pcg32(w):
    x = join(w[:2])
    w[:2] = cut(0x5851F42D4C957F2D * x + join(w[2:]), 2)
    return rotl((x ^ x >> 18) >> 27 & MASK, -(x >> 59))


def pcg64(w):
    if w[8] == 0:
        w[:4] = cut(0x2360ED051FC65DA44385DF649FCCF645 * join(w[:4]) + join(w[4:8]), 4)
    high, low = cut(rotl(join(w[:2]) ^ join(w[2:4]), -(w[0] >> 26), 64), 2)
    w[8] ^= 1
    return low if w[8] else high


def numpy_pcg64(w):
    if w[8]:
        output, w[8], w[9] = w[9], 0, 0
    else:
        output = pcg64(w)
        w[9] = pcg64(w[:9])
    return output


def count_up(w, first, block_size):
    """Moves on the index in the last word, and the counter between w[first] and it."""
    w[-1] = (w[-1] + 1) % block_size
    if w[-1] == 0:
        counter = w[first:-1]
        w[first:-1] = cut(join(counter[::-1]) + 1, len(counter))[::-1]


def philox4x32(w):
    k0, k1, *x, index = w
    for _ in range(10):
        (h0, l0), (h1, l1) = cut(0xD2511F53 * x[0], 2), cut(0xCD9E8D57 * x[2], 2)
        x = h1 ^ x[1] ^ k0, l1, h0 ^ x[3] ^ k1, l0
        k0, k1 = k0 + 0x9E3779B9 & MASK, k1 + 0xBB67AE85 & MASK
    count_up(w, 2, 4)
    return x[index]


def chacha20(w):
    start, index = [0x61707865, 0x3320646E, 0x79622D32, 0x6B206574, *w[:10], 0, 0], w[10]
    x = start[:]
    columns = [(0, 4, 8, 12), (1, 5, 9, 13), (2, 6, 10, 14), (3, 7, 11, 15)]
    diagonals = [(0, 5, 10, 15), (1, 6, 11, 12), (2, 7, 8, 13), (3, 4, 9, 14)]
    for a, b, c, d in 10 * (columns + diagonals):
        for p, q, r, bits in (a, b, d, 16), (c, d, b, 12), (a, b, d, 8), (c, d, b, 7):
            x[p] = x[p] + x[q] & MASK
            x[r] = rotl(x[r] ^ x[p], bits)
    count_up(w, 8, 16)
    return x[index] + start[index] & MASK


def xoroshiro128plus(w):
    output = w[1] + w[3] & MASK
    t = join(w[:2]) ^ join(w[2:])
    w[:] = cut(rotl(join(w[:2]), 24, 64) ^ t ^ t << 16, 2) + cut(rotl(t, 37, 64), 2)
    return output


def lcg48(w):
    x = (0x5DEECE66D * join(w) + 11) % (1 << 48)
    w[:] = cut(x, 2)
    return x >> 16


def alea(w):
    high, low = cut(2091639 * w[0] + w[3], 2)
    w[:] = w[1], w[2], low, high
    return low


def mulberry32(w):
    w[0] = w[0] + 0x6D2B79F5 & MASK
    z = (w[0] ^ w[0] >> 15) * (w[0] | 1) & MASK
    z ^= z + (z ^ z >> 7) * (z | 61) & MASK
    return z ^ z >> 14


def sfc32(w):
    output = w[0] + w[1] + w[3] & MASK
    w[:] = w[1] ^ w[1] >> 9, 9 * w[2] & MASK, rotl(w[2], 21) + output & MASK, w[3] + 1 & MASK
    return output


def arc4(w):
    s, i, j, output = bytearray(to_bytes(w[:64])), w[64] % 256, w[64] // 256, 0
    for _ in range(4):
        i = (i + 1) % 256
        j = (j + s[i]) % 256
        s[i], s[j] = s[j], s[i]
        output = output << 8 | s[(s[i] + s[j]) % 256]
    w[:] = *struct.unpack("<64I", s), i + 256 * j
    return output


# A repair returns new words.


def not_zero(w, first=1):
    return w if any(w) else [first, *w[1:]]


def repair_19937(w):
    return not_zero([w[0] & TOP, *w[1:]], TOP)


def repair_carry(w, a):
    lagged, carry = w[:-1], w[-1] % a
    is_stuck = (carry, set(lagged)) in ((0, {0}), (a - 1, {MASK}))
    return [*lagged, 1 if is_stuck else carry]


def repair_arc4(w):
    key, i, j = to_bytes(w[:64]), w[64] % 256, w[64] // 256 % 256
    if len(set(key)) == 256 and not (j == (i + 1) % 256 and key[j] == 1):
        return [*w[:64], i + 256 * j]
    s, j = bytearray(range(256)), 0
    for i in range(256):
        j = (j + s[i] + key[i]) % 256
        s[i], s[j] = s[j], s[i]
    w = [*struct.unpack("<64I", s), 0]
    for _ in range(64):
        arc4(w)
    return w


ALGORITHMS = {
    step.__name__.replace("_", "-"): (size, step, repair)
    for size, step, repair in [
        (4, xoshiro128plusplus, not_zero),
        (624, mt19937, repair_19937),
        (624, well19937c, repair_19937),
        (257, mwc8222, lambda w: repair_carry(w, 809430660)),
        (4, jkiss127, lambda w: [w[0], w[1] or 1, *repair_carry(w[2:], 4294584393)]),
        (4, pcg32, lambda w: [*w[:3], w[3] | 1]),
        (9, pcg64, lambda w: [*w[:7], w[7] | 1, w[8] % 2]),
        (7, philox4x32, lambda w: [*w[:6], w[6] % 4]),
        (11, chacha20, lambda w: [*w[:10], w[10] % 16]),
        (4, xoroshiro128plus, not_zero),
        (2, lcg48, lambda w: [w[0] % 65536, w[1]]),
        (4, alea, lambda w: repair_carry(w, 2091639)),
        (1, mulberry32, list),
        (4, sfc32, list),
        (65, arc4, repair_arc4),
        (10, numpy_pcg64, lambda w: [*w[:7], w[7] | 1, w[8] % 2, w[8] % 2 * w[9]]),
    ]
}


def with_spare(size, step, repair):
    def step_past(w):
        plain = w[:size]
        output = step(plain)
        w[:size] = plain
        return output

    def repair_both(w):
        (spare,) = struct.unpack(">d", struct.pack(">2I", *w[-2:]))
        return repair(w[:size]) + (w[size:] if w[size] == 1 and abs(spare) < 16 else [0, 0, 0])

    return size + 3, step_past, repair_both


ALGORITHMS.update({f"{name}-spare": with_spare(*ALGORITHMS[name]) for name in ("lcg48", "mt19937", "well19937c")})


def to_bytes(words):
    return struct.pack(f"<{len(words)}I", *words)


def encode(name, words):
    text = f"sd1.{name}.{base64.urlsafe_b64encode(to_bytes(words)).decode().rstrip('=')}"
    return f"{text}.{zlib.crc32(text.encode()):08x}"


def decode(text):
    parts = text.split(".")
    if len(parts) != 4 or parts[0] != "sd1" or parts[1] not in ALGORITHMS:
        raise ValueError("not a version 1 state of a built-in algorithm")
    size, _, repair = ALGORITHMS[parts[1]]
    data = base64.urlsafe_b64decode(parts[2] + "==")
    if len(data) != 4 * size:
        raise ValueError(f"{parts[1]} has {size} words")
    words = list(struct.unpack(f"<{size}I", data))
    if encode(parts[1], words) != text:
        raise ValueError("the text was altered")
    if repair(words) != words:
        raise ValueError("the state is degenerate")
    return parts[1], words


def draw(name, words, count):
    return [ALGORITHMS[name][1](words) for _ in range(count)]


def murmur(data, purpose):
    """MurmurHash3_x86_128 (Appleby) of whole 16-byte blocks."""
    factors = 0x239B961B, 0xAB0E9789, 0x38B34AE5, 0xA1E38B93
    addends = 0x561CCD1B, 0x0BCAA747, 0x96CD1C35, 0x32AC3B17
    h = [purpose] * 4
    for block in struct.iter_unpack("<4I", data):
        for i, word in enumerate(block):
            h[i] ^= rotl(word * factors[i] & MASK, 15 + i) * factors[(i + 1) % 4] & MASK
            h[i] = (rotl(h[i], 19 - 2 * i) + h[(i + 1) % 4]) * 5 + addends[i] & MASK

    def spread(h):
        return [sum(h) & MASK] + [x + sum(h) & MASK for x in h[1:]]

    def finish(x):
        x = (x ^ x >> 16) * 0x85EBCA6B & MASK
        x = (x ^ x >> 13) * 0xC2B2AE35 & MASK
        return x ^ x >> 16

    return spread([finish(x) for x in spread([x ^ len(data) for x in h])])


def seed_bytes(value):
    """Kind, count and payload of a seed value, spelt as in v1.json."""
    kind = 3
    if isinstance(value, dict):
        if "bytes" in value:
            return to_bytes([4, len(value["bytes"])]) + bytes(value["bytes"])
        value = int(value["bigint"])
        if abs(value) > sys.float_info.max or float(value) != value:
            kind, value = 2, str(value)
    if isinstance(value, list):
        return to_bytes([5, len(value), *value])
    if isinstance(value, str):
        units = value.encode("utf-16-le", "surrogatepass")
        return to_bytes([kind, len(units) // 2]) + units
    return to_bytes([1, 4]) + struct.pack("<d", value + 0.0)


def mix(name, words, purpose, value):
    size, _, repair = ALGORITHMS[name]
    data = to_bytes(words) + seed_bytes(value)
    first = murmur(data + bytes(-len(data) % 16), purpose)
    rest = [word for i in range(4, size, 4) for word in murmur(to_bytes(first), i)]
    return repair((first + rest)[:size])


def replay(name, seed, calls):
    words = mix(name, [], 1, seed)
    for call, *values in calls:
        if call == "discard":
            draw(name, words, values[0])
        elif call == "spare":
            words[-3:] = 1, *struct.unpack(">2I", struct.pack(">d", values[0]))
        elif not values:
            words = mix(name, words, 5, 2)
        else:
            for value in values:
                words = mix(name, words, {"derive": 3, "split": 5, "reseed": 7}[call], value)
    return words


def check(path):
    with open(path, encoding="utf-8") as file:
        entries = json.load(file)
    results = []
    for name, lists in entries.items():
        for i, state in enumerate(lists["states"]):
            stream = draw(*decode(state["text"]), 1001)
            found = encode(name, replay(name, state["seed"], state["calls"])), stream[:8], stream[1000]
            results.append((f"{name} state {i}", found == (state["text"], state["next"], state["at1000"])))
        for i, repair in enumerate(lists["repairs"]):
            words = ALGORITHMS[name][2]([word for count, word in repair["runs"] for _ in range(count)])
            results.append((f"{name} repair {i}", encode(name, words)[-8:] == repair["checksum"]))
    failed = [label for label, agrees in results if not agrees]
    print(f"{len(results) - len(failed)} of {len(results)} entries agree, over {len(entries)} algorithms")
    return f"differ: {', '.join(failed)}" if failed else None


if __name__ == "__main__":
    try:
        if len(sys.argv) == 3 and sys.argv[1] == "--check":
            sys.exit(check(sys.argv[2]))
        if len(sys.argv) != 2 or sys.argv[1].startswith("-"):
            sys.exit(__doc__)
        print(*draw(*decode(sys.argv[1]), 8))
    except (OSError, ValueError) as error:
        sys.exit(f"read_state.py: {error}")
