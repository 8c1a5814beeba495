package org.covarion.charts.nonparametric.internal.window;

import java.util.Arrays;

/**
 * A minimum spanning tree in which each node knows its parent, and the length of the edge to it.
 * Edges of one length go by their {@link #rank}, so the tree is the same however it was grown.
 * Every operation is O(N).
 */
final class RootedTree {
  private static final int NONE = -1;

  private final double[] lengths;
  private final int[] parents;
  private final int[] children;

  /** The nodes, each before its parent. */
  private final int[] order;

  /**
   * Edge 2i joins node i to its parent, and edge 2i + 1 joins it to a new node. These are the bits
   * of their lengths, which are in the same order and can be compared without a branch.
   */
  private final long[] edges;

  private final boolean[] dropped;

  /** The longest edge on each node's way to the new one. */
  private final int[] longest;

  private int count;

  RootedTree(int most) {
    lengths = new double[most];
    parents = new int[most];
    children = new int[most + 1];
    order = new int[most + 1];
    edges = new long[2 * most];
    dropped = new boolean[2 * most];
    longest = new int[most];
  }

  /** Orders edges by their later ends, and then by their earlier ones. */
  static long rank(int node, int other) {
    return ((long) Math.max(node, other) << Integer.SIZE) + Math.min(node, other);
  }

  int count() {
    return count;
  }

  void clear() {
    count = 0;
  }

  int parent(int node) {
    return parents[node];
  }

  /** The number of edges at node 0, which is not the root. */
  int degreeOfFirst() {
    int degree = 1;
    for (int node = 1; node < count; node++) {
      degree += parents[node] == 0 ? 1 : 0;
    }
    return degree;
  }

  /**
   * Cuts the edges from node 0 to its children, and gives each other node the root of its piece.
   */
  void splitAtFirst(int[] piece) {
    sort();
    for (int i = count - 1; i >= 0; i--) {
      int node = order[i];
      if (parents[node] <= 0) {
        parents[node] = NONE;
        piece[node] = node;
      } else {
        piece[node] = piece[parents[node]];
      }
    }
  }

  /** Makes a node the root of its piece, and hangs that from a node of another. */
  void hang(int node, int parent, double length) {
    int above = parent;
    double edge = length;
    for (int at = node; at != NONE; ) {
      int next = parents[at];
      double nextEdge = lengths[at];
      parents[at] = above;
      lengths[at] = edge;
      above = at;
      edge = nextEdge;
      at = next;
    }
  }

  /** Takes out node 0, which has no children, and numbers the rest from 0. */
  void dropFirst() {
    count--;
    for (int node = 0; node < count; node++) {
      parents[node] = Math.max(NONE, parents[node + 1] - 1);
    }
    System.arraycopy(lengths, 1, lengths, 0, count);
  }

  /**
   * Adds a node at these distances from the others, as the root. Suppose that each is joined to it.
   * From the leaves up, each old edge then closes one cycle, whose longest edge is dropped.
   */
  void insert(double[] distances) {
    sort();
    for (int node = 0; node < count; node++) {
      edges[2 * node] = Double.doubleToRawLongBits(lengths[node]);
      edges[2 * node + 1] = Double.doubleToRawLongBits(distances[node]);
      longest[node] = 2 * node + 1;
    }
    Arrays.fill(dropped, false);
    for (int i = 0; i < count - 1; i++) {
      closeCycle(order[i], parents[order[i]]);
    }
    for (int node = 0; node < count; node++) {
      parents[node] |= dropped[2 * node] ? NONE : 0;
    }
    for (int node = 0; node < count; node++) {
      if (!dropped[2 * node + 1]) {
        hang(node, count, distances[node]);
      }
    }
    parents[count++] = NONE;
  }

  private void closeCycle(int node, int parent) {
    int through = longer(2 * node, longest[node]);
    int worst = longer(through, longest[parent]);
    dropped[worst] = true;
    // Of the parent's two ways, the other remains.
    longest[parent] ^= through ^ worst;
  }

  private int longer(int edge, int other) {
    long excess = edges[edge] - edges[other];
    if (excess == 0) {
      excess = rankOf(edge) - rankOf(other);
    }
    return edge ^ ((edge ^ other) & (int) (excess >> 63));
  }

  private long rankOf(int edge) {
    return rank(edge / 2, edge % 2 == 0 ? parents[edge / 2] : count);
  }

  private void sort() {
    Arrays.fill(children, 0);
    for (int node = 0; node < count; node++) {
      children[parents[node] + 1]++;
    }
    int end = 0;
    for (int node = 0; node < count; node++) {
      order[end] = node;
      end += (children[node + 1] - 1) >>> 31;
    }
    for (int i = 0; i < count - 1; i++) {
      int parent = parents[order[i]];
      order[end] = parent;
      end += (--children[parent + 1] - 1) >>> 31;
    }
  }
}
