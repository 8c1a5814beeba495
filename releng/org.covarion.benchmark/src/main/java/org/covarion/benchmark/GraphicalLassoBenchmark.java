package org.covarion.benchmark;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.covarion.charts.sparse.internal.solver.GraphicalLasso;
import org.covarion.charts.sparse.internal.solver.Shrinkage;
import org.covarion.runtime.internal.engine.Store;

/**
 * Times the graphical lasso on the problems that {@code glasso.R} writes. For each it prints the
 * CPU seconds a solve and the largest error in Ω, at the loosest tolerance that is accurate enough.
 * The {@code glasso} script beside this bundle sets those against R.
 */
public final class GraphicalLassoBenchmark {
  private static final double ACCURACY = 1e-6;
  private static final long WARM_UP_NANOS = 300_000_000;
  private static final long TIMED_NANOS = 200_000_000;

  private final String name;
  private final boolean warm;
  private final int p;
  private final double penalty;
  private final double[][] inputs;
  private final double[][] solutions;

  /** Reads a file named as {@code path_50_0.1.bin}, which holds each S and then each Ω. */
  private GraphicalLassoBenchmark(Path file) throws IOException {
    name = file.getFileName().toString().replace(".bin", "");
    String[] parts = name.split("_", -1);
    warm = parts[0].equals("path");
    p = Integer.parseInt(parts[1]);
    penalty = Double.parseDouble(parts[2]);
    DoubleBuffer numbers = ByteBuffer.wrap(Files.readAllBytes(file)).asDoubleBuffer();
    inputs = new double[numbers.remaining() / (2 * p * p)][p * p];
    solutions = new double[inputs.length][p * p];
    Arrays.stream(inputs).forEach(numbers::get);
    Arrays.stream(solutions).forEach(numbers::get);
  }

  /** Takes the files of the problems. */
  public static void main(String[] args) throws IOException {
    for (String file : args) {
      new GraphicalLassoBenchmark(Path.of(file)).measure();
    }
  }

  private void measure() {
    for (double exponent = -3; exponent >= -10; exponent -= 0.5) {
      GraphicalLasso.Problem problem =
          new GraphicalLasso.Problem(p, penalty, Shrinkage.TO_ZERO, Math.pow(10, exponent));
      double error = error(start(problem));
      if (error <= ACCURACY) {
        seconds(problem, WARM_UP_NANOS);
        System.out.printf(Locale.ROOT, "%s %g %g%n", name, seconds(problem, TIMED_NANOS), error);
        return;
      }
    }
    throw new IllegalStateException("The solver does not reach the accuracy on " + name);
  }

  private GraphicalLasso start(GraphicalLasso.Problem problem) {
    return warm ? problem.warm(new Store()) : problem.cold();
  }

  private double error(GraphicalLasso solver) {
    double largest = 0;
    for (int t = 0; t < inputs.length; t++) {
      solver.solve(inputs[t]);
      for (int at = 0; at < p * p; at++) {
        largest = Math.max(largest, Math.abs(solver.precision()[at] - solutions[t][at]));
      }
    }
    return largest;
  }

  /** Each pass over the inputs has a new solver, so that a path begins cold, as it does in R. */
  private double seconds(GraphicalLasso.Problem problem, long nanos) {
    long spent = 0;
    long solves = 0;
    while (spent < nanos) {
      GraphicalLasso solver = start(problem);
      long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      for (double[] s : inputs) {
        solver.solve(s);
      }
      spent += ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before;
      solves += inputs.length;
    }
    return spent / 1e9 / solves;
  }
}
