/* The paper's pointer algorithm in plain C on a binary heap: the baseline for the engine.
 *
 * It records what the engine records, so any subset can be recovered: for each rank the sum, p1,
 * and the rank at which its tail continues. Ties are broken arbitrarily, which is quicker than
 * the engine's first in, first out. The numbers must be non-negative.
 */
#include <stdint.h>
#include <stdlib.h>

typedef struct {
    int64_t sum;
    int32_t size, p1, p2, p3, p4, tail;
} Node;

static void insert(Node *heap, int64_t *length, Node node) {
    int64_t place = ++*length;
    while (place > 1 && node.sum < heap[place / 2].sum) {
        heap[place] = heap[place / 2];
        place /= 2;
    }
    heap[place] = node;
}

static Node extract_min(Node *heap, int64_t *length) {
    Node best = heap[1], last = heap[(*length)--];
    int64_t place = 1, child;
    while ((child = 2 * place) <= *length) {
        if (child < *length && heap[child + 1].sum < heap[child].sum) child++;
        if (last.sum <= heap[child].sum) break;
        heap[place] = heap[child];
        place = child;
    }
    heap[place] = last;
    return best;
}

/* r[1..n] is ascending. Returns the number of subsets reported, or -1 if memory runs out. */
int64_t top_k(const int64_t *r, int32_t n, int64_t k, int64_t *sums, int32_t *p1s, int32_t *tails) {
    Node *heap = malloc((k + 2) * sizeof(Node));
    if (!heap) return -1;
    int64_t length = 0, q = 0;
    insert(heap, &length, (Node){r[1], 1, 0, 1, 1, 0, 1});
    for (; q < k && length; q++) {
        Node v = extract_min(heap, &length);
        sums[q] = v.sum;
        p1s[q] = v.p1;
        tails[q] = v.tail;
        if (1 < v.p1 && v.p1 < n && v.p4 != v.p1 + 1)
            insert(heap, &length, (Node){v.sum + r[v.p1 + 1] - r[v.p1], v.size, v.p1 + 1, v.p2,
                                         v.p3 + (v.p3 == v.p1), v.p4, v.tail});
        if (0 < v.p2 && v.p2 < n)
            insert(heap, &length, (Node){v.sum + r[v.p2 + 1] - r[v.p2], v.size, v.p2 + 1, v.p2 - 1,
                                         v.p3 + (v.p3 == v.p2), v.p1, (int32_t)q});
        if (v.p1 == 2 && v.p2 == 0 && v.p3 == v.size + 1)
            insert(heap, &length, (Node){v.sum + r[1], v.size + 1, 0, v.p3, v.p3, 0, v.size + 1});
    }
    free(heap);
    return q;
}
