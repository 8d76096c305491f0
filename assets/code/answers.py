"""Model answers to the coding tasks: five on the algorithm, and four that design a tree."""

from heapq import heappop, heappush


def parent(subset):
    for index, position in enumerate(subset):
        if position != index + 1:  # the first 1 that follows a 0
            return (*subset[:index], position - 1, *subset[index + 1 :])
    return subset[1:] or None  # a band's root drops its first 1


def children(subset, n):
    run = sum(position == index + 1 for index, position in enumerate(subset))
    found = []
    for index, position in enumerate(subset):
        may_move = index in (run - 1, run)  # the end of the leading run, or the first 1 after it
        if may_move and position < n and position + 1 not in subset:
            found.append((*subset[:index], position + 1, *subset[index + 1 :]))
    if subset[0] == 2 and subset[-1] == len(subset) + 1:  # adding position 1 makes a band's root
        found.append((1, *subset))
    return found


def top_k(numbers, k):
    r = [None, *sorted(numbers)]
    heap = [(r[1], (1,))] if numbers else []
    found = []
    while heap and len(found) < k:
        total, subset = heappop(heap)
        found.append((total, [r[position] for position in subset]))
        for child in children(subset, len(numbers)):
            heappush(heap, (sum(r[position] for position in child), child))
    return found


def pointer_children(node, r):
    total, size, p1, p2, p3, p4, tail = node
    n = len(r) - 1
    if 0 < p1 < n and p4 != p1 + 1:  # move p1
        yield total + r[p1 + 1] - r[p1], size, p1 + 1, p2, max(p3, p1 + 1), p4, tail
    if 0 < p2 < n:  # move p2
        rest = (p1, tail) if p1 else None
        yield total + r[p2 + 1] - r[p2], size, p2 + 1, p2 - 1, max(p3, p2 + 1), p1, rest
    if p1 == 2 and p3 == size + 1:  # add position 1
        yield total + r[1], size + 1, 0, p3, p3, 0, None


def top_k_signed(numbers, k):
    r = [None, *sorted(numbers, key=abs)]
    n = len(numbers)
    negatives = {position for position in range(1, n + 1) if r[position] < 0}
    heap = [(0, ())]  # what some flips add to the sum, and their positions
    found = []
    while heap and len(found) < k:
        _, flips = heappop(heap)
        members = [r[position] for position in negatives ^ set(flips)]
        if members:
            found.append((sum(members), members))
        first_flip = [(1,)] if numbers else []
        for child in children(flips, n) if flips else first_flip:
            heappush(heap, (sum(abs(r[position]) for position in child), child))
    return found


def raised(node, index):
    return (*node[:index], node[index] + 1, *node[index + 1 :])


def pair_children(pair, n, m):
    i, j = pair  # its parent lowers j, or i once j is 1
    if j < m:
        yield i, j + 1
    if j == 1 and i < n:
        yield i + 1, j


def repeat_children(picks, n):
    yield (*picks, picks[-1])  # a parent drops a repeated last pick, or else lowers the last pick
    if picks[-1] < n:
        yield raised(picks, len(picks) - 1)


def last_raised(choice):
    """The index of the last list that is past its first position, or 0 if none is."""
    return max((index for index, position in enumerate(choice) if position > 1), default=0)


def menu_children(choice, lengths):
    for index in range(last_raised(choice), len(choice)):  # a parent lowers the last raised list
        if choice[index] < lengths[index]:
            yield raised(choice, index)


def fast_menu_children(choice, lengths):
    last = last_raised(choice)
    if choice[last] < lengths[last]:
        yield raised(choice, last)
    if choice[last] > 1 and last + 1 < len(choice):
        yield raised(choice, last + 1)
        if choice[last] == 2:  # the next list's gap is no smaller, so this costs no less
            yield (*choice[:last], 1, 2, *choice[last + 2 :])
