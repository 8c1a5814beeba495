import org.covarion.contract.Check;
import org.covarion.contract.Contract;
import org.covarion.contract.Verdict;
import org.covarion.runtime.Catalogue;

/**
 * Holds a chart on the class path to the contract suite, and exits with 1 if it fails.
 *
 * <pre>java -cp 'covarion/plugins/*' Conform.java CHART</pre>
 */
public final class Conform {
  private Conform() {}

  public static void main(String[] args) {
    boolean passed = true;
    Catalogue catalogue = Catalogue.onClassPath(Conform.class.getClassLoader());
    for (Check check : new Contract(catalogue, Contract.QUICK).ofChart(args[0])) {
      Verdict verdict = check.run();
      System.out.println(check.name() + ": " + verdict);
      passed &= verdict.passed();
    }
    System.exit(passed ? 0 : 1);
  }
}
