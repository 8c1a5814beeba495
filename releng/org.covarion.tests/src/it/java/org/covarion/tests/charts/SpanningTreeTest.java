package org.covarion.tests.charts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.covarion.api.model.Baseline;
import org.covarion.api.model.Plan;
import org.covarion.api.model.Point;
import org.covarion.api.model.Subgroup;
import org.covarion.api.model.Target;
import org.covarion.runtime.Monitor;
import org.covarion.tests.Naive;
import org.covarion.tests.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The spanning tree chart against second calculations. */
class SpanningTreeTest {
  private static final int P = 3;

  /** Kruskal's tree, grown anew, where the chart mends its own. */
  private static List<int[]> tree(List<RealVector> rows) {
    int[] part = IntStream.range(0, rows.size()).toArray();
    List<int[]> edges = new ArrayList<>();
    IntStream.range(0, rows.size())
        .boxed()
        .flatMap(i -> IntStream.range(0, i).mapToObj(j -> new int[] {j, i}))
        .sorted(
            Comparator.comparingDouble(edge -> rows.get(edge[0]).getDistance(rows.get(edge[1]))))
        .forEachOrdered(
            edge -> {
              int from = part[edge[0]];
              int to = part[edge[1]];
              if (from != to) {
                edges.add(edge);
                Arrays.setAll(part, i -> part[i] == from ? to : part[i]);
              }
            });
    return edges;
  }

  /** The moments come from going through every choice of the later rows. */
  @Test
  void itFollowsItsDefinition() {
    Baseline baseline = Naive.correlated(P);
    List<Subgroup> samples = Naive.samples(baseline, 15, 1, 4);
    double[][] actual = Product.statistics("spanning-tree", baseline, samples);
    assertTrue(Double.isNaN(actual[9][0]));
    for (int count = 11; count <= 15; count++) {
      List<int[]> edges =
          tree(
              samples.subList(0, count).stream()
                  .map(sample -> Naive.whitened(sample, baseline).get(0))
                  .toList());
      IntToDoubleFunction crossing =
          set -> edges.stream().filter(e -> (set >> e[0] & 1) != (set >> e[1] & 1)).count();
      int sets = 1 << count;
      double expected =
          Definitions.largest(
              count - 10,
              extra -> {
                double[] all =
                    IntStream.range(0, sets)
                        .filter(set -> Integer.bitCount(set) == 10 + extra)
                        .mapToDouble(crossing)
                        .toArray();
                return (StatUtils.mean(all) - crossing.applyAsDouble((1 << (10 + extra)) - 1))
                    / Math.sqrt(StatUtils.populationVariance(all));
              });
      assertEquals(expected, actual[count - 1][0], 1e-9);
    }
  }

  /** The test above holds a tree that has only grown to its definition. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 6})
  void aTreeThatDropsRowsIsThatOfItsWindow(int p) {
    Baseline baseline = Naive.correlated(p);
    Target rough = Target.DEFAULT.withArl0(20).withPrecision(0.1);
    Plan plan = Product.plan(baseline, 1, rough, "spanning-tree:window=20");
    List<Subgroup> samples = Naive.samples(baseline, 200, 1, p);
    List<Point> points = Product.monitor(plan, samples);
    for (int end = 21; end <= samples.size(); end++) {
      assertEquals(
          Product.monitor(plan, samples.subList(end - 20, end))
              .get(19)
              .charts()
              .get(0)
              .get(0)
              .statistic(),
          points.get(end - 1).charts().get(0).get(0).statistic());
    }
  }

  /** Between wild values on a coarse gauge, even the rows' keys leave edges of one length. */
  @Test
  void aRestoredTreeBreaksTiesAsTheMendedOneDoes() {
    Baseline baseline = Baseline.standard(2);
    Target rough = Target.DEFAULT.withArl0(20).withPrecision(0.1);
    Plan plan = Product.plan(baseline, 1, rough, "spanning-tree:window=20");
    Monitor mended = new Monitor(Product.CATALOGUE, plan, Product.DESIGNER, false);
    Random random = new Random(1);
    for (int t = 0; t < 300; t++) {
      Subgroup sample =
          new Subgroup(
              "", new double[][] {random.ints(2, 0, 5).mapToDouble(i -> 1e6 * i).toArray()});
      Monitor restored = new Monitor(Product.CATALOGUE, plan, Product.DESIGNER, false);
      restored.restore(mended.save());
      assertEquals(mended.accept(sample).charts(), restored.accept(sample).charts());
    }
  }
}
