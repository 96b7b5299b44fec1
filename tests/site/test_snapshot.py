import random

from mechbook.site.runtime.node import SNAPSHOT, sparse

HEADER = 128


def test_the_pieces_restore_the_memory_and_leave_out_the_constants_and_the_stack():
    chance = random.Random(0)
    constants, stack, variables = chance.randbytes(500_000), bytes(2_000_000), bytes(100_000)
    pristine = constants + variables + stack
    heap = chance.randbytes(50_000) + bytes(100_000) + chance.randbytes(50_001)
    memory = bytearray(pristine + heap)
    memory[300_000] ^= 1
    memory[599_999] = 7
    pieces = sparse((HEADER << 32).to_bytes(HEADER, "little") + memory, pristine)
    assert sum(map(len, pieces.values())) < SNAPSHOT["first"] + len(variables) + len(heap) + 80_000

    # The worker has written in its variables and its heap by the time that it restores the snapshot.
    restored = bytearray(constants + variables + stack + b"\xff" * len(heap))
    restored[550_000] = 0xFF
    restored[: SNAPSHOT["first"] - HEADER] = pieces.pop("first")[HEADER:]
    for place, content in pieces.items():
        restored[int(place) : int(place) + len(content)] = content
    assert restored == memory
