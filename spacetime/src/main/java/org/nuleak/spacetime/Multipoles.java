package org.nuleak.spacetime;

import java.util.ArrayList;
import java.util.List;
import org.nuleak.core.InputException;

/**
 * The complex coefficients of a field in the harmonics ₋₂Yₗₘ, for 2 ≤ l ≤ degree and −l ≤ m ≤ l.
 * The harmonics are orthonormal, with ₋₂Y₂₂ = √(5/64π) (1 + cos θ)² e^(2iφ). Immutable and
 * thread-safe.
 */
public final class Multipoles {
  /** The greatest degree. */
  public static final int MAXIMUM_DEGREE = 8;

  /**
   * One harmonic. Immutable.
   *
   * @param l the degree, 2 or more
   * @param m the order, from −l to l
   */
  public record Mode(int l, int m) {}

  private final int degree;
  private final double[] parts;

  private Multipoles(int degree, double[] parts) {
    this.degree = degree;
    this.parts = parts;
  }

  /**
   * Returns the multipoles of given numbers.
   *
   * @param parts the real and the imaginary part of each of the {@link #modes} in turn
   */
  public static Multipoles of(int degree, double... parts) {
    int expected = 2 * modes(degree).size();
    if (parts.length != expected) {
      throw new InputException(
          "Multipoles to degree %s have %s parts, not %s."
              .formatted(degree, expected, parts.length));
    }
    return new Multipoles(degree, parts.clone());
  }

  /** Returns the modes up to a degree, by rising l and then m. */
  public static List<Mode> modes(int degree) {
    if (degree < 2 || degree > MAXIMUM_DEGREE) {
      throw new InputException(
          "The degree of multipoles is "
              + degree
              + ": it must be from 2 to "
              + MAXIMUM_DEGREE
              + ".");
    }
    List<Mode> modes = new ArrayList<>();
    for (int l = 2; l <= degree; l++) {
      for (int m = -l; m <= l; m++) {
        modes.add(new Mode(l, m));
      }
    }
    return List.copyOf(modes);
  }

  /** Returns the greatest l. */
  public int degree() {
    return degree;
  }

  /** Returns the real part of a mode. */
  public double real(int l, int m) {
    return parts[place(l, m)];
  }

  /** Returns the imaginary part of a mode. */
  public double imaginary(int l, int m) {
    return parts[place(l, m) + 1];
  }

  /** Returns all numbers, as {@link #of} takes them. */
  public double[] parts() {
    return parts.clone();
  }

  private int place(int l, int m) {
    if (l < 2 || l > degree || Math.abs(m) > l) {
      throw new InputException(
          "There is no mode l = %s, m = %s in multipoles from degree 2 to %s."
              .formatted(l, m, degree));
    }
    return 2 * (l * (l + 1) + m - 4);
  }
}
