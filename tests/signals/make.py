"""Writes the small loggers' files beside it, from the formats' descriptions.

Each has the loads of ASTM E1049's example, times ten.
"""

import pathlib
import struct
from collections.abc import Sequence

FOLDER = pathlib.Path(__file__).parent
LOADS = [-20, 10, -30, 50, -10, 30, -40, 40, -20]
SPEEDS = list(range(100, 1000, 100))


def rpc(name: str, order: str, is_float: bool) -> None:
    """Two channels in three groups of four points, of which the last is padded."""
    header = {
        "FORMAT": "BINARY" if order == "<" else "BINARY_IEEE_BIG_END", "NUM_HEADER_BLOCKS": "4", "NUM_PARAMS": "16",
        "FILE_TYPE": "TIME_HISTORY", "DATA_TYPE": "FLOATING_POINT" if is_float else "SHORT_INTEGER",
        "DELTA_T": "1.0E-02", "CHANNELS": "2", "PTS_PER_FRAME": "3", "FRAMES": "3", "PTS_PER_GROUP": "4",
        "DESC.CHAN_1": "speed", "UNITS.CHAN_1": "rpm", "SCALE.CHAN_1": "1.0",
        "DESC.CHAN_2": "toe", "UNITS.CHAN_2": "MPa", "SCALE.CHAN_2": "0.5"}
    data = b"".join(key.encode().ljust(32, b"\0") + value.encode().ljust(96, b"\0") for key, value in header.items())
    for start in (0, 4, 8):
        for channel in (SPEEDS, [load * (1 if is_float else 2) for load in LOADS]):
            data += struct.pack(order + ("4f" if is_float else "4h"), *(channel + [0] * 3)[start:start + 4])
    (FOLDER / name).write_bytes(data)


def function(kind: int, layout: Sequence[int], name: str, body: bytes, binary: str = "") -> bytes:
    lines = ["    -1", "    58" + binary, name, "NONE", "NONE", "NONE", "NONE",
             f"{kind:5}         0    0         0 NONE               0   0 NONE               0   0",
             "".join(f"{each:10}" for each in layout) + "  0.00000E+00  1.00000E-02  0.00000E+00",
             *(f"{axis:10}    0    0    0 {label:20} {unit:20}" for axis, label, unit in (
                 (17 if kind == 1 else 18, "x", "s"), (2, "stress", "MPa"), (0, "NONE", "NONE"), (0, "NONE", "NONE")))]
    return "\r\n".join(lines).encode() + b"\r\n" + body + b"    -1\r\n"


def as_text(values: Sequence[float]) -> bytes:
    lines = ("".join(f"{value:13.6E}" for value in values[k:k + 6]) for k in range(0, len(values), 6))
    return "".join(line + "\r\n" for line in lines).encode()


def universal() -> None:
    """Units, and then the loads as text, in big-endian doubles, at uneven times, and as a spectrum."""
    uneven = [value for k, load in enumerate(LOADS) for value in (k * k, load)]
    (FOLDER / "loads.uff").write_bytes(
        b"    -1\r\n   164\r\n         1SI\r\n    -1\r\n"
        + function(1, (2, 9, 1), "toe", as_text(LOADS))
        + function(1, (4, 9, 1), "binary", struct.pack(">9d", *LOADS), f"b{2:6}{2:6}{11:12}{72:12}")
        + function(1, (2, 9, 0), "uneven", as_text(uneven))
        + function(9, (5, 2, 1), "spectrum", as_text([3, 4, 0, 1])))


def text(words: str, order: str) -> bytes:
    return struct.pack(order + "I", len(words)) + words.encode()


def tdms_object(path: str, index: bytes, properties: dict[str, str | float], order: str) -> bytes:
    return text(path, order) + index + struct.pack(order + "I", len(properties)) + b"".join(
        text(key, order) + (struct.pack(order + "I", 0x20) + text(value, order) if isinstance(value, str)
                            else struct.pack(order + "Id", 10, value))
        for key, value in properties.items())


def segment(flags: int, objects: Sequence[bytes], data: bytes, order: str = "<") -> bytes:
    metadata = struct.pack(order + "I", len(objects)) + b"".join(objects) if objects else b""
    flags |= 8 | (2 if objects else 0) | (64 if order == ">" else 0)
    lengths = struct.pack(order + "IQQ", 4713, len(metadata + data), len(metadata))
    return b"TDSm" + struct.pack("<I", flags) + lengths + metadata + data


def tdms() -> None:
    """Two chunks, a segment with no metadata, and an interleaved one in the other byte order. Then DAQmx's raw data."""
    def both(order: str, count: int) -> list[bytes]:
        return [tdms_object(f"/'rig'/'{name}'", struct.pack(order + "IIIQ", 20, kind, 1, count),
                            {"unit_string": unit, "wf_increment": 0.01}, order)
                for name, kind, unit in (("speed", 3, "rpm"), ("toe", 10, "MPa"))]

    def chunk(start: int) -> bytes:
        return struct.pack("<2i2d", *SPEEDS[start:start + 2], *LOADS[start:start + 2])

    rows = b"".join(struct.pack(">id", *row) for row in zip(SPEEDS[6:], LOADS[6:]))
    (FOLDER / "loads.tdms").write_bytes(
        segment(4, both("<", 2), chunk(0) + chunk(2)) + segment(0, [], chunk(4))
        + segment(32, both(">", 3), rows, ">"))

    def raw(name: str, offset: int, properties: dict[str, str | float]) -> bytes:
        index = struct.pack("<IIIQ8I", 0x1269, 0xFFFFFFFF, 1, 9, 1, 3, 0, offset, 0, 0, 1, 6)
        return tdms_object(f"/'rig'/'{name}'", index, properties | {"wf_increment": 0.01}, "<")

    scale = "NI_Scale[1]_"
    (FOLDER / "raw.tdms").write_bytes(segment(4 | 32 | 128, [
        raw("speed", 0, {}),
        raw("toe", 2, {"unit_string": "MPa", scale + "Scale_Type": "Linear", scale + "Linear_Slope": 0.25,
                       scale + "Linear_Y_Intercept": -10, scale + "Linear_Input_Source": 0}),
        raw("heat", 4, {scale + "Scale_Type": "Thermocouple"}),
    ], b"".join(struct.pack("<3h", speed, 4 * (load + 10), 0) for speed, load in zip(SPEEDS, LOADS))))


if __name__ == "__main__":
    rpc("loads.rsp", "<", False)
    rpc("floats.rsp", ">", True)
    universal()
    tdms()
