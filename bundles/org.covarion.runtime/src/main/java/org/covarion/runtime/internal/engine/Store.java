package org.covarion.runtime.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.covarion.api.chart.Memory;
import org.covarion.api.chart.Memory.Cell;
import org.covarion.api.chart.Memory.Tape;

/**
 * The memory of one or more charts, which can be copied out and in, exact to the bit. It has two
 * forms: by name, to be stored, and packed, for the simulator to put a run aside.
 */
public final class Store implements Memory {
  private final List<Slot> slots;
  private final String prefix;

  /** Makes an empty memory. */
  public Store() {
    this(new ArrayList<>(), "");
  }

  private Store(List<Slot> slots, String prefix) {
    this.slots = slots;
    this.prefix = prefix;
  }

  @Override
  public double[] array(String name, int length) {
    return claim(name, length, false).values;
  }

  @Override
  public Cell cell(String name, double initial) {
    Slot slot = claim(name, 1, false);
    slot.set(initial);
    return slot;
  }

  @Override
  public Tape tape(String name) {
    return claim(name, 0, true);
  }

  @Override
  public Memory part(String name) {
    return new Store(slots, prefix + name + "/");
  }

  private Slot claim(String name, int length, boolean growing) {
    Slot slot = new Slot(prefix + name, length, growing);
    if (slots.stream().anyMatch(other -> other.name.equals(slot.name))) {
      throw new IllegalArgumentException("The memory '" + slot.name + "' is claimed twice");
    }
    slots.add(slot);
    return slot;
  }

  /** Returns a copy of everything, by name. */
  public Map<String, double[]> save() {
    Map<String, double[]> saved = new LinkedHashMap<>();
    slots.forEach(slot -> saved.put(slot.name, Arrays.copyOf(slot.values, slot.length)));
    return saved;
  }

  /** Whether what was saved has just the names and lengths of this memory. */
  public boolean fits(Map<String, double[]> saved) {
    Set<String> unmatched = new TreeSet<>(saved.keySet());
    for (Slot slot : slots) {
      double[] values = saved.get(slot.name);
      if (values == null || (!slot.growing && values.length != slot.length)) {
        return false;
      }
      unmatched.remove(slot.name);
    }
    return unmatched.isEmpty();
  }

  /** Puts back what was saved, which must {@linkplain #fits fit}. */
  public void restore(Map<String, double[]> saved) {
    for (Slot slot : slots) {
      double[] values = saved.getOrDefault(slot.name, slot.values);
      slot.read(values, 0, values.length);
    }
  }

  /** The length of the {@linkplain #pack packed} form. */
  public int packedLength() {
    int length = 0;
    for (Slot slot : slots) {
      length += slot.length + 1;
    }
    return length;
  }

  /** Returns a copy of everything in one array: the one given, if it is long enough. */
  public double[] pack(double[] reuse) {
    int length = packedLength();
    double[] packed = reuse.length >= length ? reuse : new double[length];
    int at = 0;
    for (Slot slot : slots) {
      packed[at++] = slot.length;
      System.arraycopy(slot.values, 0, packed, at, slot.length);
      at += slot.length;
    }
    return packed;
  }

  /** Puts back what this memory, or one of the same charts, has packed. */
  public void unpack(double[] packed) {
    int at = 0;
    for (Slot slot : slots) {
      int length = (int) packed[at++];
      slot.read(packed, at, length);
      at += length;
    }
  }

  private static final class Slot implements Cell, Tape {
    private final String name;
    private final boolean growing;
    private double[] values;
    private int length;

    Slot(String name, int length, boolean growing) {
      this.name = name;
      this.length = length;
      this.growing = growing;
      values = new double[length];
    }

    void read(double[] source, int from, int count) {
      resize(count);
      System.arraycopy(source, from, values, 0, count);
    }

    @Override
    public double get() {
      return values[0];
    }

    @Override
    public void set(double value) {
      values[0] = value;
    }

    @Override
    public int length() {
      return length;
    }

    @Override
    public double[] values() {
      return values;
    }

    @Override
    public void resize(int newLength) {
      if (newLength > values.length) {
        values = Arrays.copyOf(values, Math.max(newLength, 2 * values.length));
      }
      if (newLength > length) {
        Arrays.fill(values, length, newLength, 0);
      }
      length = newLength;
    }
  }
}
