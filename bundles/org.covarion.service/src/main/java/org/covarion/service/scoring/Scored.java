package org.covarion.service.scoring;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.covarion.api.model.Point;
import org.covarion.api.model.Reading;
import org.covarion.api.model.Request;
import org.covarion.api.model.Subgroup;

/**
 * A sample with what the charts made of it, the limits of that time included.
 *
 * @param sample its rows
 * @param point its readings
 */
public record Scored(Subgroup sample, Point point) {
  private static final int FORMAT = 1;

  /** Returns some consecutive samples as bytes. */
  public static byte[] pack(List<Scored> samples) {
    Packer out = new Packer(FORMAT);
    return out.list(samples, each -> each.pack(out)).finish();
  }

  private void pack(Packer out) {
    out.whole(point.number()).text(sample.label()).list(Arrays.asList(sample.rows()), out::reals);
    out.list(
        point.charts(),
        chart ->
            out.list(
                chart,
                each ->
                    out.real(each.statistic())
                        .real(each.lower())
                        .real(each.upper())
                        .flag(each.signal())));
    out.optional(point.next().orElse(null), next -> out.count(next.size()).real(next.interval()));
  }

  /**
   * Reads what {@link #pack(List)} wrote.
   *
   * @throws InputException if it is damaged, or of a newer format
   */
  public static List<Scored> unpack(byte[] packed) {
    return Unpacker.read(packed, "the stored samples", FORMAT, in -> in.list(() -> unpack(in)));
  }

  private static Scored unpack(Unpacker in) {
    long number = in.whole();
    Subgroup sample = new Subgroup(in.text(), in.list(in::reals).toArray(double[][]::new));
    List<List<Reading>> charts =
        in.list(() -> in.list(() -> new Reading(in.real(), in.real(), in.real(), in.flag())));
    Request next = in.optional(() -> new Request(in.count(), in.real()));
    return new Scored(
        sample,
        new Point(number, sample.label(), sample.size(), charts, Optional.ofNullable(next)));
  }
}
