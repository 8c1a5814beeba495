package org.covarion.cli.internal.options;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import org.covarion.api.Domain;
import org.covarion.api.Range;
import org.covarion.api.model.Bounds;
import org.covarion.api.model.LimitBasis;
import org.covarion.cli.internal.completion.Shell;
import org.covarion.cli.internal.features.Action;
import org.covarion.io.table.MissingCells;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, with errors that say what would have been right. */
public final class Converters {
  private Converters() {}

  /** Sets how the commands read the types that need no range. */
  public static void register(CommandLine commands) {
    commands.registerConverter(Double.class, new Within<>(new Domain.Real(Range.ALL)));
    registerChoice(commands, MissingCells.class);
    registerChoice(commands, Shell.class);
    registerChoice(commands, Action.class);
  }

  private static <E extends Enum<E>> void registerChoice(CommandLine commands, Class<E> type) {
    commands.registerConverter(type, new Within<>(new Domain.Choice<>(type)));
  }

  /** In a list, a name that holds a comma is typed in double quotes, which the parser leaves on. */
  static List<String> unquoted(List<String> names) {
    return names.stream().map(name -> name.replaceFirst("^\"(.*,.*)\"$", "$1")).toList();
  }

  private static class Within<T> implements ITypeConverter<T> {
    private final Domain<T> domain;

    Within(Domain<T> domain) {
      this.domain = domain;
    }

    @Override
    public T convert(String text) {
      return domain
          .parse(text.strip())
          .orElseThrow(() -> new TypeConversionException("it is " + text + "; choose " + domain));
    }
  }

  /** A probability, neither impossible nor certain. */
  public static final class Probability extends Within<Double> {
    Probability() {
      super(new Domain.Real(new Range(1e-9, true, 1, false)));
    }
  }

  /** A whole number from 1. */
  public static final class Count extends Within<Integer> {
    Count() {
      super(new Domain.Whole(Range.closed(1, 1e9)));
    }
  }

  static final class Threads extends Within<Integer> {
    Threads() {
      super(new Domain.Whole(Range.closed(1, 1024)));
    }
  }

  static final class Dimension extends Within<Integer> {
    Dimension() {
      super(new Domain.Whole(Bounds.DIMENSION));
    }
  }

  /** A subgroup size. */
  public static final class Size extends Within<Integer> {
    Size() {
      super(new Domain.Whole(Bounds.SUBGROUP_SIZE));
    }
  }

  static final class Arl extends Within<Double> {
    Arl() {
      super(new Domain.Real(Bounds.ARL0));
    }
  }

  static final class Precision extends Within<Double> {
    Precision() {
      super(new Domain.Real(Bounds.PRECISION));
    }
  }

  static final class Guarantee extends Within<Double> {
    Guarantee() {
      super(new Domain.Real(Bounds.GUARANTEE));
    }
  }

  /** The bases that can be asked for by name; the user's own limits come as numbers. */
  static final class Basis implements ITypeConverter<LimitBasis> {
    static final List<LimitBasis> NAMED =
        List.copyOf(EnumSet.complementOf(EnumSet.of(LimitBasis.GIVEN)));

    @Override
    public LimitBasis convert(String text) {
      return NAMED.stream()
          .filter(basis -> basis.toString().equalsIgnoreCase(text))
          .findAny()
          .orElseThrow(
              () -> new TypeConversionException("it is " + text + "; choose one of " + NAMED));
    }
  }

  /** One character, with a name for the one that is hard to type. */
  static final class Mark implements ITypeConverter<Character> {
    @Override
    public Character convert(String text) {
      if (text.equals("tab") || text.equals("\\t")) {
        return '\t';
      }
      if (text.length() != 1) {
        throw new TypeConversionException("it is " + text + "; give one character, or tab");
      }
      return text.charAt(0);
    }
  }

  static final class Encoding implements ITypeConverter<Charset> {
    @Override
    public Charset convert(String text) {
      try {
        return Charset.forName(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException("it is " + text + "; give a name such as windows-1252");
      }
    }
  }
}
