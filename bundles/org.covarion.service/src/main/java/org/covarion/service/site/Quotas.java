package org.covarion.service.site;

import org.covarion.api.Range;
import org.covarion.io.internal.json.Node;

/**
 * What senders may use.
 *
 * @param bodyBytes the size of one message
 * @param requests how many requests are served at once
 * @param storeBytes the size of the database
 */
public record Quotas(int bodyBytes, int requests, long storeBytes) {
  static final Quotas DEFAULT = new Quotas(8 << 20, 256, Long.MAX_VALUE);

  static Quotas read(Node node) {
    node.only("bodyBytes", "requests", "storeBytes");
    return new Quotas(
        (int) whole(node, "bodyBytes", 1024, 1 << 27, DEFAULT.bodyBytes),
        (int) whole(node, "requests", 1, 4096, DEFAULT.requests),
        whole(node, "storeBytes", 1 << 18, 0x1p43, DEFAULT.storeBytes));
  }

  private static long whole(Node node, String name, double least, double most, long otherwise) {
    return node.find(name).map(each -> each.whole(Range.closed(least, most))).orElse(otherwise);
  }
}
