from hypothesis import example, given
from hypothesis import strategies as st

from topk.lesson.walk.recorder import RecordingHeap
from topk.model.heap import Node, oldest_first


@given(st.lists(st.integers(0, 30) | st.sampled_from(["min", "max"]), max_size=40))
@example([1, 10, 2, 11, 12, 3, 4, "max"])  # 4 takes the place of 12, and must rise above 10
def test_the_array_is_a_heap_after_every_operation_and_the_moves_rebuild_it(operations):
    heap, rebuilt = RecordingHeap(oldest_first), []
    for name, operation in enumerate(operations):
        if isinstance(operation, int):
            heap.insert(Node(operation, (name,)))
        elif not rebuilt:
            continue
        elif operation == "min":
            assert heap.extract_min().sum == min(node.sum for node in rebuilt)
        else:
            assert heap.extract_max().sum == max(node.sum for node in rebuilt)
        event = heap.events[-1]
        for action, *slots in event.moves:
            if action == "add":
                rebuilt.append(event.node)
            elif action == "drop":
                assert rebuilt.pop() == event.node
            else:
                i, j = slots
                rebuilt[i], rebuilt[j] = rebuilt[j], rebuilt[i]
        assert rebuilt == [entry[-1] for entry in heap.entries]
        assert all(rebuilt[(i - 1) // 2].sum <= rebuilt[i].sum for i in range(1, len(rebuilt)))
