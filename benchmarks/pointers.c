/* The paper's pointer algorithm in plain C on a binary heap: the baseline for the engine.
 *
 * It records what the engine records, so any subset can be recovered: for each rank the sum, p1,
 * and the rank at which its tail continues. Ties are broken arbitrarily, which is quicker than
 * the engine's first in, first out. The numbers must be non-negative.
 *
 * `list_members` then writes out every subset, and `main` prints the CSV of `topk rank`.
 */
#include <stdint.h>
#include <stdio.h>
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

static int32_t insert_index(int32_t *members, int32_t count, int32_t index) {
    int32_t place = count;
    for (; place > 0 && members[place - 1] > index; place--) members[place] = members[place - 1];
    members[place] = index;
    return count + 1;
}

/* The ascending indices of subset q, where order[p] is the index of position p. Returns its size. */
static int32_t members_of(int64_t q, const int32_t *order, const int32_t *p1s, const int32_t *tails,
                          int32_t *members) {
    int32_t count = 0;
    for (; p1s[q]; q = tails[q]) count = insert_index(members, count, order[p1s[q]]);
    for (int32_t p = 1; count < tails[q]; p++) count = insert_index(members, count, order[p]);
    return count;
}

/* Subset q becomes indices[offsets[q]] up to indices[offsets[q + 1]]. */
void list_members(const int32_t *order, int64_t k, const int32_t *p1s, const int32_t *tails,
                  int64_t *offsets, int32_t *indices) {
    offsets[0] = 0;
    for (int64_t q = 0; q < k; q++)
        offsets[q + 1] = offsets[q] + members_of(q, order, p1s, tails, indices + offsets[q]);
}

enum { MOST_NUMBERS = 1000000, MOST_MEMBERS = 255 };
static long long values[MOST_NUMBERS];

static int by_value(const void *a, const void *b) {
    int32_t i = *(const int32_t *)a, j = *(const int32_t *)b;
    return values[i] != values[j] ? (values[i] > values[j]) - (values[i] < values[j]) : i - j;
}

/* `pointers K < numbers.txt` prints what `topk rank numbers.txt -k K --format csv` does. */
int main(int argc, char **argv) {
    static int32_t order[MOST_NUMBERS + 1];
    static int64_t r[MOST_NUMBERS + 1];
    if (argc != 2) return 2;
    int64_t k = atoll(argv[1]);
    int32_t n = 0;
    for (; n < MOST_NUMBERS && scanf("%lld", &values[n]) == 1; n++) order[n + 1] = n;
    qsort(order + 1, n, sizeof *order, by_value);
    for (int32_t p = 1; p <= n; p++) r[p] = values[order[p]];

    int64_t *sums = malloc(k * sizeof *sums);
    int32_t *p1s = malloc(k * sizeof *p1s), *tails = malloc(k * sizeof *tails);
    if (!n || !sums || !p1s || !tails || (k = top_k(r, n, k, sums, p1s, tails)) < 0) return 1;
    fprintf(stdout, "rank,sum,items\n");
    for (int64_t q = 0; q < k; q++) {
        int32_t members[MOST_MEMBERS], size = members_of(q, order, p1s, tails, members);
        fprintf(stdout, "%lld,%lld,%lld", (long long)q + 1, (long long)sums[q], values[members[0]]);
        for (int32_t i = 1; i < size; i++) fprintf(stdout, " + %lld", values[members[i]]);
        fputc('\n', stdout);
    }
    return 0;
}
